import manifest from "../package.json" with { type: "json" };
import { parseCommandLine } from "./command-line.ts";
import { build, inspect } from "./figure-commands.ts";
import type { CommandLine } from "./model.ts";
import { reportError } from "./reporters/index.ts";
import { STDERR, STDOUT, write } from "./terminal.ts";

/** Runs the command line and gives its exit status. `onCount` hears how many figures a build has. */
export async function main(args: readonly string[], onCount = (_figures: number) => {}): Promise<number> {
  let line: CommandLine | undefined;
  try {
    line = parseCommandLine(args);
    return await run(line, onCount);
  } catch (error) {
    return reportError(error, line);
  }
}

async function run(line: CommandLine, onCount: (figures: number) => void): Promise<number> {
  const { command, inputs, options, given, help, version } = line;
  if (version) {
    write(STDOUT, `${manifest.version}\n`);
    return 0;
  }
  if (help || !command) {
    write(help ? STDOUT : STDERR, (await import("./help.ts")).helpText(command));
    return help ? 0 : 2;
  }
  switch (command) {
    case "build":
    case "check":
      return given.watch ? (await import("./watch-command.ts")).watch(line) : build(line, onCount);
    case "diff":
      return (await import("./diff-command.ts")).diff(line);
    case "markdown":
      return (await import("./markdown-command.ts")).markdown(line);
    case "preview":
      return (await import("./preview-command.ts")).preview(line);
    case "inspect":
      return inspect(inputs, { ...options, each: given.each?.at(-1) });
    case "data":
      return (await import("./data-command.ts")).showData(line);
    case "init":
      return (await import("./setup-commands.ts")).init(inputs[0], given);
    case "schema":
      return (await import("./setup-commands.ts")).printSchema(inputs[0]);
  }
}
