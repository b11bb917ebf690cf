import type { Round, WatchOptions } from "./model.ts";

/** Builds at once, and again after each change. Throws a `UsageError` only if no change to a file could cure it. */
export async function* watchFigures(
  inputs: readonly string[],
  options: WatchOptions = {},
): AsyncGenerator<Round, void> {
  yield* (await import("./rounds.ts")).rounds(inputs, options);
}
