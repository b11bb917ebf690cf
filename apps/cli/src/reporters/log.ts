import { printsDocument, streamsFigure } from "../batch-flags.ts";
import type { CommandLine } from "../model.ts";
import { printable, STDERR, STDOUT, wantsColor, write } from "../terminal.ts";
import type { ProgressBar } from "./progress-bar.ts";
import type { Counts, Fault, Reporter } from "./reporter.ts";

/** What people read. It is all of `pretty`, and runs beside each of the other reporters. */
export function logReporter(line: CommandLine): Reporter {
  const { quiet, reporter, command, given } = line;
  const news = printsDocument(line) || streamsFigure(line) ? STDERR : STDOUT;
  let listsOutputs = !quiet && !printsDocument(line);
  let bar: ProgressBar | undefined;
  let lastSpec = "";
  return {
    async plan(total) {
      if (total < 2 || quiet || reporter !== "pretty" || process.env.TERM === "dumb" || !process.stderr.isTTY) return;
      bar = new (await import("./progress-bar.ts")).ProgressBar(total);
      if (process.stdout.isTTY && !given.watch) listsOutputs = false;
    },
    async figure({ spec, each, diagnostics, outputs }) {
      const written = listsOutputs ? outputs.filter(({ state }) => state === "written") : [];
      if (diagnostics.length + written.length > 0) bar?.clear();
      await printDiagnostics(diagnostics);
      for (const { path } of written) write(news, `Wrote ${printable(path)}\n`);
      // The bar counts specs.
      if (!each || spec !== lastSpec) bar?.advance(spec);
      lastSpec = spec;
    },
    pruned(path, fate) {
      if (quiet || printsDocument(line)) return;
      bar?.clear();
      write(news, fate === "removed" ? `Removed ${printable(path)}\n` : `Kept ${printable(path)}, which was edited\n`);
    },
    async end(counts, faults) {
      bar?.clear();
      await printDiagnostics(faults);
      const neverBegan = faults.length > 0 && totalOf(counts) === 0;
      if (!quiet && !neverBegan)
        write(news, lastLine(counts, (command !== "build" && command !== "markdown") || "check" in given));
    },
  };
}

function totalOf({ built, cached, failed }: Counts): number {
  return built + cached + failed;
}

function lastLine(counts: Counts, onlyChecked: boolean): string {
  const figures = `${totalOf(counts)} figure${totalOf(counts) === 1 ? "" : "s"}`;
  return `${onlyChecked ? "Checked " : ""}${figures}: ${counts.built} built, ${counts.cached} cached, ${counts.failed} failed.\n`;
}

export async function printDiagnostics(faults: readonly Fault[]): Promise<void> {
  for (const fault of faults) {
    if ("file" in fault) {
      const { formatDiagnostic } = await import("../format-diagnostic.ts");
      write(STDERR, `${formatDiagnostic(fault, wantsColor())}\n`);
    } else {
      write(
        STDERR,
        `plotwright: error[${fault.code}]: ${printable(fault.message)}\n  hint: ${printable(fault.hint)}\n`,
      );
    }
  }
}
