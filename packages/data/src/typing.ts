import { likelyName, type Problem } from "@plotwright/diagnostics";
import { type ColumnRules, type TypedColumn, typeColumn } from "./column.ts";
import { type DateOrder, dateFormatOf } from "./dates/pattern.ts";
import { type DateRules, dayIn } from "./dates/read-dates.ts";
import { splitDate } from "./dates/spelling.ts";
import { zoneNamed } from "./dates/zone.ts";
import { type Evidence, evidenceOf, settleDecimal } from "./decimal.ts";
import { undress } from "./dressed-number.ts";
import { OptionRefusal } from "./formats/faults.ts";
import { isMissing, markersOf, withoutMarkers } from "./missing.ts";
import { type DecimalMark, parseNumber } from "./number.ts";
import { type Reread, withSpellings } from "./number-spellings.ts";
import type { Column } from "./table.ts";
import type { CellOptions } from "./text-options.ts";

/** A column as it was found: its cells' text, or numbers that can be read in only one way. */
export type Content =
  readonly string[] | { numbers: Float64Array; hasDecimalPoint: boolean; hasDecimalComma?: boolean };

interface Findings {
  /** What was detected, as short sentences. */
  note(sentence: string): void;
  /** A problem at a cell of the table; row -1 is the header. An error refuses the file. */
  report(problem: Problem, row: number, column: number): void;
}

const ORDERS = { dmy: "day first", mdy: "month first", ymd: "year first" };

/**
 * Gives each column its type. What one column leaves open, the others may settle.
 * `rereads` has a gap for a column whose numbers have no spelling of their own.
 */
export function typeColumns(
  header: readonly string[],
  found: readonly Content[],
  options: CellOptions & { delimiter?: string },
  findings: Findings,
  rereads: readonly (Reread | undefined)[],
): Column[] {
  const { columnNames } = options;
  if (columnNames && columnNames.length !== found.length) {
    const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;
    const message = `\`columnNames\` has ${count(columnNames.length, "name")}, but the table has ${count(found.length, "column")}.`;
    const hint = "Give a name for each column. `plotwright data` shows how the file is read.";
    throw new OptionRefusal("columnNames", "length-mismatch", message, hint);
  }
  const names = found.map((_, index) => (columnNames ?? header)[index] || `column ${index + 1}`);
  const markers = markersOf(options);
  const contents = found.map((content) => ("numbers" in content ? content : withoutMarkers(content, markers)));
  const dates: DateRules = options.dateFormat === undefined ? {} : dateFormatOf(options.dateFormat);
  if (options.timeZone) dates.zone = zoneNamed(options.timeZone);
  const types = askedTypes(names, contents, options, dates, findings);
  const evidence = contents.map((content, index): Evidence => {
    if (!("numbers" in content)) return evidenceOf((types[index] ?? "number") === "number" ? content : []);
    return {
      mark: content.hasDecimalPoint ? "." : content.hasDecimalComma ? "," : undefined,
      numeric: true,
      grouped: false,
      doubts: {},
    };
  });

  const witnesses = [".", ","].flatMap((mark) => evidence.find((one) => one.numeric && one.mark === mark) ?? []);
  const decimals: (DecimalMark | undefined)[] = [];
  const typed = contents.map((content, index): TypedColumn => {
    const name = names[index];
    if ("numbers" in content && content.hasDecimalComma) findings.note(`\`${name}\` has decimal commas.`);
    if ("numbers" in content) return { column: { name, type: "number", values: content.numbers } };
    const rules: ColumnRules = { decimal: options.decimal, dates, type: types[index] };
    if (!options.decimal) {
      const { mark, doubtfulRow } = settleDecimal(evidence[index], witnesses, options.delimiter ?? ",");
      if (doubtfulRow !== undefined) findings.report(ambiguousNumber(content[doubtfulRow]), doubtfulRow, index);
      rules.decimal = mark;
    }
    decimals[index] = rules.decimal;
    const result = typeColumn(name, content, rules);
    const hasCommas = rules.decimal === "," && result.column.type === "number" && content.some((it) => /,/.test(it));
    if (hasCommas) findings.note(`\`${name}\` has decimal commas.`);
    return result;
  });

  const settled = new Set(typed.flatMap(({ dates }) => (dates?.order && !dates.doubt ? [dates.order] : [])));
  const [order] = settled;
  const seen = new Set<string>();
  for (const name of new Set(names.filter((name) => seen.size === seen.add(name).size))) {
    findings.note(`Several columns are called \`${name}\`; choose one by its place, as in \`{column: 2}\`.`);
  }
  const columns = typed.map((first, index) => {
    const cells = contents[index];
    if ("numbers" in cells) return withoutSentinels(first.column, markers);
    const isSettled = settled.size === 1 && first.dates?.doubt?.orders.includes(order);
    const result = isSettled ? typeColumn(names[index], cells, { type: "date", dates: { ...dates, order } }) : first;
    explain(result, cells, options, findings.note, (problem, row) => findings.report(problem, row, index));
    if (types[index] && result.column.type === "text" && result.column.mixed) {
      const { expected, badRows } = result.column.mixed;
      const message = `\`${cells[badRows[0]]}\` in the column \`${names[index]}\` is not a ${expected}.`;
      const hint = `Correct the cell, list it under \`missing\`, or set \`${expected === "date" ? "dateFormat" : "decimal"}\`.`;
      findings.report({ severity: "error", code: "bad-cell", message, hint }, badRows[0], index);
    }
    return withoutSentinels(result.column, markers);
  });
  return columns.map((column, index) => withSpellings(column, rereads[index], decimals[index]));
}

