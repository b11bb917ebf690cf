import type { Diagnostic } from "@plotwright/diagnostics";

/** Plain text for a site generator's log or error: each place and message, the marked line, and the hint. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(formatOne).join("\n\n");
}

const WINDOW = 100;
const LEAD = 40;

function formatOne({ file, line, column, endColumn, severity, code, message, hint, sourceLine }: Diagnostic): string {
  const lines = [`${file}:${line}:${column}: ${severity}[${code}]: ${message}`];
  if (sourceLine.trim() !== "") {
    const characters = [...sourceLine];
    const first = Math.max(0, Math.min(column - 1 - LEAD, characters.length - WINDOW));
    const before = Math.max(0, column - 1 - first);
    const marks = "^".repeat(Math.max(1, Math.min(endColumn - column, WINDOW - before)));
    lines.push(`  ${line} | ${characters.slice(first, first + WINDOW).join("")}`);
    lines.push(`  ${" ".repeat(String(line).length)} | ${" ".repeat(before)}${marks}`);
  }
  if (hint) lines.push(`  hint: ${hint}`);
  // Control characters in a spec must not reach a terminal.
  return lines.map((text) => text.replace(/[^ -~\xa0-\uffff]/g, " ")).join("\n");
}
