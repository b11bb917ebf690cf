export interface Flag {
  readonly short?: string;
  /** What stands for the value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly about: string;
}

export const FLAGS = {
  output: { short: "o", value: "<path>", about: "A folder, a file whose ending picks the format, or - for stdout" },
  format: { short: "f", value: "<list>", about: "Any of svg,pdf,png (default: the spec's, else svg)" },
  dpi: { value: "<number>", about: "The resolution of PNG output (default: the spec's, else 300)" },
  set: { value: "<name=value>", about: "Replace an entry of `define`; may be repeated" },
  data: { value: "<name=path>", about: "Replace the file of a data source; may be repeated" },
  root: { value: "<folder>", about: "The folder that specs may read from" },
  strict: { about: "Fail a figure that has warnings" },
  help: { short: "h", about: "Show this help" },
  version: { short: "V", about: "Show the version" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export interface Command {
  readonly takes: string;
  readonly maxInputs: number;
  readonly about: string;
  readonly flags: readonly FlagName[];
}

const FIGURE_FLAGS = ["output", "format", "dpi", "set", "data", "root", "strict"] as const;

export const COMMANDS = {
  build: {
    takes: "<specs...>",
    maxInputs: Infinity,
    about: "Build figures from files, folders, globs, or - for stdin",
    flags: FIGURE_FLAGS,
  },
  check: { takes: "<specs...>", maxInputs: Infinity, about: "Do everything but write", flags: FIGURE_FLAGS },
  inspect: {
    takes: "<spec>",
    maxInputs: 1,
    about: "Print what was computed, as JSON",
    flags: ["set", "data", "root", "strict"],
  },
  init: { takes: "[file or folder]", maxInputs: 1, about: "Write a starter spec, with editor completion", flags: [] },
  schema: { takes: "", maxInputs: 0, about: "Print the JSON Schema of specs", flags: [] },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
