import { UsageError } from "@plotwright/build";
import { watchFigures } from "@plotwright/build/internal";
import type { CommandLine } from "./model.ts";
import { type OnPrune, reportRun } from "./reporters/index.ts";
import { STDERR, write } from "./terminal.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Builds until a signal comes. The figure at hand is finished first. */
export async function watch(line: CommandLine): Promise<number> {
  const controller = new AbortController();
  const stop = () => {
    for (const signal of SIGNALS) process.off(signal, stop);
    controller.abort();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  let plan: readonly string[] = [];
  const onPlan = (specs: readonly string[]) => {
    plan = specs;
  };
  let reportPruned: OnPrune | undefined;
  const onPrune: OnPrune = (path, fate) => reportPruned?.(path, fate);
  const { inputs, options } = line;
  try {
    for await (const round of watchFigures(inputs, { ...options, onPlan, onPrune, signal: controller.signal })) {
      await reportRun((announce, pruned) => {
        reportPruned = pruned;
        if (round instanceof UsageError) throw round;
        announce(plan);
        return round;
      }, line);
      if (!line.quiet && !controller.signal.aborted) write(STDERR, "Watching for changes. Ctrl+C ends it.\n");
    }
  } finally {
    stop();
  }
  return 0;
}
