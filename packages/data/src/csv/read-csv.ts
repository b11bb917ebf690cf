import type { Problem, Span } from "@plotwright/diagnostics";
import { Collector } from "../collector.ts";
import { type DataLimits, limitCells } from "../formats/limits.ts";
import type { Reread } from "../number-spellings.ts";
import type { ColumnPadding } from "../padding.ts";
import { Refusal } from "../refusal.ts";
import type { Column } from "../table.ts";
import { filledLength } from "../table-bounds.ts";
import type { TextOptions } from "../text-options.ts";
import { type Content, typeColumns } from "../typing.ts";
import { emptyRefusal, findLayout, type Layout } from "./layout.ts";
import { cellSpan } from "./records.ts";
import { eachRow } from "./rows.ts";

export interface CsvTable {
  columns: Column[];
  rowCount: number;
  hasNames: boolean;
  notes: string[];
  warnings: Problem[];
}

/** Reads any delimited text, through the parser library. */
export function readCsv(text: string, options: TextOptions): CsvTable {
  const layout = findLayout(text, options);
  const { names, notes, warnings, csv } = layout;
  const { contents, rowCount, isCounts, paddings } = collect(
    layout,
    options.decimal !== "," && !options.types && !options.dateFormat,
    options.limits,
  );
  if (rowCount === 0) throw emptyRefusal("The file has a header but no rows.");
  const spanOf = cellFinder(layout);
  const report = (problem: Problem, row: number, column: number) => {
    const { severity, code, message, hint = "" } = problem;
    if (severity === "error") throw new Refusal(code, message, hint, spanOf(row, column));
    warnings.push({ ...problem, span: spanOf(row, column) });
  };
  const note = (sentence: string) => notes.push(sentence);
  const rereads = contents.map((_, index) =>
    isCounts[index] ? undefined : rereadOf(text, options, index, paddings[index]),
  );
  const columns = typeColumns(names, contents, { ...options, delimiter: csv.delimiter }, { note, report }, rereads);
  return { columns, rowCount, hasNames: (options.columnNames ?? names).length > 0, notes, warnings };
}

/** Each column as numbers where its cells are plainly that, else as their text. */
function collect(layout: Layout, tryNumbers: boolean, limits?: DataLimits) {
  const collectors = layout.first.cells.map(() => new Collector(tryNumbers));
  let rowCount = 0;
  // Trailing separators make columns with neither a name nor a value, which are left out.
  let width = filledLength(layout.first.cells);
  eachRow(layout, (cells) => {
    limitCells(++rowCount * collectors.length, limits);
    if (width < collectors.length) width = Math.max(width, filledLength(cells));
    for (let index = 0; index < collectors.length; index++) collectors[index].add(cells[index] ?? "");
  });

  const again: [index: number, cells: string[]][] = [];
  const contents = collectors.slice(0, width).map((collector, index): Content => {
    const numbers = collector.numbers();
    if (numbers) return { numbers, hasDecimalPoint: collector.hasDecimalPoint };
    if (collector.cells) return collector.cells;
    const cells: string[] = [];
    again.push([index, cells]);
    return cells;
  });
  if (again.length > 0) {
    eachRow(layout, (row) => {
      for (const [index, cells] of again) cells.push(row[index] ?? "");
    });
  }
  const isCounts = contents.map((content, index) => "numbers" in content && collectors[index].hasOnlyCounts);
  return { contents, rowCount, isCounts, paddings: collectors.map(({ padding }) => padding) };
}

/** Holds only the text, so that the cells of the first reading can be freed. */
function rereadOf(text: string, options: TextOptions, column: number, padding: ColumnPadding): Reread {
  const reread = () => {
    const cells: string[] = [];
    eachRow(findLayout(text, options), (row) => cells.push(row[column] ?? ""));
    return (row: number) => cells[row];
  };
  return Object.assign(reread, { padding: () => padding.decimals });
}

/** Reads the text again on the first request, so a file without problems pays nothing for positions. */
export function cellFinder(layout: Layout): (row: number, column: number) => Span {
  const starts: number[] = [];
  return (row, column) => {
    if (starts.length === 0) eachRow(layout, (_, start) => starts.push(start));
    return cellSpan(layout.csv, starts[row] ?? layout.first.start, column);
  };
}
