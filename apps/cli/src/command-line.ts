import { UsageError } from "@plotwright/build";
import { likelyName } from "@plotwright/diagnostics";
import { batchOptions, checkCombinations, reporterNamed } from "./batch-flags.ts";
import { COMMANDS, type Command, type CommandName, FLAGS, type Flag, type FlagName } from "./commands.ts";
import type { CommandLine } from "./model.ts";
import { splitArguments } from "./split-arguments.ts";

export function parseCommandLine(args: readonly string[]): CommandLine {
  const { flags, words } = splitArguments(args);
  const askedForHelp = words[0] === "help";
  const [word, ...inputs] = askedForHelp ? words.slice(1) : words;
  const command = word === undefined ? undefined : commandNamed(word, inputs.length);

  const given: Partial<Record<FlagName, string[]>> = {};
  for (const flag of flags) {
    const name = flagNamed(flag.name, flag.typed, command);
    checkValue(FLAGS[name], flag.typed, flag.value, flag.inline);
    given[name] = [...(given[name] ?? []), flag.value ?? ""];
  }
  const line: CommandLine = {
    args,
    command,
    inputs,
    given,
    reporter: reporterNamed(given.reporter?.at(-1)),
    quiet: "quiet" in given,
    help: askedForHelp || "help" in given,
    version: "version" in given,
    options: {
      output: given.output?.at(-1),
      formats: given.format?.flatMap((list) => list.split(",")),
      dpi: given.dpi && Number(given.dpi.at(-1)),
      theme: given.theme?.at(-1),
      text: given.text?.at(-1),
      page: given.page?.at(-1),
      orientation: given.orientation?.at(-1),
      quality: given.quality && Number(given.quality.at(-1)),
      compression: given.compression && Number(given.compression.at(-1)),
      transparent: given.transparent && true,
      grayscale: given.grayscale && true,
      set: given.set && assignments(given.set, "--set", "k=3"),
      data: given.data && assignments(given.data, "--data", "runs=new.csv"),
      limits: given.limit && numbered(assignments(given.limit, "--limit", "panels=900")),
      root: given.root?.at(-1),
      strict: given.strict && true,
      ...(command === "check" && { write: false, markdown: true }),
      ...batchOptions(given),
    },
  };
  if (!line.help && !line.version) checkCombinations(line);
  return line;
}

function numbered(texts: Record<string, string>): Record<string, number> {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, Number(text)]));
}

function commandNamed(word: string, inputCount: number): CommandName {
  if (!Object.hasOwn(COMMANDS, word)) {
    const likely = /[./]/.test(word) ? `build ${word}` : likelyName(word, Object.keys(COMMANDS));
    const hint = likely ? `Did you mean \`plotwright ${likely}\`?` : "`plotwright --help` lists the commands.";
    throw new UsageError("unknown-command", `There is no command \`${word}\`.`, hint);
  }
  const { maxInputs, takes } = COMMANDS[word as CommandName];
  if (inputCount > maxInputs) {
    const hint = `Write \`${`plotwright ${word} ${takes}`.trim()}\`.`;
    throw new UsageError("too-many-arguments", `\`${word}\` was given too many arguments.`, hint);
  }
  return word as CommandName;
}

function flagNamed(name: string, typed: string, command: CommandName | undefined): FlagName {
  const own: Command["flags"] = command ? COMMANDS[command].flags : [];
  const known = [...own, "help", "version"];
  if (known.includes(name)) return name as FlagName;
  const program = command ? `plotwright ${command}` : "plotwright";
  const likely = likelyName(name, known) ?? known.find((flag) => name.length > 1 && flag.startsWith(name));
  const hint = likely ? `Did you mean \`--${likely}\`?` : `\`${program} --help\` lists the options.`;
  throw new UsageError("unknown-option", `\`${program}\` has no option \`${typed}\`.`, hint);
}

function checkValue(flag: Flag, typed: string, value: string | undefined, inline: boolean | undefined): void {
  if (!flag.value) {
    if (value === undefined) return;
    throw new UsageError("invalid-option", `\`${typed}\` takes no value.`, `Write just \`${typed}\`.`);
  }
  const swallowedNextFlag = !inline && /^-[-a-z]/i.test(value ?? "");
  if (value === undefined || (value === "" && flag !== FLAGS.comment) || swallowedNextFlag) {
    throw new UsageError("invalid-option", `\`${typed}\` needs a value.`, `Write \`${typed} ${flag.value}\`.`);
  }
}

export function assignments(values: readonly string[], flag: string, example: string): Record<string, string> {
  return Object.fromEntries(
    values.map((text) => {
      const equals = text.indexOf("=");
      const pair = [text.slice(0, Math.max(equals, 0)).trim(), text.slice(equals + 1).trim()];
      if (pair[0] && pair[1]) return pair;
      const message = `\`${flag}\` needs a name and a value, not \`${text}\`.`;
      throw new UsageError("invalid-option", message, `Write it like \`${flag} ${example}\`.`);
    }),
  );
}
