import type { Problem, Span } from "@plotwright/diagnostics";
import { guessHeader, isProse, isValue, kindOf } from "../header.ts";
import { filledLength, isUnitsRow } from "../header-rows.ts";
import { markersOf, withoutMarkers } from "../missing.ts";
import { isNumber } from "../number.ts";
import { Refusal } from "../refusal.ts";
import { FOOTER_ROWS, findBottom, findTop, rowsToEnd, TOTALS } from "../table-bounds.ts";
import type { TextOptions } from "../text-options.ts";
import { delimiterName, openCsv, type SampleRecord, sampleOf } from "./dialect.ts";
import { type Csv, type CsvRecord, eachRecord, eachSplit, isBareComment, upTo, wordsOf } from "./records.ts";
import { lineAt, lineEnd, lineStart, Scanner, SPACES, textOf } from "./scanner.ts";

/** Where the table is in the text. */
export interface Layout {
  /** As far as the last row. */
  readonly csv: Csv;
  /** The header, or without one the first row. It sets the number of columns. */
  readonly first: CsvRecord;
  /** Empty without a header. */
  readonly names: readonly string[];
  /** Whether the header lacks a cell for the first column. */
  readonly hasRowNames: boolean;
  /** A header above values, which files that were joined end to end repeat. */
  readonly heading?: Uint8Array;
  /** The offset of the first row of data. */
  readonly from: number;
  readonly notes: string[];
  readonly warnings: Problem[];
}

export const emptyRefusal = (message: string) =>
  new Refusal("empty-data", message, "Check that the step that writes this file ran to its end.");

const MOST_LISTED = 8;

/** Takes a span of the text for one table, with any titles above it and notes below. */
export function findLayout(bytes: Uint8Array, span: Span, options: TextOptions): Layout {
  const whole = openCsv(bytes, span, options);
  if (!options.maxRows) return layoutOf(whole, options);

  // What follows a short table must not decide its delimiter or its header.
  const next = sampleOf(whole)[options.maxRows + 1];
  const ofTop = next ? openCsv(bytes, { ...span, end: next.start }, options).delimiter : whole.delimiter;
  for (const delimiter of new Set([ofTop, whole.delimiter])) {
    const sample = sampleOf({ ...whole, delimiter });
    const count = rowsToEnd(sample, options.maxRows, options);
    if (count) return layoutOf({ ...whole, delimiter }, options, sample.slice(0, count));
  }
  return layoutOf(whole, options);
}

export function layoutOf(csv: Csv, options: TextOptions, given = sampleOf(csv)): Layout {
  if (given.length === 0) throw emptyRefusal("The file holds no data.");
  const { bytes } = csv;
  const hasRowNames = options.header !== false && lacksCorner(csv, given);
  const sample = hasRowNames ? given.with(0, { ...given[0], cells: ["", ...given[0].cells] }) : given;
  const markers = markersOf(options);
  const judged =
    markers.length > 0 ? sample.map((record) => ({ ...record, cells: withoutMarkers(record.cells, markers) })) : sample;
  const asked = hasRowNames ? { header: true, skipRows: 0 } : options;
  const { titles, header, headerRows, hasUnits, names: joined, warning } = findTop(judged, asked);
  const top = sample[titles];
  const bodyIndex = titles + headerRows + Number(hasUnits);
  const body = judged.slice(bodyIndex).map(({ cells }) => cells);
  const commented =
    options.header === false || (header && !options.header) ? undefined : commentedHeader(csv, top, body);
  const isCommented = commented !== undefined && (!header || !findTop(judged, { skipRows: options.skipRows }).header);
  const first = isCommented ? commented : { ...top, cells: joined ?? top.cells };
  const from = header && !isCommented ? sample[bodyIndex - 1].end : top.start;

  const tail = tailOf(csv, from);
  const found = findBottom(tail, body);
  const end = options.maxRows && endOfRows(csv, from, options.maxRows, first.cells.length);
  const endsEarly = end && end <= (tail[tail.length - found.notes - Number(found.hasTotals)]?.start ?? bytes.length);
  const bottom = endsEarly ? { notes: 0, hasTotals: false } : found;
  const footer = tail.slice(tail.length - bottom.notes - Number(bottom.hasTotals));
  const spanOf = ({ start }: CsvRecord) => {
    const last = lineEnd(bytes, start);
    return { start, end: bytes[last - 1] === 13 ? last - 1 : last };
  };
  const quote = ({ start }: CsvRecord) => `\`${lineAt(bytes, start).slice(0, 60).trim()}\``;
  const skipped = (where: string, records: readonly CsvRecord[]) =>
    records.length > MOST_LISTED
      ? [
          `Skipped ${where} the table: ${records.length} lines, from ${quote(records[0])} to ${quote(records[records.length - 1])}.`,
        ]
      : records.map((record) => `Skipped ${where} the table: ${quote(record)}.`);
  const headings = isCommented ? [first] : sample.slice(titles, titles + headerRows);
  const notes = [
    first.cells.length > 1 ? `Cells are separated by ${delimiterName(csv.delimiter)}.` : "There is one column.",
    ...(csv.hashes ? csv.comments.map((mark) => `Lines that start with \`${mark}\` are comments.`) : []),
    ...skipped("above", sample.slice(0, titles)),
    headings.length > 0 ? `The header is ${headings.map(quote).join(" and ")}.` : "There is no header.",
    ...(hasRowNames ? ["The header is one cell short, so the first column holds the names of the rows."] : []),
    ...(hasUnits ? [`Skipped as units: ${quote(sample[bodyIndex - 1])}.`] : []),
    ...skipped("below", footer),
  ];
  const warnings = [
    ...(warning && !isCommented ? [{ ...warning, span: spanOf(top) }] : []),
    ...(bottom.hasTotals ? [{ ...TOTALS, span: spanOf(footer[0]) }] : []),
  ];
  const names = isCommented || header ? first.cells : [];
  // What follows the last row is cut off, so that not even a stray quote in it is seen.
  const kept = upTo(csv, endsEarly ? end : (footer[0]?.start ?? bytes.length));
  const mayRecur = header && !isCommented && !warning && !top.cells.some(isValue) && body[0]?.some(isValue);
  const heading = mayRecur ? bytes.subarray(top.start, top.end) : undefined;
  return { csv: kept, first, names, heading, hasRowNames, from, notes, warnings };
}

