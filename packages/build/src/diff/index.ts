import type { DiffOptions, DiffResult } from "./model.ts";

/** Builds in memory, and writes nothing but a report of the figures that differ from their outputs. */
export async function diffFigures(inputs: readonly string[], options: DiffOptions = {}): Promise<DiffResult> {
  return (await import("./run.ts")).runDiff(inputs, options);
}
