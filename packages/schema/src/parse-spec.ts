import type { Diagnostic, Limits, Site, SourceFile } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import { collectTrees, type ReadBase } from "./extends/collect.ts";
import { SpecFiles } from "./extends/files.ts";
import { mergeTrees } from "./extends/merge.ts";
import { FIGURE } from "./generated/rules.ts";
import { validate } from "./generated/validator.ts";
import { normalise } from "./normalise.ts";
import { withOpenChannels } from "./open-channels.ts";
import { createSite } from "./site.ts";
import type { Spec } from "./spec/figure.ts";
import { broken, error, type MapNode, type Node, toValue } from "./tree.ts";
import { warningProblems } from "./warnings.ts";

const readNothing: ReadBase = (path) => ({
  problem: {
    severity: "error",
    code: "unreadable-file",
    message: `\`${path}\` cannot be read, since this program gave no way to read files.`,
    hint: "Pass `readBase` to `parseSpec`.",
  },
});

/**
 * Reads a YAML or JSON spec, merges it over the files that it extends, and expands its shorthand. After errors, `spec`
 * is the part that still stands, or undefined where going on would mislead. What is later reported to `site` is added
 * to `diagnostics`.
 */
export function parseSpec(
  file: SourceFile,
  readBase: ReadBase = readNothing,
  limits: Partial<Limits> = {},
): { spec: Spec | undefined; site: Site; diagnostics: Diagnostic[] } {
  const files = new SpecFiles(file);
  const trees = collectTrees(file, files, readBase, { ...DEFAULT_LIMITS, ...limits });
  const figure = trees && check(trees.length > 1 ? mergeTrees(trees) : trees[0], files);
  const { diagnostics, names } = files;
  diagnostics.sort((a, b) => names.indexOf(a.file) - names.indexOf(b.file) || a.line - b.line || a.column - b.column);
  const site = createSite(figure ?? broken({ start: 0, end: 0 }), files);
  return { spec: figure && (toValue(figure) as Spec), site, diagnostics };
}

function check(written: MapNode, source: SpecFiles): Node | undefined {
  for (const problem of warningProblems(written)) source.report(problem);
  const tree = withOpenChannels(written);
  const valid = !source.hasErrors && validate(toValue(tree));
  const figure = normalise(tree, FIGURE, { source, valid });
  if (valid || source.hasErrors) return figure;
  // Reached only if the schema uses a keyword that has no explanation.
  const hint = "Check it in an editor, against the schema that `plotwright schema` prints.";
  source.report(error("invalid-spec", tree, "The spec does not follow the schema.", hint));
  return undefined;
}
