import { type BuildOptions, buildFigures, inspectFigure } from "@plotwright/build";
import type { CommandLine } from "./model.ts";
import { type OnPlan, reportRun } from "./reporters/index.ts";
import { printDiagnostics } from "./reporters/log.ts";
import { jsonText, STDOUT, write } from "./terminal.ts";

export async function build(line: CommandLine, onCount: (figures: number) => void): Promise<number> {
  const { inputs, options, given } = line;
  const listings = given.manifest || given.depfile ? await import("./listings/index.ts") : undefined;
  return reportRun((report, onPrune) => {
    const onPlan: OnPlan = (specs) => {
      report(specs);
      onCount(specs.length);
    };
    return listings
      ? listings.buildWithListings({ ...line, options: { ...options, onPrune } }, onPlan)
      : buildFigures(inputs, { ...options, onPlan, onPrune });
  }, line);
}

export async function inspect(inputs: readonly string[], options: BuildOptions & { each?: string }): Promise<number> {
  const { inspection, diagnostics } = await inspectFigure(inputs, options);
  await printDiagnostics(diagnostics);
  write(STDOUT, `${jsonText(inspection, 2)}\n`);
  return diagnostics.some(({ severity }) => options.strict || severity === "error") ? 1 : 0;
}
