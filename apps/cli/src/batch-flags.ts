import { type BuildOptions, UsageError } from "@plotwright/build";
import { likelyName } from "@plotwright/diagnostics";
import type { FlagName } from "./commands.ts";
import { type CommandLine, REPORTERS, type ReporterName } from "./model.ts";

/** A timer can wait no longer than 2^31 milliseconds. */
const MOST_SECONDS = 2_000_000;

export function reporterNamed(name: string | undefined): ReporterName {
  if (name === undefined) return process.env.GITHUB_ACTIONS === "true" ? "github" : "pretty";
  if (REPORTERS.includes(name as ReporterName)) return name as ReporterName;
  const likely = likelyName(name, REPORTERS);
  const hint = likely ? `Did you mean \`${likely}\`?` : `Give one of \`${REPORTERS.join("`, `")}\`.`;
  throw new UsageError("invalid-option", `There is no reporter \`${name}\`.`, hint);
}

/** What was not given stays undefined, so that the config can supply it. */
export function batchOptions(given: CommandLine["given"]): BuildOptions {
  const number = (flag: FlagName, form: RegExp, most: number, wanted: string) => {
    const text = given[flag]?.at(-1);
    if (text === undefined) return undefined;
    if (form.test(text) && Number(text) > 0 && Number(text) <= most) return Number(text);
    throw badValue(flag, text, wanted);
  };
  return {
    check: given.check && true,
    prune: given.prune && true,
    cache: given["no-cache"] && false,
    config: given["no-config"] ? false : given.config?.at(-1),
    jobs: number("jobs", /^\d+$/, Number.MAX_SAFE_INTEGER, "a whole number, 1 or more"),
    timeLimit: number(
      "time-limit",
      /^\d*\.?\d+$/,
      MOST_SECONDS,
      `a number of seconds, above 0 and up to ${MOST_SECONDS}`,
    ),
    memoryLimit: number("memory-limit", /^\d+$/, Number.MAX_SAFE_INTEGER, "a whole number of megabytes, such as `512`"),
    shard: given.shard && readShard(given.shard.at(-1) ?? ""),
  };
}

function readShard(text: string): { index: number; count: number } {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw badValue("shard", text, "`i/n` with `i` from 1 to `n`, such as `2/4`");
}

function badValue(flag: FlagName, text: string, wanted: string): UsageError {
  return new UsageError("invalid-option", `\`--${flag}\` cannot be \`${text}\`.`, `Give ${wanted}.`);
}

/** Whether standard output is kept for a figure. */
export function streamsFigure({ command, inputs, options: { output } }: CommandLine): boolean {
  return command !== "check" && (output === "-" || (output === undefined && inputs.includes("-")));
}

export function printsDocument({ reporter }: CommandLine): boolean {
  return reporter === "json" || reporter === "sarif";
}

export function checkCombinations(line: CommandLine): void {
  const { command, given, inputs, reporter } = line;
  if (command !== "build" && command !== "check" && command !== "diff") return;
  const flag = (name: FlagName) => given[name] && `\`--${name}\``;
  const stream = streamsFigure(line) && "a figure on standard output";
  const stdin = inputs.includes("-") && "a spec on standard input";
  const document = printsDocument(line) && `\`--reporter ${reporter}\``;
  const listing = flag("manifest") ?? flag("depfile");
  const toFile = "Give `-o` a file or a folder.";
  const conflicts = [
    [flag("config"), flag("no-config"), "Leave one of them out."],
    [flag("check"), flag("watch"), "Leave one out. `plotwright check --watch` watches without writing."],
    [flag("check"), listing, "`--check` writes nothing; ask for the file in a run without it."],
    [flag("watch"), listing, "The file describes one whole build; ask for it in a run without `--watch`."],
    [flag("watch"), document, "A document describes one whole build; use `pretty` while watching."],
    [flag("watch"), stdin, "Save the spec to a file."],
    [
      flag("prune"),
      flag("check") ?? flag("shard") ?? flag("no-cache"),
      "Prune in a build of all the specs, with the cache on.",
    ],
    [flag("prune"), stdin || stream, "Name the folder of the specs, and give `-o` a folder or nothing."],
    [flag("shard"), stdin, "Name the folder of the specs to share out."],
    [flag("check") ?? flag("watch") ?? listing, stream, toFile],
    [command === "diff" && "`diff`", stream, toFile],
    [document, stream, toFile],
  ];
  for (const [one, other, hint] of conflicts) {
    if (one && other) throw new UsageError("option-conflict", `${one} cannot be used with ${other}.`, String(hint));
  }
  for (const name of ["manifest", "depfile"] as const) {
    if (given[name]?.at(-1) === "-") throw badValue(name, "-", "the name of a file");
  }
}
