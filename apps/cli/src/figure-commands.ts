import { type BuildOptions, buildFigures, inspectFigure, UsageError } from "@plotwright/build";
import type { Diagnostic } from "@plotwright/diagnostics";
import { printable, STDERR, STDOUT, wantsColor, write } from "./terminal.ts";

export async function build(inputs: readonly string[], options: BuildOptions): Promise<number> {
  let count = 0;
  let failures = 0;
  for await (const { spec, failed, diagnostics, outputs, stream } of buildFigures(inputs, options)) {
    count++;
    if (failed) failures++;
    await report(diagnostics);
    if (failed && !diagnostics.some(isError)) {
      write(STDERR, `${printable(spec)} failed because --strict allows no warnings.\n`);
    }
    for (const output of outputs) write(STDOUT, `Wrote ${printable(output)}\n`);
    if (!stream) continue;
    if (!["svg", "eps", "ps"].includes(stream.format) && process.stdout.isTTY) {
      const message = `A ${stream.format.toUpperCase()} file would garble the terminal.`;
      throw new UsageError("output-conflict", message, "Redirect the output, or give `-o` a file.");
    }
    write(STDOUT, stream.bytes);
  }
  if (failures > 0 && count > 1) write(STDERR, `${failures} of ${count} figures failed.\n`);
  if (failures === 0 && options.write === false) write(STDOUT, `Checked ${count} figure${count > 1 ? "s" : ""}.\n`);
  return failures > 0 ? 1 : 0;
}

export async function inspect(inputs: readonly string[], options: BuildOptions): Promise<number> {
  const { inspection, diagnostics } = await inspectFigure(inputs, options);
  await report(diagnostics);
  write(STDOUT, `${JSON.stringify(inspection, null, 2)}\n`);
  return diagnostics.some((diagnostic) => options.strict || isError(diagnostic)) ? 1 : 0;
}

export async function report(diagnostics: readonly Diagnostic[]): Promise<void> {
  if (diagnostics.length === 0) return;
  const { formatDiagnostic } = await import("./format-diagnostic.ts");
  const color = wantsColor();
  write(STDERR, diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, color)}\n`).join(""));
}

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}
