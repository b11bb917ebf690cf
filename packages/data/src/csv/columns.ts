import type { Problem } from "@plotwright/diagnostics";
import { typeColumn } from "../column.ts";
import { looksLikeDate } from "../dates/spelling.ts";
import { isMissing, markersOf } from "../missing.ts";
import { looksLikeNumber } from "../number.ts";
import { type Reread, withSpellings } from "../number-spellings.ts";
import { once } from "../once.ts";
import { Padding } from "../padding.ts";
import { Refusal } from "../refusal.ts";
import { type Column, indexesOfName } from "../table.ts";
import type { TextOptions } from "../text-options.ts";
import { type Content, typeColumns, withoutSentinels } from "../typing.ts";
import { distinctCells, plainDates, plainNumbers } from "./plain-cells.ts";
import type { Rows } from "./rows.ts";

/** With `column` if its own cells settle how it is read. `content` is what it can tell the others. */
interface Found {
  readonly content: Content;
  readonly column?: Column;
}

const TELLS_NOTHING: Content = { numbers: new Float64Array(0), hasDecimalPoint: false };

/** The columns of a table, each converted on first need. */
export class Columns {
  readonly names: readonly string[];
  private readonly rows: Rows;
  private readonly options: TextOptions;
  private readonly markers: string[];
  /** Those that `types` names. */
  private readonly asked: Set<number>;
  private readonly found: Found[] = [];

  constructor(rows: Rows, options: TextOptions) {
    const given = options.columnNames ?? rows.layout.names;
    this.names = Array.from({ length: rows.width }, (_, index) => given[index] || `column ${index + 1}`);
    this.rows = rows;
    this.options = options;
    this.markers = markersOf(options);
    const named = this.names.map((name) => ({ name }));
    this.asked = new Set(Object.keys(options.types ?? {}).flatMap((name) => indexesOfName(named, name)));
  }

  /** Types them together, since what one leaves open another may settle. Throws at a fault of the options. */
  readonly all = once(() => {
    const { rows, names } = this;
    const found = names.map((_, index) => this.find(index));
    const notes: string[] = [];
    const problems = new Map<number, Problem[]>();
    const report = (problem: Problem, row: number, column: number) => {
      const span = rows.spanOf(row, column);
      if (row < 0) throw new Refusal(problem.code, problem.message, problem.hint ?? "", span);
      problems.set(column, [...(problems.get(column) ?? []), { ...problem, span }]);
    };
    const typed = typeColumns(
      names,
      found.map(({ content }) => content),
      { ...this.options, delimiter: rows.layout.csv.delimiter },
      { note: (sentence) => notes.push(sentence), report },
      found.map(({ column }, index) => (column ? undefined : this.reread(index))),
    );
    return { columns: typed.map((column, index) => found[index].column ?? column), notes, problems };
  });

  one(index: number): { column: Column; problems: readonly Problem[] } {
    const { column } = this.find(index);
    if (column) return { column, problems: [] };
    const { columns, problems } = this.all();
    return { column: columns[index], problems: problems.get(index) ?? [] };
  }

  private find(index: number): Found {
    const isPlain = !this.asked.has(index) && this.options.dateFormat === undefined;
    this.found[index] ??= (isPlain && (this.numbers(index) ?? this.dates(index))) || this.words(index, isPlain);
    return this.found[index];
  }

  /** Without such a cell, and without semicolons, nothing can make `1.234` a thousand. */
  private readonly mayHaveCommas = once(() => {
    const { csv, from } = this.rows.layout;
    return csv.delimiter === ";" || csv.bytes.includes((csv.delimiter === "," ? '"' : ",").charCodeAt(0), from);
  });

  private numbers(index: number): Found | undefined {
    const { rows, options } = this;
    const read =
      plainNumbers(rows, index, options.decimal ?? ".") ??
      (options.decimal ? undefined : plainNumbers(rows, index, ","));
    if (!read) return undefined;
    const { values, mark, hasMark, isSure, areCounts } = read;
    if (hasMark && !isSure && !options.decimal && (mark === "," || this.mayHaveCommas())) return undefined;
    if (mark === "," && this.markers.some((marker) => /[.,]/.test(marker))) return undefined;
    const column = withoutSentinels({ name: this.names[index], type: "number", values }, this.markers);
    return {
      content: { ...TELLS_NOTHING, hasDecimalPoint: isSure && mark === ".", hasDecimalComma: hasMark && mark === "," },
      column: withSpellings(column, areCounts ? undefined : this.reread(index), mark),
    };
  }

  private dates(index: number): Found | undefined {
    // A marker could be a date, which only its text shows.
    const read = !this.options.timeZone && !this.markers.some(looksLikeDate) && plainDates(this.rows, index);
    return read ? { content: TELLS_NOTHING, column: { name: this.names[index], type: "date", ...read } } : undefined;
  }

  private words(index: number, isPlain: boolean): Found {
    const { cells, codes } = distinctCells(this.rows, index);
    const name = this.names[index];
    const isName = (cell: string) =>
      !this.markers.includes(cell) && !(/[\d０-９]/.test(cell) && (looksLikeNumber(cell) || looksLikeDate(cell)));
    const typed = isPlain && cells.every(isName) ? typeColumn(name, cells, {}).column : undefined;
    if (typed?.type !== "text" || typed.mixed) return { content: byRow(codes, cells, "") };

    const places = new Map<string, number>();
    const placeOf = typed.values.map((word) =>
      word === null ? NaN : (places.get(word) ?? places.set(word, places.size).size - 1),
    );
    if (places.size < cells.length) for (let row = 0; row < codes.length; row++) codes[row] = placeOf[codes[row]];
    const words = [...places.keys()];
    const values = once(() => byRow(codes, words, null));
    const column: Column = this.options.defersColumns
      ? {
          name,
          type: "text",
          coded: { values: codes, words },
          get values() {
            return values();
          },
        }
      : { name, type: "text", values: values() };
    return { content: TELLS_NOTHING, column };
  }

  private reread(index: number): Reread {
    const { rows } = this;
    const cellAt = (row: number) => rows.cell(row, index).text();
    const padding = () => {
      const found = new Padding();
      for (let row = 0; row < rows.count; row++) {
        const cell = cellAt(row);
        if (!isMissing(cell) && !found.add(cell)) break;
      }
      return found.decimals;
    };
    return Object.assign(() => cellAt, { padding });
  }
}

function byRow<Gap>(codes: Float64Array, cells: readonly string[], gap: Gap): (string | Gap)[] {
  const all = new Array<string | Gap>(codes.length);
  for (let row = 0; row < codes.length; row++) all[row] = codes[row] >= 0 ? cells[codes[row]] : gap;
  return all;
}
