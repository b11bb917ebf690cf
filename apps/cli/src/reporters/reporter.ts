import type { FigureResult } from "@plotwright/build";
import type { Diagnostic, Problem } from "@plotwright/diagnostics";

/** Each figure counts once: a failure from the cache is a failure. */
type Status = "built" | "cached" | "failed";
export type Counts = Record<Status, number>;

/** What stopped a run. It has a place only if a file, such as the config, is at fault. */
export type Fault = Diagnostic | Problem;

/** Prints as the results come, and keeps none of them. */
export interface Reporter {
  plan?(total: number): void | Promise<void>;
  figure(result: FigureResult): void | Promise<void>;
  pruned?(path: string, fate: "removed" | "edited"): void;
  end(counts: Counts, faults: readonly Fault[]): void | Promise<void>;
}

export function statusOf({ failed, cached }: FigureResult): Status {
  if (failed) return "failed";
  return cached ? "cached" : "built";
}
