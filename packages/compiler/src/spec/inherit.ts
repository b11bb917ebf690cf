import type { Site } from "@plotwright/diagnostics";

/** Part of a spec, with its place. */
export interface Located<Value> {
  readonly spec: Value;
  readonly site: Site;
}

type Mapping = Readonly<Record<string, unknown>>;

/** Colours and texts are single values, though they are mappings. */
const isMapping = (value: unknown): value is Mapping =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !("text" in value) &&
  !("a" in value && "b" in value);

/** `own` laid over `base`, mapping by mapping. Every value is still reported where it was written. */
export function inherit<Value extends object>(own: Located<Value>, base: Located<Partial<Value>>): Located<Value> {
  return { spec: merge(own.spec, base.spec) as Value, site: siteOver(own, base) };
}

/** Just some keys of a spec. */
export function only<Value extends object>(
  { spec, site }: Located<Value>,
  keys: readonly (keyof Value)[],
): Located<Partial<Value>> {
  const entries = keys.flatMap((key) => (spec[key] === undefined ? [] : [[key, spec[key]]]));
  return { site, spec: Object.fromEntries(entries) };
}

function merge(own: unknown, base: unknown): unknown {
  if (!isMapping(own) || !isMapping(base)) return own === undefined ? base : own;
  return Object.fromEntries(
    Object.keys({ ...base, ...own }).map((key) => [key, merge(valueIn(own, key), valueIn(base, key))]),
  );
}

function valueIn(mapping: unknown, key: string | number): unknown {
  return isMapping(mapping) && Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}

function siteOver(own: Located<unknown>, base: Located<unknown>): Site {
  if (own.spec === undefined && base.spec !== undefined) return base.site;
  if (!isMapping(own.spec) || !isMapping(base.spec)) return own.site;
  const step = ({ spec, site }: Located<unknown>, key: string | number) => ({
    spec: valueIn(spec, key),
    site: site.at(key),
  });
  const site: Site = {
    report: (problem) => own.site.report(problem),
    at: (key, ...rest) => (key === undefined ? site : siteOver(step(own, key), step(base, key)).at(...rest)),
  };
  return site;
}
