import type { Diagnostic, Problem } from "@plotwright/diagnostics";

/** The request itself is wrong, not a spec. It is thrown before anything is written. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly code: string;
  readonly hint: string;
  /** The places at fault, when they are in the config. */
  declare readonly diagnostics?: readonly Diagnostic[];

  constructor(code: string, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}

/** Ends the work on one figure. */
export class FigureError extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, hint: string) {
    super(message);
    this.problem = { severity: "error", code, message, hint };
  }
}

/** Whatever was thrown while working on `file`, as a diagnostic about the whole of it. */
export function diagnose(thrown: unknown, file: string): Diagnostic {
  return aboutFile(thrown instanceof FigureError ? thrown.problem : internalError(thrown), file);
}

export function aboutFile(problem: Problem, file: string): Diagnostic {
  return { ...problem, file, line: 1, column: 1, endColumn: 2, sourceLine: "" };
}

function internalError(thrown: unknown): Problem {
  if (process.env.PLOTWRIGHT_DEBUG) console.error(thrown);
  const detail = (thrown instanceof Error ? thrown.message : String(thrown)).split("\n")[0].replace(/\.$/, "");
  return {
    severity: "error",
    code: "internal-error",
    message: `Plotwright failed unexpectedly: ${detail}.`,
    hint: "This is a bug in Plotwright. Please report it with the spec; `PLOTWRIGHT_DEBUG=1` prints the details.",
  };
}

const REASONS: Record<string, string> = {
  EACCES: "permission is denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of its path is a file, not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

/** Why a file operation failed, as a clause. */
export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
