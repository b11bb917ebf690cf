import { type BuildOptions, buildFigures, inspectFigure } from "@plotwright/build";
import type { CommandLine } from "./command-line.ts";
import { reportRun } from "./reporters/index.ts";
import { printDiagnostics } from "./reporters/log.ts";
import { jsonText, STDOUT, write } from "./terminal.ts";

export async function build(line: CommandLine): Promise<number> {
  const { inputs, options, given } = line;
  if (!given.manifest && !given.depfile)
    return reportRun((onPlan) => buildFigures(inputs, { ...options, onPlan }), line);
  const { buildWithListings } = await import("./listings/index.ts");
  return reportRun((onPlan) => buildWithListings(line, onPlan), line);
}

export async function inspect(inputs: readonly string[], options: BuildOptions): Promise<number> {
  const { inspection, diagnostics } = await inspectFigure(inputs, options);
  await printDiagnostics(diagnostics);
  write(STDOUT, `${jsonText(inspection, 2)}\n`);
  return diagnostics.some(({ severity }) => options.strict || severity === "error") ? 1 : 0;
}
