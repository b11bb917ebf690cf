import type { Diagnostic } from "@plotwright/diagnostics";
import stringWidth from "string-width";
import { printable } from "./terminal.ts";

/** In code points: how much of a long line is shown, and how much of that comes before the fault. */
const WINDOW = 100;
const LEAD = 40;

const STYLES = { error: "1;31", warning: "1;33", strong: "1", faint: "2", hint: "1;36" };

/** The heading, the source line with the fault marked, and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, color: boolean): string {
  const { file, line, column, severity, code, message, hint, sourceLine } = diagnostic;
  const paint = (style: keyof typeof STYLES, text: string) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const place = paint("strong", `${file.startsWith("::") ? "./" : ""}${printable(file)}:${line}:${column}:`);
  const lines = [`${place} ${paint(severity, `${severity}[${code}]:`)} ${printable(message)}`];
  if (sourceLine.trim() !== "") {
    const { before, fault, after } = excerpt(diagnostic);
    const marks = paint(severity, "^".repeat(Math.max(1, stringWidth(fault))));
    lines.push(`  ${paint("faint", `${line} |`)} ${before}${fault}${after}`);
    lines.push(
      `  ${paint("faint", `${" ".repeat(String(line).length)} |`)} ${" ".repeat(stringWidth(before))}${marks}`,
    );
  }
  if (hint) lines.push(`  ${paint("hint", "hint:")} ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}

function excerpt({ sourceLine, column, endColumn }: Diagnostic): { before: string; fault: string; after: string } {
  const characters = [...sourceLine];
  const first = Math.max(0, Math.min(column - 1 - LEAD, characters.length - WINDOW));
  const last = first + WINDOW;
  const faultEnd = Math.min(endColumn - 1, last);
  // Terminals disagree about tab stops, so tabs become spaces.
  const show = (from: number, to: number) => printable(characters.slice(from, to).join("").replaceAll("\t", "    "));
  return {
    before: (first > 0 ? "..." : "") + show(first, column - 1),
    fault: show(column - 1, faultEnd),
    after: show(faultEnd, last) + (last < characters.length ? "..." : ""),
  };
}
