import type { Problem, Span } from "@plotwright/diagnostics";
import { Collector } from "../collector.ts";
import { typeColumn } from "../column.ts";
import { type Evidence, evidenceOf, settleDecimal } from "../decimal.ts";
import { Refusal } from "../refusal.ts";
import type { Column, ReadOptions } from "../table.ts";
import { openCsv } from "./dialect.ts";
import { eachRow, emptyRefusal, findLayout, type Layout } from "./layout.ts";
import { cellSpan, filledLength } from "./records.ts";

export interface CsvTable {
  columns: Column[];
  rowCount: number;
  spanOf(row: number, column: number): Span;
}

export function readCsv(text: string, options: ReadOptions, warn: (problem: Problem) => void): CsvTable {
  const layout = findLayout(openCsv(text, options), options.header, warn);
  const { contents, evidence, rowCount } = collect(layout, options.decimal !== ",");
  if (rowCount === 0) throw emptyRefusal("The file has a header but no rows.");
  const spanOf = cellFinder(layout);

  const columns = contents.map((content, index): Column => {
    const name = layout.names[index] || `column ${index + 1}`;
    if (content instanceof Float64Array) return { name, type: "number", values: content };
    if (options.decimal) return typeColumn(name, content, options.decimal);
    const { mark, doubtfulRow } = settleDecimal(evidence[index], evidence, layout.csv.delimiter);
    if (doubtfulRow !== undefined) throw ambiguousNumber(content[doubtfulRow], spanOf(doubtfulRow, index));
    return typeColumn(name, content, mark);
  });
  return { columns, rowCount, spanOf };
}

/** Each column as numbers where its cells are plainly that, else as their text. */
function collect(layout: Layout, tryNumbers: boolean) {
  const collectors = layout.first.cells.map(() => new Collector(tryNumbers));
  let rowCount = 0;
  // Trailing separators make columns with neither a name nor a value, which are left out.
  let width = filledLength(layout.first.cells);
  eachRow(layout, (cells) => {
    rowCount++;
    if (width < collectors.length) width = Math.max(width, filledLength(cells));
    for (let index = 0; index < collectors.length; index++) collectors[index].add(cells[index] ?? "");
  });

  const again: [index: number, cells: string[]][] = [];
  const contents = collectors.slice(0, width).map((collector, index) => {
    const content = collector.numbers() ?? collector.cells;
    if (content) return content;
    const cells: string[] = [];
    again.push([index, cells]);
    return cells;
  });
  if (again.length > 0) {
    eachRow(layout, (row) => {
      for (const [index, cells] of again) cells.push(row[index] ?? "");
    });
  }

  const evidence = contents.map((content, index): Evidence => {
    if (!(content instanceof Float64Array)) return evidenceOf(content);
    return { mark: collectors[index].hasDecimalPoint ? "." : undefined, numeric: true, grouped: false, doubts: {} };
  });
  return { contents, evidence, rowCount };
}

/** Reads the text again on the first request, so a file without problems pays nothing for positions. */
function cellFinder(layout: Layout): CsvTable["spanOf"] {
  const starts: number[] = [];
  return (row, column) => {
    if (starts.length === 0) eachRow(layout, (_, start) => starts.push(start));
    return cellSpan(layout.csv, starts[row] ?? layout.first.start, column);
  };
}

function ambiguousNumber(cell: string, span: Span): Refusal {
  const [mark, other] = cell.includes(",") ? [",", "."] : [".", ","];
  const [small, large] = [cell.replace(mark, "."), cell.replace(mark, "")];
  return new Refusal(
    "ambiguous-number",
    `\`${cell}\` could be ${small} or ${large}, and the rest of the file does not settle which.`,
    `On the data source, set \`decimal: "${mark}"\` for ${small}, or \`decimal: "${other}"\` for ${large}.`,
    span,
  );
}
