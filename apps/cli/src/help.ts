import { COMMANDS, type Command, type CommandName, FLAGS, type Flag, type FlagName } from "./commands.ts";

type Row = readonly [string, string];

const EXAMPLES: Record<CommandName, readonly Row[]> = {
  init: [["init", "Write figure.plot.yaml"]],
  build: [
    ["build", "Build what plotwright.config.yaml lists"],
    ["build figure.plot.yaml", "Write figure.svg beside it"],
    ["build figures -o out -f svg,pdf", "Mirror a folder, in two formats"],
    ["build a.plot.yaml -o a.png --dpi 600", "Choose the file and resolution"],
    ["build figures -o all.pdf --page a4", "A page for each figure"],
    ["build a.plot.yaml --set tau=3", "Change a constant"],
    ["build - < a.plot.yaml > a.svg", "Work as a filter"],
    ["build --check", "Fail if a committed figure is out of date"],
    ["build --shard 2/4 --reporter json", "Do one job of a CI matrix"],
  ],
  check: [['check "docs/**/*.plot.yaml" --strict', "Fail on any mistake or warning"]],
  diff: [["diff --base main --report diff.html", "See what a branch changes"]],
  markdown: [["markdown docs -o out --dark", "Prepare pages for MkDocs or GitHub"]],
  preview: [["preview figures", "See each change as you save it"]],
  inspect: [["inspect a.plot.yaml", "See its ticks, ranges and points"]],
  data: [
    ["data runs.csv", "See its columns and what was detected"],
    ["data runs.csv --date-format dmy --json", "Try an option, and print every value"],
  ],
  schema: [
    ["schema > plot.schema.json", "Save the schema for an editor"],
    ["schema config", "Print the config's schema"],
  ],
};

const EXIT_STATUS =
  "Exit status: 0 done, 1 a figure or data file failed (or is stale, under --check), 2 wrong usage.\n";

export function helpText(command: CommandName | undefined): string {
  if (command) {
    const { takes, about, flags, wording }: Command = COMMANDS[command];
    return [
      `${["Usage: plotwright", command, takes, "[options]"].filter(Boolean).join(" ")}\n`,
      `${about}.\n`,
      section(
        "Options",
        [...flags, "help" as const].map((name) => flagRow(name, wording)),
      ),
      examples(EXAMPLES[command]),
      EXIT_STATUS,
    ].join("\n");
  }
  const commands = Object.entries(COMMANDS).map(([name, { takes, about }]): Row => [`${name} ${takes}`, about]);
  return [
    "Usage: plotwright <command> [options]\n",
    "Turns short YAML or JSON specs into publication figures.\n",
    section("Commands", commands),
    section(
      "Options",
      ([...COMMANDS.build.flags, "help", "version"] as const).map((name) => flagRow(name)),
    ),
    examples(Object.values(EXAMPLES).flat()),
    EXIT_STATUS,
  ].join("\n");
}

function flagRow(name: FlagName, wording?: Command["wording"]): Row {
  const { short, value = "", about }: Flag = { ...FLAGS[name], ...wording?.[name] };
  return [`${short ? `-${short},` : "   "} --${name} ${value}`, about];
}

function examples(rows: readonly Row[]): string {
  const commented = rows.map(([words, about]): Row => [`plotwright ${words}`, `# ${about}`]);
  return section("Examples", commented);
}

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return `${title}:\n${rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("")}`;
}
