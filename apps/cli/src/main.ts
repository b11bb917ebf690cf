import { UsageError } from "@plotwright/build";
import manifest from "../package.json" with { type: "json" };
import { parseCommandLine } from "./command-line.ts";
import { build, inspect } from "./figure-commands.ts";
import { printable, STDERR, STDOUT, write } from "./terminal.ts";

/** Runs the command line and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    const { code, message, hint } = error instanceof UsageError ? error : unexpected(error);
    write(STDERR, `plotwright: error[${code}]: ${printable(message)}\n  hint: ${printable(hint)}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}

async function run(args: readonly string[]): Promise<number> {
  const { command, inputs, options, given, help, version } = parseCommandLine(args);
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
      return build(inputs, options);
    case "check":
      return build(inputs, { ...options, write: false });
    case "inspect":
      return inspect(inputs, options);
    case "data":
      return (await import("./data-command.ts")).showData(inputs, given);
    case "init":
      return (await import("./setup-commands.ts")).init(inputs[0]);
    case "schema":
      return (await import("./setup-commands.ts")).printSchema();
  }
}

function unexpected(error: unknown): { code: string; message: string; hint: string } {
  if (process.env.PLOTWRIGHT_DEBUG) console.error(error);
  const detail = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && "syscall" in error) {
    const hint = "Check that the place can be written to and that its disk has room.";
    return { code: "write-failed", message: `The output cannot be written (${detail}).`, hint };
  }
  const hint = "This is a bug in Plotwright. Please report it; `PLOTWRIGHT_DEBUG=1` prints the details.";
  return { code: "internal-error", message: `Plotwright failed unexpectedly: ${detail}.`, hint };
}
