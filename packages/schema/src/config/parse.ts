import type { SourceFile } from "@plotwright/diagnostics";
import { SpecFiles } from "../extends/files.ts";
import { CONFIG } from "../generated/config-rules.ts";
import { normalise } from "../normalise.ts";
import { createSite } from "../site.ts";
import type { ConfigSpec } from "../spec/config.ts";
import { broken, entryOf, type Node, toValue } from "../tree.ts";
import { expandWarnings, warningProblems } from "../warnings.ts";
import { parseTree } from "../yaml/parse-tree.ts";
import { documentProblem, themeProblem, unknownKey } from "./explain.ts";

export function parse(file: SourceFile) {
  const files = new SpecFiles(file);
  const tree = check(file, files);
  return {
    config: tree ? (toValue(tree) as ConfigSpec) : {},
    site: createSite(tree ?? broken({ start: 0, end: 0 }), files),
    diagnostics: files.diagnostics,
  };
}

function check(file: SourceFile, files: SpecFiles): Node | undefined {
  const { source } = files.add(file);
  const root = parseTree(source, "config");
  if (!root) return undefined;
  const problem = documentProblem(root, source);
  if (problem?.code === "unsupported-version") files.diagnostics.length = 0;
  if (problem) source.report(problem);
  if (problem || root.kind !== "map") return undefined;

  const tree = expandWarnings(root);
  for (const fault of warningProblems(tree)) source.report(fault);
  const theme = entryOf(tree, "theme");
  const restyled = theme?.value.kind === "map";
  if (restyled) source.report(themeProblem(theme));
  const entries = tree.entries.filter((entry) => !restyled || entry !== theme);
  return normalise({ ...tree, entries }, CONFIG, { source: files, valid: false, explainKey: unknownKey });
}
