import type { Problem } from "@plotwright/diagnostics";

/** Ends the reading of a file, from however deep. `readTable` turns it into a diagnostic. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, hint: string, span?: Problem["span"]) {
    super(message);
    this.problem = { severity: "error", code, message, hint, span };
  }
}
