import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { FitSpec, NumberSpec } from "@plotwright/schema/internal";
import type { Bounds } from "@plotwright/stats/internal";

export interface Parameter extends Bounds {
  readonly name: string;
  /** Absent where the spec gives none. */
  readonly start?: number;
  readonly site: Site;
}

/** Undefined after an error. */
export type ReadNumber = (value: NumberSpec, name: string, site: Site) => number | undefined;

type Settings = Exclude<Exclude<FitSpec["parameters"], string[] | undefined>[string], NumberSpec>;

export const UNBOUNDED: Bounds = { min: -Infinity, max: Infinity };

export const isBounded = ({ min, max }: Bounds) => min > -Infinity || max < Infinity;

/** Undefined after an error. */
export function readParameters(spec: FitSpec["parameters"], site: Site, read: ReadNumber): Parameter[] | undefined {
  if (Array.isArray(spec)) {
    const again = spec.findIndex((name, index) => spec.indexOf(name) < index);
    if (again >= 0)
      return fail(site.at(again), "bad-value", `\`${spec[again]}\` is in this list twice.`, "Remove one.");
    return spec.map((name, index) => ({ name, ...UNBOUNDED, site: site.at(index) }));
  }
  const all = Object.entries(spec ?? {}).map(([name, value]) => {
    const at = site.at(name);
    if (typeof value === "object") return readSettings(name, value, at, read);
    const start = read(value, name, at);
    return start === undefined ? undefined : { name, start, ...UNBOUNDED, site: at };
  });
  return all.every((one) => one !== undefined) ? all : undefined;
}

function readSettings(name: string, settings: Settings, site: Site, read: ReadNumber): Parameter | undefined {
  const values: Partial<Record<string, number>> = {};
  for (const [key, value] of Object.entries(settings)) {
    if (typeof value === "boolean") continue;
    values[key] = read(value, name, site.at(key));
    if (values[key] === undefined) return undefined;
  }
  const { fixed, start = fixed, min = -Infinity, max = Infinity } = values;
  if (min > max) return fail(site.at("min"), "bad-range", "`min` is above `max`.", "Exchange them.");
  if (fixed !== undefined && start !== fixed)
    return fail(site.at("start"), "conflicting-keys", `\`${name}\` is fixed at another value.`, "Remove `start`.");
  if (start !== undefined && (start < min || start > max))
    return fail(site, "bad-range", `\`${name}\` is given as ${start}, outside its bounds.`, "Change it, or the bound.");
  if (settings.fixed !== true && fixed === undefined) return { name, start, min, max, site };
  if (start !== undefined) return { name, start, min: start, max: start, site };
  return fail(
    site.at("fixed"),
    "missing-key",
    `\`${name}\` has no value to keep.`,
    "Write the value in place of `true`.",
  );
}
