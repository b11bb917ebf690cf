import type { BuildOptions, FigureResult } from "../model.ts";

export interface DiffOptions extends Omit<BuildOptions, "check" | "write" | "keepBytes"> {
  /** The HTML file to write. By default, `plotwright-diff.html`. */
  readonly report?: string;
  /** A git revision, whose outputs are compared in place of those on disk. */
  readonly base?: string;
}

export interface FigureChange {
  readonly spec: string;
  readonly status: "changed" | "new" | "failed";
  /** The change in a few words, such as `0.41% of pixels changed`. */
  readonly summary: string;
  readonly diagnostics: FigureResult["diagnostics"];
}

export interface DiffResult {
  /** The report's name, as messages show it. */
  readonly report: string;
  readonly changes: readonly FigureChange[];
  /** The counts, as a sentence. */
  readonly summary: string;
}
