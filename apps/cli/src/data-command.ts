import { UsageError } from "@plotwright/build";
import { readDataFile, readSpecSource } from "@plotwright/build/internal";
import type { Column, Table } from "@plotwright/data";
import { textsOf, timesOf, writeTimes } from "@plotwright/data/internal";
import type { Diagnostic } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import stringWidth from "string-width";
import { READING_FLAGS, SOURCE_FLAGS } from "./commands.ts";
import type { CommandLine } from "./model.ts";
import { countGiven, readOptions } from "./reading-flags.ts";
import { printDiagnostics } from "./reporters/log.ts";
import { jsonText, printable, STDOUT, write } from "./terminal.ts";

const FIRST_ROWS = 5;
const WIDEST_CELL = 30;
const MOST_COLUMNS_IN_ROWS = 12;
const OPTION_FAULTS = ["bad-delimiter", "bad-date-format", "bad-time-zone"];

export async function showData({ inputs: [file], given, options }: CommandLine): Promise<number> {
  if (file === undefined) throw new UsageError("no-input", "`data` needs a file.", "Write `plotwright data runs.csv`.");
  const { name, table, diagnostics } = await (isSpec(file, given)
    ? fromSpec(file, given, options)
    : fromFile(file, given));
  const all = [...diagnostics, ...(table ? badCells(table) : [])];
  await printDiagnostics(all);
  if (!table) return 1;
  write(STDOUT, given.json ? asJson(table) : summary(name, table));
  return given.strict && all.length > 0 ? 1 : 0;
}

function isSpec(file: string, given: CommandLine["given"]): boolean {
  const [ofFile, ofSpec] = [READING_FLAGS, SOURCE_FLAGS].map((flags) => flags.find((flag) => given[flag]));
  if (ofFile && ofSpec) {
    const message = `\`--${ofFile}\` is for a data file, and \`--${ofSpec}\` for a spec.`;
    throw new UsageError("option-conflict", message, "Leave one out. A spec says itself how its files are read.");
  }
  if (ofSpec && !/^-$|\.(ya?ml|json)$/i.test(file)) {
    const message = `\`--${ofSpec}\` is for a spec, and \`${file}\` is none.`;
    throw new UsageError("invalid-option", message, "Name the spec that reads the file.");
  }
  return ofSpec !== undefined || (!ofFile && /\.plot\.(ya?ml|json)$/i.test(file));
}

async function fromFile(file: string, given: CommandLine["given"]) {
  const { table, diagnostics } = await readDataFile(file, readOptions(given));
  const fault = diagnostics.find(({ code }) => OPTION_FAULTS.includes(code));
  if (fault) throw new UsageError(fault.code, fault.message, fault.hint ?? "");
  return { name: file, table, diagnostics };
}

async function fromSpec(file: string, given: CommandLine["given"], options: CommandLine["options"]) {
  const asked = { ...options, source: given.source?.at(-1), step: countGiven(given, "step", 0) };
  const { name = "", table, diagnostics } = await readSpecSource(file, asked);
  return { name, table, diagnostics };
}

/** Warnings, since only a figure that uses such a column fails. */
function badCells({ columns, locate }: Table): Diagnostic[] {
  return columns.flatMap((column, index) => {
    if (column.type !== "text" || !column.mixed || !locate) return [];
    const times = timesOf(column);
    const { expected, badRows } = times ? { expected: times.kind, badRows: times.badRows } : column.mixed;
    const option = expected === "date" ? "`dateFormat`, `missing`" : "`missing`";
    return badRows.map((row) => {
      const message = `\`${column.values[row]}\` is not a ${expected}, so the column \`${column.name}\` is text.`;
      const hint = `Correct the cell, or set ${option} or \`types\` on the data source.`;
      return locate({ severity: "warning", code: "bad-cell", message, hint }, row, index);
    });
  });
}

function asJson({ columns }: Table): string {
  const lines = columns.map((column) => {
    // JSON writes NaN as null.
    const values = column.type === "number" ? Array.from(column.values) : textsOf(column);
    const times = timesOf(column);
    const read = times?.badRows.length === 0 && {
      holds: times.kind,
      seconds: times.isInDoubt ? undefined : Array.from(times.seconds),
    };
    return `  ${jsonText({ name: column.name, type: column.type, values, ...read })}`;
  });
  return `{"columns": [\n${lines.join(",\n")}\n]}\n`;
}

function summary(file: string, { columns, rowCount, notes = [] }: Table & { notes?: string[] }): string {
  const count = (number: number, noun: string) => `${countText(number)} ${noun}${number === 1 ? "" : "s"}`;
  const shown = columns.slice(0, MOST_COLUMNS_IN_ROWS);
  const heads = shown.map((column) => printed({ ...column, values: column.values.slice(0, FIRST_ROWS) } as Column));
  const clip = (cell: string) => (cell.length > WIDEST_CELL ? `${cell.slice(0, WIDEST_CELL - 3)}...` : cell);
  const rows = Array.from({ length: Math.min(rowCount, FIRST_ROWS) }, (_, row) =>
    heads.map((cells) => clip(cells[row] ?? "(missing)")),
  );
  return [
    `${printable(file)}: ${count(rowCount, "row")}, ${count(columns.length, "column")}\n`,
    ...notes.map((note) => `  ${printable(note.replaceAll("\t", " "))}\n`),
    "\n",
    aligned([["Column", "Type", "Missing", "Values"], ...columns.map(describe)]),
    `\nFirst rows${shown.length < columns.length ? `, of the first ${shown.length} columns` : ""}:\n`,
    aligned([shown.map(({ name }) => clip(name)), ...rows]),
  ].join("");
}

/** Times that a file stores as dates or counts are shown as a clock would. */
function printed(column: Column): (string | null)[] {
  const times = column.type !== "text" && timesOf(column);
  return times
    ? Array.from(times.seconds, (one) => (Number.isNaN(one) ? null : writeTimes(one, times.kind)))
    : textsOf(column);
}

function describe(column: Column): string[] {
  const { name, type } = column;
  const times = timesOf(column);
  if (times?.badRows.length === 0) {
    const present = times.seconds.filter((one) => !Number.isNaN(one)).sort();
    const ends = present.length === 0 ? [] : [present[0], present[present.length - 1]];
    const range = times.isInDoubt
      ? "minutes or hours: `units` says which"
      : ends.map((end) => writeTimes(end, times.kind)).join(" to ");
    return [name, times.kind, String(times.seconds.length - present.length), range];
  }
  if (column.type === "text") {
    const words = column.values.filter((value) => value !== null);
    const values = column.mixed
      ? `some are not ${times?.kind ?? column.mixed.expected}s`
      : `${new Set(words).size} distinct`;
    return [name, type, String(column.values.length - words.length), values];
  }
  const present = column.values.filter((value) => !Number.isNaN(value));
  const ends = present.length === 0 ? [] : [Math.min, Math.max].map((pick) => present.reduce((a, b) => pick(a, b)));
  const range = textsOf({ ...column, values: Float64Array.from(ends) }).join(" to ");
  return [name, type, String(column.values.length - present.length), range];
}

function aligned(rows: readonly string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, index) => cells.reduce((most, row) => Math.max(most, stringWidth(row[index])), 0));
  const pad = (cell: string, index: number) => cell + " ".repeat(widths[index] - stringWidth(cell));
  return cells.map((row) => `  ${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
