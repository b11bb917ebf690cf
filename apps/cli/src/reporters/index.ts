import { type FigureResult, UsageError } from "@plotwright/build";
import type { CommandLine } from "../model.ts";
import { STDOUT, write } from "../terminal.ts";
import { faultsOf, withReasons } from "./faults.ts";
import { logReporter, printDiagnostics } from "./log.ts";
import { type Counts, type Fault, type Reporter, statusOf } from "./reporter.ts";

export type OnPlan = (specs: readonly string[]) => void;
export type OnPrune = NonNullable<Reporter["pruned"]>;

/** Reports a run, and whatever stops it, and gives the exit status. */
export async function reportRun(
  results: (onPlan: OnPlan, onPrune: OnPrune) => AsyncIterable<FigureResult>,
  line: CommandLine,
): Promise<number> {
  const reporters = await reportersFor(line);
  const counts: Counts = { built: 0, cached: 0, failed: 0 };
  let faults: readonly Fault[] = [];
  let status = 0;
  let planned: Promise<unknown> | undefined;
  const onPlan: OnPlan = ({ length }) => {
    planned = Promise.all(reporters.map((reporter) => reporter.plan?.(length)));
  };
  const onPrune: OnPrune = (path, fate) => {
    for (const reporter of reporters) reporter.pruned?.(path, fate);
  };
  try {
    for await (const bare of results(onPlan, onPrune)) {
      await planned;
      const result = withReasons(bare, line);
      if (result.stream) printFigure(result.stream);
      counts[statusOf(result)]++;
      if (result.failed) status = 1;
      for (const reporter of reporters) await reporter.figure(result);
    }
  } catch (error) {
    faults = faultsOf(error);
    status = exitStatusOf(error);
  }
  await planned;
  for (const reporter of reporters) await reporter.end(counts, faults);
  return status;
}

/** Reports what was thrown outside a run, and gives the exit status. */
export async function reportError(error: unknown, line?: CommandLine): Promise<number> {
  const faults = faultsOf(error);
  if (line && ["build", "check", "diff", "markdown"].includes(line.command ?? "")) {
    for (const reporter of await reportersFor(line)) await reporter.end({ built: 0, cached: 0, failed: 0 }, faults);
  } else await printDiagnostics(faults);
  return exitStatusOf(error);
}

function exitStatusOf(error: unknown): number {
  return error instanceof UsageError ? 2 : 1;
}

/** The log comes last, so that its counts are the last line. */
async function reportersFor(line: CommandLine): Promise<Reporter[]> {
  const log = logReporter(line);
  switch (line.reporter) {
    case "pretty":
      return [log];
    case "json":
      return [(await import("./json.ts")).jsonReporter(), log];
    case "github":
      return [(await import("./github.ts")).githubReporter(line), log];
    case "sarif":
      return [(await import("./sarif.ts")).sarifReporter(), log];
  }
}

function printFigure({ format, bytes }: NonNullable<FigureResult["stream"]>): void {
  if (!["svg", "eps", "ps", "csv"].includes(format) && process.stdout.isTTY) {
    const message = `A ${format.toUpperCase()} file would garble the terminal.`;
    throw new UsageError("output-conflict", message, "Redirect the output, or give `-o` a file.");
  }
  write(STDOUT, bytes);
}
