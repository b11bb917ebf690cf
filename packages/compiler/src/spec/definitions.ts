import type { Site } from "@plotwright/diagnostics";
import { createScope, type Scope } from "@plotwright/expr";
import type { LayerContext } from "@plotwright/layers/internal";
import { KEY, type Spec } from "@plotwright/schema";
import { asksForData } from "@plotwright/table/internal";
import type { WorkBudget } from "../limits/work.ts";
import { DataConstants, type Supplied } from "./data-constants.ts";

export interface Definitions extends Pick<LayerContext, "scope" | "scopeWith" | "defined" | "radians"> {
  /** The overrides that name no definition. */
  readonly unused: string[];
  /** Absent where no definition reads a table. */
  readonly fromData?: DataConstants;
}

const nameOf = (key: string) => key.split("(")[0].trim();

/** The spec's `define`, with `overrides` in place of the definitions of the same names. */
export function resolveDefinitions(
  definitions: NonNullable<Spec["define"]>,
  overrides: Readonly<Record<string, string>>,
  angles: Spec["angles"],
  site: Site,
  { work, mostSteps }: { work: WorkBudget; mostSteps: number },
): Definitions {
  const scopeOf = (sources: Record<string, string>, supplied?: Supplied) =>
    createScope(sources, { angles, supplied, mostSteps, accountOf: work.accounts() });
  const unused = new Map(Object.entries(overrides).map(([key, value]) => [nameOf(key), { key, value }]));
  const overridden = new Map<string, Site>();
  const entries = Object.entries(definitions).map(([key, written]) => {
    const value = typeof written === "string" ? written : written.value;
    const override = unused.get(nameOf(key));
    if (!override) return [key, value];
    unused.delete(nameOf(key));
    const newKey = override.key.includes("(") ? override.key : key;
    overridden.set(newKey, site.at(key));
    return [newKey, override.value];
  });

  const merged = Object.fromEntries(entries);
  const reported = (scope: Scope) => {
    for (const { definition, in: part, problem } of scope.problems) {
      const within = typeof definitions[definition] === "object" ? ["value"] : [];
      const replaced = overridden.get(definition);
      const message = `With \`${definition}\` set to \`${merged[definition]}\`: ${problem.message}`;
      if (replaced) replaced.report({ ...problem, span: undefined, message });
      else (part === "key" ? site.at(definition, KEY) : site.at(definition, ...within)).report(problem);
    }
    return scope;
  };
  const asking = Object.entries(definitions).flatMap(([key, one]) =>
    typeof one === "object" && asksForData(one)
      ? { key, spec: one, site: site.at(key), isSet: overridden.has(key) || !Object.hasOwn(merged, key) }
      : [],
  );
  const fromData =
    asking.length > 0 ? new DataConstants(asking, (supplied) => reported(scopeOf(merged, supplied))) : undefined;
  return {
    scope: fromData?.scope ?? reported(scopeOf(merged)),
    scopeWith(constants) {
      const isKept = ([key]: readonly [string, ...unknown[]] | string[]) => !Object.hasOwn(constants, nameOf(key));
      const supplied = new Map([...(fromData?.supplied() ?? [])].filter(isKept));
      return scopeOf({ ...Object.fromEntries(entries.filter(isKept)), ...constants }, supplied);
    },
    fromData,
    defined: new Set(entries.map(([key]) => nameOf(key))),
    radians: angles === "degrees" ? Math.PI / 180 : 1,
    unused: [...unused.values()].map(({ key }) => key),
  };
}