/** A marker such as -999 also stands for `-999.0`. */
export function withoutSentinels(column: Column, markers: readonly string[]): Column {
  const sentinels = markers.flatMap((marker) => parseNumber(marker) ?? []);
  if (column.type !== "number" || sentinels.length === 0) return column;
  return { ...column, values: column.values.map((value) => (sentinels.includes(value) ? Number.NaN : value)) };
}

function askedTypes(
  names: readonly string[],
  contents: readonly Content[],
  { types = {}, isOneOfSeveral }: CellOptions,
  { split, isCount }: DateRules,
  { report }: Findings,
): (Column["type"] | undefined)[] {
  const asked: (Column["type"] | undefined)[] = names.map(() => undefined);
  const fold = (name: string) => name.trim().normalize().toLowerCase();
  for (const [key, type] of Object.entries(types)) {
    const matches = (name: string) => (names.includes(key) ? name === key : fold(name) === fold(key));
    for (const [index, name] of names.entries()) if (matches(name)) asked[index] = type;
    if (isOneOfSeveral || names.some(matches)) continue;
    const likely = likelyName(key, names);
    const hint = likely ? `Did you mean \`${likely}\`?` : `The columns are \`${names.join("`, `")}\`.`;
    const message = `\`types\` names the column \`${key}\`, which the file does not have.`;
    report({ severity: "error", code: "unknown-column", message, hint }, -1, 0);
  }
  if (!split || asked.includes("date") || (isOneOfSeveral && Object.values(types).includes("date"))) return asked;
  if (isCount) {
    const message = "This `dateFormat` could apply to any column of numbers.";
    const hint = `Say which holds the dates, as in \`types: {${names[0]}: date}\`.`;
    report({ severity: "error", code: "bad-date-format", message, hint }, -1, 0);
    return asked;
  }
  // A pattern such as `YYYYMMDD` claims cells that would pass for numbers.
  return contents.map((content, index) => {
    const cells = "numbers" in content ? [] : content.filter((cell) => !isMissing(cell));
    const isDate = (cell: string) => {
      const date = split(cell);
      return date !== undefined && !Number.isNaN(dayIn(date, "ymd"));
    };
    return asked[index] ?? (cells.filter(isDate).length * 2 > cells.length ? "date" : undefined);
  });
}

function explain(
  { column: { name }, dates, symbol, isIdentifiers }: TypedColumn,
  cells: readonly string[],
  options: CellOptions,
  note: Findings["note"],
  report: (problem: Problem, row: number) => void,
): void {
  if (symbol) note(`\`${name}\` is in ${symbol}: its numbers are as written, without the sign.`);
  if (isIdentifiers) note(`\`${name}\` is text, to keep its leading zeros; \`types\` can make it numbers.`);
  if (!dates) return;
  const { doubt, order, shortYearRow, repeatedRow } = dates;
  if (doubt) report(ambiguousDate(cells[doubt.row], doubt.orders), doubt.row);
  else if (order) note(`\`${name}\` has the ${ORDERS[order]}.`);
  if (shortYearRow !== undefined && !doubt && !options.dateFormat) {
    const message = `\`${cells[shortYearRow]}\` has a year of two digits, which is taken to be from 1969 to 2068.`;
    const hint = "Write years in full, or set `dateFormat` on the data source to accept this.";
    report({ severity: "warning", code: "two-digit-year", message, hint }, shortYearRow);
  }
  if (repeatedRow !== undefined) {
    const message = `The clocks of ${options.timeZone} show \`${cells[repeatedRow]}\` twice, and the first time is taken.`;
    const hint = "Write the offset after the time, as in `+01:00`.";
    report({ severity: "warning", code: "ambiguous-time", message, hint }, repeatedRow);
  }
}

function ambiguousNumber(cell: string): Problem {
  const { digits } = undress(cell);
  const [mark, other] = digits.includes(",") ? [",", "."] : [".", ","];
  const [small, large] = [digits.replace(mark, "."), digits.replace(mark, "")];
  return {
    severity: "error",
    code: "ambiguous-number",
    message: `\`${cell}\` could be ${small} or ${large}, and the rest of the file does not settle which.`,
    hint: `On the data source, set \`decimal: "${mark}"\` for ${small}, or \`decimal: "${other}"\` for ${large}.`,
  };
}

function ambiguousDate(cell: string, orders: readonly DateOrder[]): Problem {
  const date = splitDate(cell);
  const days = orders.map((order) => date && new Date(dayIn(date, order)).toISOString().slice(0, 10));
  const cures = orders.map((order, index) => `\`dateFormat: ${order}\` (${ORDERS[order]}) for ${days[index]}`);
  return {
    severity: "error",
    code: "ambiguous-date",
    message: `\`${cell}\` could be ${days.join(" or ")}, and the rest of the file does not settle which.`,
    hint: `On the data source, set ${cures.join(", or ")}.`,
  };
}
