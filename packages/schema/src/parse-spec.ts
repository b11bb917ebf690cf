import { type Diagnostic, locate, type Site, type SourceFile } from "@plotwright/diagnostics";
import { documentProblem } from "./explain/document.ts";
import { FIGURE } from "./generated/rules.ts";
import { validate } from "./generated/validator.ts";
import { normalise } from "./normalise.ts";
import { createSite } from "./site.ts";
import type { Spec } from "./spec/figure.ts";
import { broken, error, type Node, type Source, toValue } from "./tree.ts";
import { parseTree } from "./yaml/parse-tree.ts";

/**
 * Reads a YAML or JSON spec and expands its shorthand. After errors, `spec` is the part that still stands, or
 * undefined where going on would mislead. What is later reported to `site` is added to `diagnostics`.
 */
export function parseSpec(file: SourceFile): { spec: Spec | undefined; site: Site; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const seen = new Set<string>();
  const source: Source = {
    text: file.text,
    isJson: /\.json$/i.test(file.file) || /^\s*\{\s*"/.test(file.text),
    report(problem) {
      const identity = JSON.stringify([problem.severity, problem.code, problem.message, problem.hint, problem.span]);
      if (!seen.has(identity)) diagnostics.push(locate(problem, file));
      seen.add(identity);
    },
  };
  const hasErrors = () => diagnostics.some(({ severity }) => severity === "error");

  const readFigure = (): Node | undefined => {
    const tree = parseTree(source);
    if (!tree) return undefined;
    const problem = documentProblem(tree, source);
    if (problem) {
      if (problem.code === "unsupported-version") diagnostics.length = 0;
      source.report(problem);
      return undefined;
    }
    const valid = !hasErrors() && validate(toValue(tree));
    const figure = normalise(tree, FIGURE, { source, valid });
    if (valid || hasErrors()) return figure;
    // Reached only if the schema uses a keyword that has no explanation.
    const hint = "Check it in an editor, against the schema that `plotwright schema` prints.";
    source.report(error("invalid-spec", tree, "The spec does not follow the schema.", hint));
    return undefined;
  };

  const figure = readFigure();
  diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  const site = createSite(figure ?? broken({ start: 0, end: 0 }), source);
  return { spec: figure && (toValue(figure) as Spec), site, diagnostics };
}
