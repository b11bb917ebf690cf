import type { BuildOptions, FigureResult } from "../build-figures.ts";
import type { UsageError } from "../errors.ts";

export interface WatchOptions extends BuildOptions {
  /** Ends the watch, after the figure at hand. */
  readonly signal?: AbortSignal;
}

/** The results of one build of all the specs, or the reason why it could not start. */
export type Round = AsyncIterable<FigureResult> | UsageError;

/** Builds at once, and again after each change. Throws a `UsageError` only if no change to a file could cure it. */
export async function* watchFigures(
  inputs: readonly string[],
  options: WatchOptions = {},
): AsyncGenerator<Round, void> {
  yield* (await import("./rounds.ts")).rounds(inputs, options);
}