/** R writes no cell above the names of its rows. A decimal comma makes a cell too many as well, so the signs must be plain. */
function lacksCorner({ bytes, delimiter }: Csv, [top, ...rows]: readonly SampleRecord[]): boolean {
  const width = top.cells.length + 1;
  if (
    rows.length === 0 ||
    rows[0].followsBlank ||
    rows.some(({ cells }) => filledLength(cells) !== width || cells.length !== width)
  )
    return false;
  const names = rows.map(({ cells }) => cells[0]);
  if (new Set(names).size < names.length || top.cells.includes("")) return false;
  // A single word could be a title.
  if ([top, ...rows].every(({ start }) => bytes[start] === 34))
    return width > 2 || !rows[0].cells.every((cell) => kindOf(cell) === "text");
  const areNames =
    names.every((name, row) => name === String(row + 1)) || names.every((name) => kindOf(name) === "text");
  const startsWithData = rows[0].cells.slice(1).some(isValue) && !guessHeader(rows.map(({ cells }) => cells)).header;
  return (
    delimiter !== "," && width > 2 && areNames && startsWithData && !top.cells.some(isValue) && !isProse(top.cells)
  );
}

/** The offset after so many rows. Undefined if there are fewer. */
function endOfRows(csv: Csv, from: number, count: number, width: number): number | undefined {
  let left = count;
  let last: number | undefined;
  eachRecord(csv, from, ({ cells, start, end }) => {
    if (width === 1 || (filledLength(cells) > 0 && !isBareComment(csv, cells, start))) left--;
    if (left === 0) last = end;
    return left === 0;
  });
  return last;
}

/** The last records, as far back as each is a line of its own. */
function tailOf(csv: Csv, from: number): SampleRecord[] {
  const tail: SampleRecord[] = [];
  const part = csv.parts[csv.parts.length - 1];
  const parts = [part];
  const [oneLine, scanner] = [{ ...csv, parts }, new Scanner(csv)];
  for (let { end } = part; end > Math.max(from, part.start) && tail.length < FOOTER_ROWS; ) {
    const line = { start: lineStart(csv.bytes, end), end };
    end = line.start;
    if (textOf(csv.bytes, line.start, line.end).split('"').length % 2 === 0) break;
    try {
      parts[0] = line;
      eachSplit(oneLine, scanner, 0, (start, stop) => {
        const cells = scanner.cells();
        if (filledLength(cells) > 0) tail.unshift({ cells, start, end: stop });
        else if (tail.length > 0) tail[0].followsBlank = true;
      });
    } catch (error) {
      if (error instanceof Refusal) break;
      throw error;
    }
  }
  return tail;
}

/** NumPy and many instruments write the header as the last comment, but for units or a rule: `# time,value`. */
function commentedHeader(csv: Csv, first: CsvRecord, body: readonly (readonly string[])[]): CsvRecord | undefined {
  const { bytes, delimiter } = csv;
  const scanner = new Scanner(csv);
  let units: CsvRecord | undefined;
  for (let start = first.start; start > csv.top; ) {
    const end = start;
    start = lineStart(bytes, end);
    if (lineAt(bytes, start) === "") continue;
    const after = scanner.commentAt(start);
    // After `@` comes a command.
    if (after < 0 || bytes[after - 1] === 64) break;
    const line = lineAt(bytes, after);
    if (/^[\s#=-]*$/.test(line)) continue;
    const cells = namesIn(line, delimiter, first.cells.length);
    const fits = cells.length === first.cells.length && (cells.length > 1 || !cells[0].includes(" "));
    if (!fits || cells.some((cell) => isNumber(cell) || /"|:$/.test(cell))) break;
    if (line.trim() === cells.join(" ") && isProse(cells)) break;
    if (units || !isUnitsRow(cells, body)) return { cells, start, end };
    units = { cells, start, end };
  }
  return units;
}

function namesIn(line: string, delimiter: string, width: number): string[] {
  const ways = [
    line.split(delimiter === SPACES ? /\s{2,}|\t|,/ : delimiter).map((cell) => cell.trim()),
    ...(/\s/.test(delimiter) ? [line.trim().split(/\s{2,}|\t/), wordsOf(line)] : []),
  ];
  return ways.find((names) => names.length === width && (delimiter !== SPACES || !names.includes(""))) ?? [];
}
