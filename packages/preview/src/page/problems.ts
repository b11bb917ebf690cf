import type { Diagnostic } from "@plotwright/diagnostics";
import { counted, make } from "./dom.ts";

/** In code points: how much of a long line is shown on each side of the fault. */
const CONTEXT = 60;

export const isError = ({ severity }: Diagnostic) => severity === "error";

/** Errors stand in full view. Warnings are folded away. */
export class Problems {
  readonly errors = make("section", { class: "errors", role: "alert", hidden: "" });
  readonly warnings = make("details", { class: "warnings", hidden: "" });

  show(diagnostics: readonly Diagnostic[], note = ""): void {
    const errors = diagnostics.filter(isError);
    const warnings = diagnostics.filter((one) => !isError(one));
    this.errors.hidden = errors.length === 0;
    const heading = make("h2", {}, counted(errors.length, "error"), " ", make("small", {}, note));
    this.errors.replaceChildren(heading, ...errors.map(entry));
    this.warnings.hidden = warnings.length === 0;
    this.warnings.replaceChildren(make("summary", {}, counted(warnings.length, "warning")), ...warnings.map(entry));
  }
}

function entry(diagnostic: Diagnostic): HTMLElement {
  const { file, line, column, code, message, hint, sourceLine } = diagnostic;
  const quoted = sourceLine.trim() !== "";
  const place = quoted ? `${file}:${line}:${column}` : file;
  return make(
    "article",
    {},
    make("p", { class: "place" }, [place, code].filter(Boolean).join(" · ")),
    make("p", { class: "message" }, ...withCode(message)),
    quoted ? excerpt(diagnostic) : "",
    hint ? make("p", { class: "hint" }, ...withCode(hint)) : "",
  );
}

export function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? make("code", {}, part) : part));
}

function excerpt({ line, column, endColumn, sourceLine }: Diagnostic): HTMLElement {
  const characters = [...sourceLine];
  const start = column - 1;
  const end = Math.min(endColumn - 1, start + 4 * CONTEXT);
  const part = (from: number, to: number) => characters.slice(Math.max(0, from), to).join("");
  const before = (start > CONTEXT ? "…" : "") + part(start - CONTEXT, start);
  const after = part(end, end + CONTEXT) + (characters.length > end + CONTEXT ? "…" : "");
  const fault = make("mark", {}, part(start, end) || " ");
  return make("pre", {}, make("span", { class: "number" }, String(line)), make("span", {}, before, fault, after));
}
