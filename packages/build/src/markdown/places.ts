// Moves diagnostics from a spec's own lines to those of the Markdown file.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic, Problem } from "@plotwright/diagnostics";
import { displayName, statOf } from "../paths.ts";
import type { Embed } from "./embed.ts";

const lengthOf = (text: string) => [...text].length;

/** A plugin's page may have no file, or differ from it, so a line is quoted only if it holds what is expected. */
function linesOf(file: string): string[] {
  try {
    if (!statOf(file)?.isFile()) return [];
    const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    return text.split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

/** A problem with the whole figure: it is shown at the image, or at the fence's opening line. */
export function atEmbed(problem: Problem, embed: Embed): Diagnostic {
  const { severity, code, message, hint } = problem;
  const isFence = "text" in embed;
  const line = Math.max(1, isFence ? embed.line - 1 : embed.line);
  const text = linesOf(embed.file)[line - 1] ?? "";
  const start = text.search(isFence ? /(`{3,}|~{3,})\s*plot/ : /!\[/);
  const sourceLine = start < 0 ? "" : text;
  const found = start < 0 ? undefined : lengthOf(text.slice(0, start)) + 1;
  const column = (isFence ? (found ?? embed.column) : (embed.column ?? found)) ?? 1;
  const endColumn = Math.max(column + 1, isFence ? lengthOf(sourceLine.trimEnd()) + 1 : column + 2);
  const file = displayName(resolve(embed.file));
  return { severity, code, message, hint, file, line, column, endColumn, sourceLine };
}

/** Diagnostics of other files, such as data and linked specs, stay where they are. */
export function inPage(diagnostics: readonly Diagnostic[], embed: Embed): Diagnostic[] {
  if (diagnostics.length === 0 || !("text" in embed)) return [...diagnostics];
  const page = displayName(resolve(embed.file));
  const lines = linesOf(embed.file);
  return diagnostics.map((one) => {
    if (one.file !== page) return one;
    if (one.line === 1 && one.sourceLine === "") return atEmbed(one, embed);
    const line = embed.line + one.line - 1;
    // Each line has its own share of `>`, spaces and tabs in front.
    const isKnown = one.sourceLine.trim() !== "" && lines[line - 1]?.endsWith(one.sourceLine.trimStart());
    const sourceLine = isKnown ? lines[line - 1] : " ".repeat((embed.column ?? 1) - 1) + one.sourceLine;
    const shift = lengthOf(sourceLine) - lengthOf(one.sourceLine);
    const column = Math.max(1, one.column + shift);
    return { ...one, line, column, endColumn: Math.max(column + 1, one.endColumn + shift), sourceLine };
  });
}
