export interface Flag {
  readonly short?: string;
  /** What stands for the value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly about: string;
}

export const FLAGS = {
  output: { short: "o", value: "<path>", about: "A folder, a file whose ending picks the format, or - for stdout" },
  format: {
    short: "f",
    value: "<list>",
    about:
      "Any of svg,pdf,eps,ps,png,jpeg,webp,avif,gif,tiff,bmp,html, or csv,xlsx for its numbers (default: the spec's, else svg)",
  },
  dpi: { value: "<number>", about: "The resolution of rasters (default: the spec's, else 300)" },
  theme: { value: "<name>", about: "A built-in theme, in place of the spec's" },
  text: { value: "<outlines|fonts>", about: "How SVG and PostScript hold text" },
  page: { value: "<paper>", about: "Place PDF and PostScript on a3, a4, a5, letter, legal or executive" },
  orientation: { value: "<way>", about: "portrait or landscape" },
  quality: { value: "<1-100>", about: "The quality of JPEG, WebP and AVIF" },
  compression: { value: "<0-9>", about: "How hard rasters are compressed" },
  transparent: { about: "Leave the page unpainted" },
  grayscale: { about: "Make rasters grey" },
  set: { value: "<name=value>", about: "Replace an entry of `define`; may be repeated" },
  data: { value: "<name=path>", about: "Replace the file of a data source, also by a pattern; may be repeated" },
  each: { value: "<value>", about: "Which figure of a spec with `output.each` (default: the first)" },
  root: { value: "<folder>", about: "The folder that specs may read from" },
  strict: { about: "Fail on a warning" },
  config: { value: "<file>", about: "The config (default: the nearest plotwright.config.yaml)" },
  "no-config": { about: "Use no config" },
  "no-cache": { about: "Neither read nor write the cache" },
  jobs: { short: "j", value: "<count>", about: "The most figures to build at once" },
  shard: { value: "<i/n>", about: "Take only the i-th of n shares of the specs, from 1" },
  "time-limit": { value: "<seconds>", about: "Fail a figure that takes longer" },
  "memory-limit": { value: "<MB>", about: "Fail a figure that needs more" },
  limit: { value: "<name=number>", about: "Change a limit on size, such as panels=900; may be repeated" },
  reporter: {
    value: "<name>",
    about: "pretty, json, github or sarif (default: github on GitHub Actions, else pretty)",
  },
  quiet: { short: "q", about: "Print only errors and warnings" },
  watch: { short: "w", about: "Go again whenever a spec or a file that it reads changes" },
  check: { about: "Write nothing, and fail if an output is stale or missing" },
  prune: { about: "Remove the unchanged outputs of specs that are gone" },
  manifest: { value: "<file>", about: "List the outputs, sizes, alt text and inputs, as JSON" },
  depfile: { value: "<file>", about: "List what each output depends on, for Make" },
  report: { value: "<file>", about: "Where the HTML report goes" },
  base: { value: "<git ref>", about: "Compare with the outputs in this commit, not those on disk" },
  dark: { about: "Add a dark variant of each figure, for GitHub and Material for MkDocs" },
  port: { value: "<number>", about: "The port to listen on, on this machine only" },
  json: { about: "Print every value, as JSON" },
  from: { value: "<file>", about: "A data file to write the spec for. The options below say how it is read" },
  source: { value: "<name>", about: "Which of a spec's sources to show (default: its only one)" },
  step: { value: "<count>", about: "Stop after so many of the source's steps" },
  delimiter: { value: "<character>", about: "What separates cells; \\t is a tab, and a space any white space" },
  header: { value: "<true|false>", about: "Whether the first row holds the names" },
  decimal: { value: "<mark>", about: "The decimal mark: . or ," },
  encoding: { value: "<name>", about: "Such as windows-1250 or shift_jis" },
  "date-format": { value: "<format>", about: "dmy, mdy, ymd, or a pattern such as DD/MM/YYYY" },
  "time-zone": { value: "<zone>", about: "The zone of times without an offset (default: UTC)" },
  "skip-rows": { value: "<count>", about: "The lines above the table" },
  "max-rows": { value: "<count>", about: "The rows after which the table ends" },
  block: { value: "<number>", about: "One of the blocks between blank lines, from 1" },
  "column-names": { value: "<list>", about: "Names for a file that has none, such as time,voltage" },
  missing: { value: "<cell>", about: "A cell that means a missing value; may be repeated" },
  comment: { value: "<start>", about: "What comment lines start with (default: #)" },
  types: { value: "<column=type>", about: "Read a column as number, date or text; may be repeated" },
  sheet: { value: "<name>", about: "A workbook's sheet, by name or position" },
  range: { value: "<cells>", about: "A sheet's cells, such as B3:D20" },
  table: { value: "<name>", about: "A table or view of an SQLite file, or an array of an .npz" },
  path: { value: "<keys>", about: "Where the table is within JSON, such as results.rows" },
  "read-as": { value: "<format>", about: "One of csv, tsv, json, jsonl, xlsx, parquet, arrow, sqlite, npy, npz" },
  help: { short: "h", about: "Show this help" },
  version: { short: "V", about: "Show the version" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export interface Command {
  readonly takes: string;
  readonly maxInputs: number;
  readonly about: string;
  readonly flags: readonly FlagName[];
  /** The help for flags that mean something narrower here. */
  readonly wording?: Partial<Record<FlagName, Partial<Flag>>>;
}

