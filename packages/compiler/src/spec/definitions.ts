import type { Site } from "@plotwright/diagnostics";
import { createScope } from "@plotwright/expr";
import type { LayerContext } from "@plotwright/layers/internal";
import { KEY, type Spec } from "@plotwright/schema";
import type { WorkBudget } from "../limits/work.ts";

export interface Definitions extends Pick<LayerContext, "scope" | "scopeWith" | "defined" | "radians"> {
  /** The overrides that name no definition. */
  readonly unused: string[];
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
  const scopeOf = (sources: Record<string, string>) =>
    createScope(sources, { angles, mostSteps, accountOf: work.accounts() });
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
  const scope = scopeOf(merged);
  for (const { definition, in: part, problem } of scope.problems) {
    const within = typeof definitions[definition] === "object" ? ["value"] : [];
    const replaced = overridden.get(definition);
    const message = `With \`${definition}\` set to \`${merged[definition]}\`: ${problem.message}`;
    if (replaced) replaced.report({ ...problem, span: undefined, message });
    else (part === "key" ? site.at(definition, KEY) : site.at(definition, ...within)).report(problem);
  }
  return {
    scope,
    scopeWith(constants) {
      const kept = entries.filter(([key]) => !Object.hasOwn(constants, nameOf(key)));
      return scopeOf({ ...Object.fromEntries(kept), ...constants });
    },
    defined: new Set(entries.map(([key]) => nameOf(key))),
    radians: angles === "degrees" ? Math.PI / 180 : 1,
    unused: [...unused.values()].map(({ key }) => key),
  };
}
