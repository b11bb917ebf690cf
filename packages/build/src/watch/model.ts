import type { UsageError } from "../errors.ts";
import type { BuildOptions, FigureResult } from "../model.ts";

export interface WatchOptions extends BuildOptions {
  /** Ends the watch, after the figure at hand. */
  readonly signal?: AbortSignal;
}

/** The results of one build of all the specs, or the reason why it could not start. */
export type Round = AsyncIterable<FigureResult> | UsageError;
