import { type FigureResult, UsageError } from "@plotwright/build";
import type { Diagnostic } from "@plotwright/diagnostics";
import type { CommandLine } from "../model.ts";
import type { Fault } from "./reporter.ts";

const LONGEST_COMMAND = 120;

/** Stops a run that was asked for rightly, so the exit status is 1. */
export class RunError extends Error {
  readonly code: string;
  readonly hint: string;

  constructor(code: string, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}

export function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof UsageError && error.diagnostics?.length) return error.diagnostics;
  const { code, message, hint } = error instanceof UsageError || error instanceof RunError ? error : unexpected(error);
  return [{ severity: "error", code, message, hint }];
}

function unexpected(error: unknown): RunError {
  if (process.env.PLOTWRIGHT_DEBUG) console.error(error);
  const detail = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && "syscall" in error) {
    const hint = "Check that the place can be written to and that its disk has room.";
    return new RunError("write-failed", `The output cannot be written (${detail}).`, hint);
  }
  const hint = "This is a bug in Plotwright. Please report it; `PLOTWRIGHT_DEBUG=1` prints the details.";
  return new RunError("internal-error", `Plotwright failed unexpectedly: ${detail}.`, hint);
}

/** Adds errors for the failures that no spec's text explains, so that every reporter shows them alike. */
export function withReasons(result: FigureResult, line: CommandLine): FigureResult {
  if (!result.failed) return result;
  const diagnostics: Diagnostic[] = [...result.diagnostics];
  const place = { file: result.spec, line: 1, column: 1, endColumn: 2, sourceLine: "" };
  const add = (code: string, message: string, hint: string) =>
    diagnostics.push({ severity: "error", code, message, hint, ...place });
  for (const { path, state } of result.outputs) {
    if (state === "stale") add("stale-output", `\`${path}\` is stale: its spec now gives other bytes.`, cure(line));
    if (state === "missing") add("missing-output", `\`${path}\` is missing.`, cure(line));
  }
  if (diagnostics.length > 0 && diagnostics.every(({ severity }) => severity === "warning")) {
    const hint = "Cure the warnings, or do without `--strict` and the config's `strict`.";
    add("strict-warnings", "The figure has warnings, and a strict build allows none.", hint);
  }
  return { ...result, diagnostics };
}

/** Spells the command out only if every shell would read it alike. */
function cure({ args }: CommandLine): string {
  const words = args.filter((word) => word !== "--check");
  const command = `plotwright ${words.join(" ")}`;
  const isPlain = command.length <= LONGEST_COMMAND && words.every((word) => /^[\w./,=:+-]+$/.test(word));
  return `Run ${isPlain ? `\`${command}\`` : "the same `plotwright build` without `--check`"}, and commit the result.`;
}