const FIGURE_FLAGS = [
  "output",
  "format",
  "dpi",
  "theme",
  "text",
  "page",
  "orientation",
  "quality",
  "compression",
  "transparent",
  "grayscale",
  "set",
  "data",
  "root",
  "strict",
  "config",
  "no-config",
  "no-cache",
  "jobs",
  "shard",
  "time-limit",
  "memory-limit",
  "limit",
  "quiet",
] as const;

/** For a data file, of `data` or `init`. */
export const READING_FLAGS = [
  "delimiter",
  "header",
  "decimal",
  "encoding",
  "date-format",
  "time-zone",
  "skip-rows",
  "max-rows",
  "block",
  "column-names",
  "missing",
  "comment",
  "types",
  "sheet",
  "range",
  "table",
  "path",
  "read-as",
] as const;
/** For `data` with a spec. */
export const SOURCE_FLAGS = ["source", "step", "set", "data", "root", "config", "no-config", "limit"] as const;

export const COMMANDS = {
  build: {
    takes: "[specs...]",
    maxInputs: Infinity,
    about: "Build figures from files, folders, globs, - for stdin, or the config",
    flags: [...FIGURE_FLAGS, "reporter", "watch", "check", "prune", "manifest", "depfile"],
  },
  check: {
    takes: "[specs...]",
    maxInputs: Infinity,
    about: "Do everything but write, for specs and the figures in Markdown",
    flags: [...FIGURE_FLAGS, "reporter", "watch"],
  },
  diff: {
    takes: "[specs...]",
    maxInputs: Infinity,
    about: "Make an HTML report of the figures that changed",
    flags: [...FIGURE_FLAGS, "report", "base"],
  },
  markdown: {
    takes: "<folder>",
    maxInputs: 1,
    about: "Copy a folder of Markdown, with its figures turned into images",
    flags: [
      "output",
      "format",
      "dark",
      "dpi",
      "quality",
      "theme",
      "root",
      "strict",
      "config",
      "no-config",
      "no-cache",
      "limit",
      "reporter",
      "quiet",
    ],
    wording: {
      output: { value: "<folder>", about: "Where the copy goes" },
      format: { value: "<format>", about: "One of svg, png, jpeg, webp, avif, gif, pdf, eps (default: svg)" },
    },
  },
  preview: {
    takes: "[file or folder]",
    maxInputs: 1,
    about: "Show figures in a browser, and reload them on save",
    flags: ["port", "root", "theme"],
  },
  inspect: {
    takes: "<spec>",
    maxInputs: 1,
    about: "Print what was computed, as JSON",
    flags: ["theme", "set", "data", "each", "root", "strict", "config", "no-config", "limit"],
  },
  data: {
    takes: "<file or spec>",
    maxInputs: 1,
    about: "Show how a data file is read, or a source of a spec",
    flags: ["json", "strict", ...READING_FLAGS, ...SOURCE_FLAGS],
  },
  init: {
    takes: "[file or folder]",
    maxInputs: 1,
    about: "Write a starter spec and config, with editor completion",
    flags: ["from", ...READING_FLAGS],
  },
  schema: { takes: "[config]", maxInputs: 1, about: "Print the JSON Schema of specs, or of the config", flags: [] },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
