import type { Diagnostic, Problem } from "@plotwright/diagnostics";
import { Refusal } from "../refusal.ts";
import type { ReadOptions } from "../table.ts";

/** The fault is in one of the options, so a caller that knows where they were written can point there. */
export class OptionRefusal extends Refusal {
  readonly option: keyof ReadOptions;

  constructor(option: keyof ReadOptions, code: string, message: string, hint: string) {
    super(code, message, hint);
    this.option = option;
  }
}

/** For an error from a library that unpacks or decodes. Its message is left out, since it varies with the platform. */
export function damaged(error: unknown, kind: string): Refusal {
  if (error instanceof Refusal) return error;
  const hint = "Save or fetch it again; it may have been cut short, or copied as text.";
  return new Refusal("damaged-data", `The file cannot be read as ${kind}.`, hint);
}

/** A place in a file that has no lines to show. */
export function placeInBinary({ span: _, ...problem }: Problem, file: string, line = 1, column = 1): Diagnostic {
  return { ...problem, file, line, column, endColumn: column + 1, sourceLine: "" };
}

export function quoted(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
