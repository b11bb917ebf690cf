import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { buildFigures } from "../build-figures.ts";
import { UsageError } from "../errors.ts";
import type { FileSearch } from "../file-search.ts";
import { sourceDate } from "../formats.ts";
import type { FigureResult } from "../model.ts";
import { readOutputFlags } from "../output-flags.ts";
import { checkRoot } from "../root.ts";
import type { Round, WatchOptions } from "./model.ts";
import { PathWatcher } from "./path-watcher.ts";
import { configPlaces, specSearch, withPatterns } from "./survey.ts";

/**
 * Each round builds the whole batch and leaves it to the cache to skip what is unchanged. So the places of outputs,
 * the checks for clashes and shared PDFs are just those of a plain build.
 */
export async function* rounds(
  inputs: readonly string[],
  { signal, ...options }: WatchOptions,
): AsyncGenerator<Round, void> {
  refuseLastingFaults(inputs, options);
  const watcher = new PathWatcher();
  const configs = configPlaces(options.config);
  try {
    while (!signal?.aborted) {
      const start = Date.now();
      watcher.renew();
      watcher.note(configs);
      const search = await specSearch(inputs, options.config, options.markdown);
      const specs = await search.list();
      watcher.note(specs);

      const needed = new Set([...configs, ...specs]);
      const patterns: FileSearch[] = [];
      const results = buildFigures(inputs, options);
      const first = await results.next().catch(asUsageError);
      if (first instanceof UsageError) yield first;
      else {
        const round = (async function* () {
          for (let step = first; !step.done; step = await results.next()) {
            follow(step.value, watcher, start, needed);
            patterns.push(...(step.value.searches ?? []));
            yield step.value;
            // A build on this thread never waits, so a signal would not be heard until its end.
            await nextTurn();
            if (signal?.aborted) return;
          }
          watcher.keepOnly(needed);
        })();
        try {
          yield round;
          // What a figure reads is learnt by building it, so a round that was left unread is finished here.
          for await (const _ of round);
        } finally {
          await results.return();
        }
      }
      if (!signal?.aborted) await watcher.changes(withPatterns(search, patterns), signal);
    }
  } finally {
    await watcher.close();
  }
}

function follow({ inputs, outputs, failed }: FigureResult, watcher: PathWatcher, start: number, needed: Set<string>) {
  for (const input of inputs) {
    const path = resolve(input);
    needed.add(path);
    watcher.noteLate(path, start, failed);
  }
  for (const { path, state } of outputs) if (state === "written") watcher.excuse(resolve(path));
}

function refuseLastingFaults(inputs: readonly string[], options: WatchOptions): void {
  if (inputs.includes("-") || options.output === "-") {
    const message = "`--watch` works on files, not on standard input or output.";
    throw new UsageError("invalid-option", message, "Name a file or a folder in place of `-`.");
  }
  readOutputFlags(options);
  checkRoot(options.root);
  sourceDate();
}

function asUsageError(error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  throw error;
}
