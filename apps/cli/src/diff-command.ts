import { diffFigures } from "@plotwright/build/internal";
import type { CommandLine } from "./model.ts";
import { printDiagnostics } from "./reporters/log.ts";
import { printable, STDOUT, write } from "./terminal.ts";

export async function diff({ inputs, options, given, quiet }: CommandLine): Promise<number> {
  const choices = { ...options, report: given.report?.at(-1), base: given.base?.at(-1) };
  const { changes, summary, report } = await diffFigures(inputs, choices);
  for (const change of changes) {
    if (change.status === "failed") await printDiagnostics(change.diagnostics);
    if (!quiet) write(STDOUT, `${change.status.padEnd(7)} ${printable(change.spec)}: ${change.summary}\n`);
  }
  if (!quiet) write(STDOUT, `${summary} Wrote ${printable(report)}\n`);
  return changes.length > 0 ? 1 : 0;
}
