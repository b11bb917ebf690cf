import type { Problem } from "@plotwright/diagnostics";
import { markersOf, withoutMarkers } from "../missing.ts";
import { isNumber } from "../number.ts";
import { Refusal } from "../refusal.ts";
import { FOOTER_ROWS, filledLength, findBottom, findTop, isUnitsRow, rowsToEnd, TOTALS } from "../table-bounds.ts";
import type { TextOptions } from "../text-options.ts";
import { delimiterName, openCsv, type SampleRecord, sampleOf } from "./dialect.ts";
import { COMMENT, type Csv, type CsvRecord, cellSpan, eachRecord, isBareComment } from "./records.ts";
import { SPACES, wordsOf } from "./words.ts";

/** Where the table is in the text. */
export interface Layout {
  readonly csv: Csv;
  /** The header, or without one the first row. It sets the number of columns. */
  readonly first: CsvRecord;
  /** Empty without a header. */
  readonly names: readonly string[];
  /** The offsets between which the rows of data start. */
  readonly from: number;
  readonly to: number;
  readonly notes: string[];
  readonly warnings: Problem[];
}

export const emptyRefusal = (message: string) =>
  new Refusal("empty-data", message, "Check that the step that writes this file ran to its end.");

export function findLayout(text: string, options: TextOptions): Layout {
  const { csv, sample } = options.maxRows ? openToEnd(text, options.maxRows, options) : open(text, options);
  if (sample.length === 0) throw emptyRefusal("The file holds no data.");
  const markers = markersOf(options);
  const judged = sample.map((record) => ({ ...record, cells: withoutMarkers(record.cells, markers) }));
  const { titles, header, hasUnits, warning } = findTop(judged, options);
  const top = sample[titles];
  const bodyIndex = titles + Number(header) + Number(hasUnits);
  const body = judged.slice(bodyIndex).map(({ cells }) => cells);
  const commented =
    options.header === false || (header && !options.header) ? undefined : commentedHeader(csv, top, body);
  const isCommented = commented !== undefined && (!header || !findTop(judged, { skipRows: options.skipRows }).header);
  const first = isCommented ? commented : top;
  const from = header && !isCommented ? endOf(csv, sample[bodyIndex - 1]) : top.start;

  const tail = tailOf(csv, from);
  const found = findBottom(tail, body);
  const end = options.maxRows && endOfRows(csv, from, options.maxRows, first.cells.length);
  const endsEarly = end && end <= (tail[tail.length - found.notes - Number(found.hasTotals)]?.start ?? text.length);
  const bottom = endsEarly ? { notes: 0, hasTotals: false } : found;
  const footer = tail.slice(tail.length - bottom.notes - Number(bottom.hasTotals));
  const spanOf = ({ start }: CsvRecord) => ({ start, end: text.indexOf("\n", start) });
  const quote = (record: CsvRecord) => `\`${text.slice(record.start, spanOf(record).end).slice(0, 60).trim()}\``;
  const notes = [
    first.cells.length > 1 ? `Cells are separated by ${delimiterName(csv.delimiter)}.` : "There is one column.",
    ...sample.slice(0, titles).map((record) => `Skipped above the table: ${quote(record)}.`),
    isCommented || header ? `The header is ${quote(first)}.` : "There is no header.",
    ...(hasUnits ? [`Skipped as units: ${quote(sample[titles + 1])}.`] : []),
    ...footer.map((record) => `Skipped below the table: ${quote(record)}.`),
  ];
  const warnings = [
    ...(warning && !isCommented ? [{ ...warning, span: spanOf(top) }] : []),
    ...(bottom.hasTotals ? [{ ...TOTALS, span: spanOf(footer[0]) }] : []),
  ];
  const names = isCommented || header ? first.cells : [];
  // What follows the last row is cut off, so that not even a stray quote in it is seen.
  const kept = endsEarly ? { ...csv, text: csv.text.slice(0, end) } : csv;
  return { csv: kept, first, names, from, to: footer[0]?.start ?? kept.text.length, notes, warnings };
}

function open(text: string, options: TextOptions): { csv: Csv; sample: SampleRecord[] } {
  const csv = openCsv(text, options);
  return { csv, sample: sampleOf(csv) };
}

/** What follows a short table must not decide its delimiter or its header. */
function openToEnd(text: string, maxRows: number, options: TextOptions): ReturnType<typeof open> {
  const whole = open(text, options);
  const next = whole.sample[maxRows + 1];
  const ofTop = next && options.delimiter === undefined && open(text.slice(0, next.start), options).csv.delimiter;
  const others = ofTop && ofTop !== whole.csv.delimiter ? [open(text, { ...options, delimiter: ofTop })] : [];
  for (const { csv, sample } of [...others, whole]) {
    const count = rowsToEnd(sample, maxRows, options);
    if (count) return { csv, sample: sample.slice(0, count) };
  }
  return whole;
}

/** The offset after so many rows. Undefined if there are fewer. */
function endOfRows(csv: Csv, from: number, count: number, width: number): number | undefined {
  let left = count;
  let last: CsvRecord | undefined;
  eachRecord(csv, from, (cells, start) => {
    if (width === 1 || (filledLength(cells) > 0 && !isBareComment(csv, cells, start))) left--;
    if (left === 0) last = { cells, start };
    return left === 0;
  });
  // The last cell ends on the record's last line.
  return last && csv.text.indexOf("\n", cellSpan(csv, last.start, last.cells.length).end) + 1;
}

/** The offset of the record after this one. */
function endOf(csv: Csv, { start }: CsvRecord): number {
  let next = start;
  eachRecord(csv, start, (_, at) => {
    next = at;
    return at > start;
  });
  return next > start ? next : csv.text.length;
}

/** The last records, as far back as each is a line of its own. */
function tailOf(csv: Csv, from: number): SampleRecord[] {
  const tail: SampleRecord[] = [];
  for (let end = csv.text.length; end > from && tail.length < FOOTER_ROWS; ) {
    const start = end < 2 ? 0 : csv.text.lastIndexOf("\n", end - 2) + 1;
    const line = csv.text.slice(start, end);
    end = start;
    if (line.split('"').length % 2 === 0) break;
    try {
      eachRecord({ ...csv, text: line }, 0, (cells) => {
        if (filledLength(cells) > 0) tail.unshift({ cells, start });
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
  const { text, delimiter } = csv;
  let units: CsvRecord | undefined;
  for (let end = first.start; end > 1; ) {
    const start = text.lastIndexOf("\n", end - 2) + 1;
    const line = text.slice(start + 1, end);
    end = start;
    if (text[start] === "\n") continue;
    if (text[start] !== COMMENT || line[0] === COMMENT || line.startsWith("ep=")) break;
    if (/^[\s#=-]*$/.test(line)) continue;
    const cells = namesIn(line, delimiter, first.cells.length);
    const fits = cells.length === first.cells.length && (cells.length > 1 || !cells[0].includes(" "));
    if (!fits || cells.some((cell) => isNumber(cell) || /"|:$/.test(cell))) break;
    if (units || !isUnitsRow(cells, body)) return { cells, start };
    units = { cells, start };
  }
  return units;
}

function namesIn(line: string, delimiter: string, width: number): string[] {
  const ways = [
    line.split(delimiter === SPACES ? /\s{2,}|\t|,/ : delimiter).map((cell) => cell.trim()),
    ...(/\s/.test(delimiter) ? [line.trim().split(/\s{2,}|\t/), wordsOf(line, 0).map(({ word }) => word)] : []),
  ];
  return ways.find((names) => names.length === width && (delimiter !== SPACES || !names.includes(""))) ?? [];
}
