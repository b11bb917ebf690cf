// What Parquet, Arrow, SQLite and NumPy share.
import { likelyName, type Problem } from "@plotwright/diagnostics";
import { markersOf } from "../missing.ts";
import { Refusal } from "../refusal.ts";
import { indexesOfName, type ReadOptions, type ReadResult } from "../table.ts";
import { deferredTable, type Undecoded } from "./deferred-table.ts";
import { OptionRefusal, placeInBinary } from "./faults.ts";
import { askedType, type RawColumn, tableOf } from "./typing.ts";

export const noRows = (what = "The table") =>
  new Refusal("empty-data", `${what} has no rows.`, "Check the program that wrote the file.");

/** A column that is left out, and the end of a sentence that says why. */
export interface Unread {
  readonly name: string;
  readonly unread: string;
}

const LAST_DATE = 8.64e15;
const LONGEST = 2n ** 63n - 1n;

/** In its diagnostics, the line and column are the table's row and column. `length` is needed if none is decoded. */
export function binaryTable(
  file: string,
  found: readonly (RawColumn | Undecoded | Unread)[],
  options: ReadOptions,
  length = 0,
): ReadResult {
  const left = found.filter((one) => "unread" in one);
  const stored = found.flatMap((one) =>
    "unread" in one ? [] : "decode" in one ? one : { name: one.name, decode: () => one },
  );
  const reasonOf = ({ name, unread }: Unread) => `The column \`${name}\` ${unread}, and can't be read.`;
  const cure = "Save it as numbers or text.";
  if (stored.length === 0 && left.length > 0) throw new Refusal("unsupported-data", reasonOf(left[0]), cure);
  const rowCount = found.find((one) => "values" in one)?.values.length ?? length;
  const result = deferredTable(stored, rowCount, options, (columns, own, first) => typed(file, columns, own, first));
  if (result.table && left.length > 0) {
    result.table.notes?.unshift(...left.map(reasonOf));
    result.table.elsewhere = (name) => indexesOfName(left, name).map((index) => `${reasonOf(left[index])} ${cure}`)[0];
  }
  return result;
}

function typed(file: string, stored: readonly RawColumn[], options: ReadOptions, first: number): ReadResult {
  const place = (problem: Problem, row: number, column: number) => {
    const message = row < 0 ? problem.message : `Row ${row + 1}: ${problem.message}`;
    return placeInBinary({ ...problem, message }, file, Math.max(row, 0) + 1, first + column + 1);
  };
  const endless: ReadResult["diagnostics"] = [];
  const columns = stored.map((column, index) => {
    const isEndless = (time: unknown) => typeof time === "number" && Math.abs(time) > LAST_DATE;
    const row = column.dates ? column.values.findIndex(isEndless) : -1;
    if (row < 0) return column;
    const problem: Problem = {
      severity: "warning",
      code: "bad-cell",
      message: `The column \`${column.name}\` has a date that is infinite or beyond any calendar, and is taken as missing.`,
      hint: "If that is meant, write `missing: infinity` on the data source.",
    };
    if (!markersOf(options).includes("infinity")) endless.push(place(problem, row, index));
    return { ...column, values: column.values.map((time) => (isEndless(time) ? null : time)) };
  });
  const rounded = columns.flatMap(({ name, values }, column) => {
    const row = values.findIndex((value) => typeof value === "bigint" && BigInt(Number(value)) !== value);
    if (row < 0 || askedType(options.columnNames?.[column] ?? name, options)) return [];
    const problem: Problem = {
      severity: "warning",
      code: "rounded-integer",
      message: `\`${values[row]}\` in the column \`${name}\` has too many digits for a number, and is rounded.`,
      hint: `Write \`types: {${name}: text}\` to keep it as a name, or \`types: {${name}: number}\` to accept this.`,
    };
    return [place(problem, row, column)];
  });
  const { table, diagnostics } = tableOf(columns, options, place);
  return { table, diagnostics: [...endless, ...rounded, ...diagnostics] };
}

/** A count of which `perSecond` make a second. Databases write the largest for an infinite time. */
export function inMilliseconds(count: bigint, perSecond: number): number {
  if (count === LONGEST || count === -LONGEST || count === -LONGEST - 1n) return Number(count) * Infinity;
  if (perSecond <= 1000) return Number(count) * (1000 / perSecond);
  const per = BigInt(perSecond / 1000);
  return Number(count / per) + Number(count % per) / Number(per);
}

/** The nearest number. Dividing would round twice. */
export const decimalOf = (digits: number | bigint, scale: number) => Number(`${digits}e${-scale}`);

/** A table of a file that may have several. `about` tells it from the others. */
interface Member {
  readonly name: string;
  readonly about?: string;
}

const MOST_LISTED = 30;

/** The one that `table` names, or else the only one. */
export function pickMember<One extends Member>(members: readonly One[], wanted: string | undefined, noun: string): One {
  if (members.length === 0)
    throw new Refusal("empty-data", `The file has no ${noun}s.`, "Check the program that wrote it.");
  if (wanted === undefined && members.length === 1) return members[0];
  const shown = members.slice(0, MOST_LISTED).map(({ name, about }) => `\`${name}\`${about ? ` (${about})` : ""}`);
  const list = shown.join(", ") + (members.length > MOST_LISTED ? ` and ${members.length - MOST_LISTED} more` : "");
  if (wanted === undefined) {
    const hint = `Choose one on the data source, as in \`table: ${JSON.stringify(members[0].name)}\`.`;
    throw new Refusal("missing-table", `The file has ${members.length} ${noun}s: ${list}.`, hint);
  }
  const found = indexesOfName(members, wanted);
  if (found.length === 1) return members[found[0]];
  const likely = likelyName(
    wanted,
    members.map(({ name }) => name),
  );
  const hint = likely ? `Did you mean \`${likely}\`?` : `It has ${list}.`;
  throw new OptionRefusal("table", "unknown-table", `The file has no ${noun} \`${wanted}\`.`, hint);
}

/** A 32-bit 0.1 widens to 0.10000000149, which would fall in the wrong bin and fail `x == 0.1`. */
export function shortestSingle(value: number): number {
  for (let digits = 6; digits <= 9 && Number.isFinite(value) && !Number.isInteger(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
