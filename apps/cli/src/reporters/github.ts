import { streamsFigure } from "../batch-flags.ts";
import type { CommandLine } from "../model.ts";
import { printable, STDERR, STDOUT, withoutCommands, write } from "../terminal.ts";
import type { Fault, Reporter } from "./reporter.ts";
import { pathInWorkspace, STANDARD_INPUT, workspaceFolder } from "./workspace.ts";

export function githubReporter(line: CommandLine): Reporter {
  const workspace = workspaceFolder();
  // The runner reads commands from both.
  const descriptor = streamsFigure(line) ? STDERR : STDOUT;
  const annotate = (faults: readonly Fault[]) => {
    // As bytes, since these are the only commands that are meant.
    for (const fault of faults) write(descriptor, Buffer.from(annotation(fault, workspace)));
  };
  return { figure: ({ diagnostics }) => annotate(diagnostics), end: (_counts, faults) => annotate(faults) };
}

function annotation(fault: Fault, workspace: string): string {
  let place = "";
  if ("file" in fault && fault.file !== STANDARD_INPUT) {
    const file = pathInWorkspace(workspace, fault.file) ?? fault.file;
    place = `file=${escapeProperty(file)},line=${fault.line},col=${fault.column},`;
  }
  const message = escapeData(fault.hint ? `${fault.message}\nhint: ${fault.hint}` : fault.message);
  return `::${fault.severity} ${place}title=${escapeProperty(fault.code)}::${message}\n`;
}

function escapeData(text: string): string {
  return withoutCommands(printable(text.replace(/[%\r\n]/g, encodeURIComponent)));
}

function escapeProperty(text: string): string {
  return withoutCommands(printable(text.replace(/[%\r\n:,]/g, encodeURIComponent)));
}
