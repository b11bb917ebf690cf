import type { Times } from "../dates/times.ts";
import type { Reread } from "../number-spellings.ts";
import { textsOf } from "../select.ts";
import type { Column, ReadOptions, ReadResult, Table } from "../table.ts";
import { type Content, typeColumns } from "../typing.ts";

/** A column as a format with types of its own gives it. `null` is missing. */
export interface RawColumn {
  readonly name: string;
  readonly values: readonly unknown[];
  /** Present when its numbers are milliseconds since 1970: in UTC, or by a clock of no stated zone. */
  readonly dates?: "utc" | "local";
  /** Present for times of day and durations. Those that are no dates are seconds, unless it says otherwise. */
  readonly times?: Times;
  /** For a format that writes its numbers as text: finds that text, by row. */
  tokens?(): (row: number) => string | undefined;
}

/** Numbers and dates are taken as they are, unless an option speaks of them. Text is typed as a text file's is. */
export function tableOf(
  whole: readonly RawColumn[],
  options: ReadOptions,
  locate: NonNullable<Table["locate"]>,
): ReadResult {
  const { maxRows, columnNames } = options;
  const raw = whole.map((column, index) => ({
    ...column,
    name: columnNames?.[index] ?? column.name,
    values: maxRows === undefined ? column.values : column.values.slice(0, maxRows),
  }));
  const contents = raw.map((column) => contentOf(column, options));
  const diagnostics: ReadResult["diagnostics"] = [];
  const notes: string[] = [];
  const typed = typeColumns(
    raw.map(({ name }) => name),
    contents,
    options,
    {
      note: (sentence) => notes.push(sentence),
      report: (problem, row, column) => diagnostics.push(locate(problem, row, column)),
    },
    raw.map((column, index) => rereadOf(column, contents[index], options)),
  );
  if (diagnostics.some(({ severity }) => severity === "error")) return { diagnostics };
  const columns = typed.map((column, index): Column => {
    const { dates, times } = raw[index];
    if ((!dates && !times) || column.type === "text") return column;
    if (!dates)
      return askedType(column.name, options) ? column : { ...column, times, ...(!times?.perSecond && { unit: "s" }) };
    return {
      ...column,
      ...(column.type === "number" && { type: "date" }),
      ...(dates === "utc" && column.type === "number" && { hasOffsets: true }),
      ...(times && { times }),
    };
  });
  return { table: { columns, rowCount: raw[0].values.length, notes, locate }, diagnostics };
}

export function askedType(name: string, { types = {} }: ReadOptions): Column["type"] | undefined {
  const fold = (text: string) => text.trim().normalize().toLowerCase();
  const entries = Object.entries(types);
  return (entries.find(([key]) => key === name) ?? entries.find(([key]) => fold(key) === fold(name)))?.[1];
}

function contentOf({ name, values, dates }: RawColumn, options: ReadOptions): Content {
  const asked = askedType(name, options);
  const numbers = numbersOf(values);
  if (numbers && dates) {
    const isLocal = dates === "local" && options.timeZone !== undefined;
    if (!isLocal && (asked ?? "date") === "date") return { numbers, hasDecimalPoint: false };
    return textsOf({ name, type: "date", values: numbers }).map((text) => text?.replace(isLocal ? "Z" : "", "") ?? "");
  }
  // A pattern such as `YYYYMMDD` may claim whole numbers.
  const mayBeDates = options.dateFormat !== undefined && numbers?.every((one) => !(one % 1));
  if (numbers && (asked === "number" || (!asked && !mayBeDates))) return { numbers, hasDecimalPoint: false };
  const mark = asked === "text" ? "." : (options.decimal ?? ".");
  return values.map((value) => (typeof value === "number" ? String(value).replace(".", mark) : textOf(value)));
}

/** Binary numbers have no spelling, but for whole ones with more digits than a float holds. */
function rereadOf({ values, dates, tokens }: RawColumn, content: Content, options: ReadOptions): Reread | undefined {
  const isNumbers = "numbers" in content;
  if (dates || (!tokens && !values.some(isNumbers ? isLongInteger : isSpelt))) return undefined;
  const mark = isNumbers ? "." : (options.decimal ?? ".");
  return () => {
    const tokenAt = values.some((value) => typeof value === "number") ? tokens?.() : undefined;
    return (row) => {
      const value = values[row];
      if (typeof value !== "number") return textOf(value);
      const token = tokenAt?.(row) ?? String(value);
      return mark === "." ? token : token.replace(".", mark);
    };
  };
}

const isLongInteger = (value: unknown) => typeof value === "bigint" && !Number.isSafeInteger(Number(value));
const isSpelt = (value: unknown) => typeof value === "string" || isLongInteger(value);

/** Undefined unless each value is a finite number or missing. */
function numbersOf(values: readonly unknown[]): Float64Array | undefined {
  const numbers = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null || value === "") numbers[row] = Number.NaN;
    else if (typeof value === "bigint") numbers[row] = Number(value);
    else if (typeof value === "number" && Math.abs(value) !== Infinity) numbers[row] = value;
    else return undefined;
  }
  return numbers;
}

function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "").trim();
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? Number(inner) : inner));
}
