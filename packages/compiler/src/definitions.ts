import type { Site } from "@plotwright/diagnostics";
import { createScope, type Scope } from "@plotwright/expr";
import { KEY } from "@plotwright/schema";

const nameOf = (key: string) => key.split("(")[0].trim();

/** The spec's `define`, with `overrides` in place of the definitions of the same names. */
export function resolveDefinitions(
  definitions: Readonly<Record<string, string>>,
  overrides: Readonly<Record<string, string>>,
  site: Site,
): { scope: Scope; unused: string[] } {
  const unused = new Map(Object.entries(overrides).map(([key, value]) => [nameOf(key), { key, value }]));
  const overridden = new Map<string, Site>();
  const entries = Object.entries(definitions).map(([key, value]) => {
    const override = unused.get(nameOf(key));
    if (!override) return [key, value];
    unused.delete(nameOf(key));
    const newKey = override.key.includes("(") ? override.key : key;
    overridden.set(newKey, site.at(key));
    return [newKey, override.value];
  });

  const merged = Object.fromEntries(entries);
  const scope = createScope(merged);
  for (const { definition, in: part, problem } of scope.problems) {
    const replaced = overridden.get(definition);
    const message = `With \`${definition}\` set to \`${merged[definition]}\`: ${problem.message}`;
    if (replaced) replaced.report({ ...problem, span: undefined, message });
    else (part === "key" ? site.at(definition, KEY) : site.at(definition)).report(problem);
  }
  return { scope, unused: [...unused.values()].map(({ key }) => key) };
}
