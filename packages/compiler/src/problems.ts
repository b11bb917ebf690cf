import type { Diagnostic, Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";

export function failEmptyRange(site: Site): undefined {
  return fail(site, "bad-range", "The two ends of the range are the same.", "Give different values, or `auto`.");
}

export const hasError = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.some(({ severity }) => severity === "error");

/** The spec's diagnostics from top to bottom, then those of other files; each once. */
export function inReadingOrder(diagnostics: readonly Diagnostic[], specFile: string): Diagnostic[] {
  const files = [...new Set([specFile, ...diagnostics.map(({ file }) => file)])];
  const unique = new Map(diagnostics.map((one) => [[one.file, one.line, one.column, one.message].join("\n"), one]));
  return [...unique.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
