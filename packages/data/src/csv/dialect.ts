import { isValue, kindOf } from "../header.ts";
import { isMissing } from "../missing.ts";
import { parseNumber } from "../number.ts";
import { Refusal } from "../refusal.ts";
import { countTitles, filledLength, SAMPLE_ROWS } from "../table-bounds.ts";
import type { TextOptions } from "../text-options.ts";
import { COMMENT, type Csv, type CsvRecord, cellSpan, eachRecord, prepare } from "./records.ts";
import { SPACES } from "./words.ts";

/** In order of preference: a comma or a space is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ",", SPACES];
/** Long enough for any preamble and header, short enough to parse for each delimiter. */
export const HEAD_LENGTH = 1 << 18;

export const delimiterName = (delimiter: string) =>
  delimiter === "\t" ? "a tab" : delimiter === SPACES ? "white space" : `\`${delimiter}\``;

/** The text prepared for its delimiter: the one asked for, else that of a `sep=` line, else the one that fits. */
export function openCsv(fileText: string, options: TextOptions): Csv {
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(fileText);
  const text = markSkipped(declared ? COMMENT + fileText.slice(1) : fileText, options);
  const asked = options.delimiter === "\\t" ? "\t" : options.delimiter;
  if (asked !== undefined && !/^[^\0\n\r"\uFEFF]$/.test(asked)) {
    const message = `The delimiter \`${JSON.stringify(asked)}\` cannot separate cells.`;
    throw new Refusal("bad-delimiter", message, 'Set `delimiter` to one character, such as `";"` or `"\\t"`.');
  }
  return prepare(text, asked ?? declared?.[1] ?? detectDelimiter(text, options), options.comment === undefined);
}

/** Turns the lines that `skipRows` and `comment` name into comments, keeping every offset. */
function markSkipped(text: string, { skipRows = 0, comment }: TextOptions): string {
  let end = 0;
  for (let line = 0; line < skipRows && end < text.length; line++) end = text.indexOf("\n", end) + 1;
  const rest = end === 0 ? text : text.slice(0, end).replace(/[^\n]/g, COMMENT) + text.slice(end);
  if (!comment) return rest;
  const start = new RegExp(`^ *${comment.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}`, "gm");
  return rest.replace(start, ({ length }) => COMMENT.padEnd(length));
}

export type SampleRecord = CsvRecord & { followsBlank?: boolean };

/** The first records that hold anything. */
export function sampleOf(csv: Csv): SampleRecord[] {
  const records: SampleRecord[] = [];
  let followsBlank = false;
  try {
    eachRecord(csv, 0, (cells, start) => {
      const isBlank = filledLength(cells) === 0;
      if (!isBlank) records.push({ cells, start, followsBlank });
      followsBlank = isBlank;
      return records.length >= SAMPLE_ROWS;
    });
  } catch (error) {
    // A broken quote further down is reported when the whole file is read.
    if (!(error instanceof Refusal) || records.length === 0) throw error;
  }
  const hashed = ({ start }: CsvRecord) => csv.hashes && csv.text[start] === "#";
  const width = records.find((record) => !hashed(record))?.cells.length;
  return width === undefined ? records : records.filter((record) => !hashed(record) || record.cells.length === width);
}

/** Whole lines, but for one of such length that its start says enough. */
function headOf(text: string): string {
  if (text.length <= HEAD_LENGTH) return text;
  const end = text.indexOf("\n", HEAD_LENGTH) + 1 || text.length;
  return end <= 2 * HEAD_LENGTH ? text.slice(0, end) : `${text.slice(0, 2 * HEAD_LENGTH)}\n`;
}

function detectDelimiter(text: string, { decimal, comment }: TextOptions): string {
  const head = headOf(text);
  let best = { delimiter: ",", score: 0 };
  let commaSample: CsvRecord[] = [];
  const candidates = DELIMITERS.filter((delimiter) => head.includes(delimiter));
  for (const delimiter of candidates) {
    let sample: SampleRecord[];
    try {
      sample = sampleOf(prepare(head, delimiter, comment === undefined));
    } catch (error) {
      if (error instanceof Refusal) continue;
      throw error;
    }
    if (delimiter === ",") commaSample = sample;
    const rows = sample.slice(countTitles(sample)).map(({ cells }) => cells);
    if (delimiter === SPACES && !isSpacedTable(rows, sample[0]?.cells ?? [])) continue;
    // A wrong delimiter leaves the header in one piece, like a title.
    const score = fitOf(rows) * (0.6 + (0.4 * rows.length) / sample.length);
    if (score > best.score) best = { delimiter, score };
  }
  if (best.delimiter !== "," || commaSample.length === 0) return best.delimiter;

  // One column of decimal commas looks like two of whole numbers.
  const isOneNumber = ({ cells }: CsvRecord) =>
    isMissing(cells.join(",")) || parseNumber(cells.join(","), ",") !== undefined;
  const [first, ...rest] = commaSample;
  if (!rest.every(isOneNumber)) return ",";
  if (decimal && first.cells.length === 1) return ";";
  if (decimal === "," && isOneNumber(first)) return ";";
  const split = rest.find(({ cells }) => cells.length > 1);
  if (first.cells.length > 1 || !split) return ",";
  throw new Refusal(
    "ambiguous-number",
    `\`${split.cells.join(",")}\` could be one number or two cells, and the first row has one cell.`,
    'Set `decimal: ","` on the data source if it is one number. Otherwise, name both columns in the first row.',
    cellSpan({ text: head, delimiter: "\n" }, split.start, 0),
  );
}

/** Spaces also stand within a single column's names, dates and thousands: `Site 4`, `1 May 2024`, `1 234`. */
function isSpacedTable(rows: readonly string[][], top: readonly string[]): boolean {
  const body = rows.slice(rows.length > 1 ? 1 : 0).filter((row) => row.length > 1);
  const most = (holds: (row: string[]) => boolean) => body.filter(holds).length * 2 > body.length;
  if (!most((row) => row.some(isValue))) return false;
  if (most((row) => kindOf(row.join(" ")) === "date")) return false;
  if (top.length > 1 && !rows[0].some(isValue) && most((row) => row.length === rows[0].length)) return true;
  if (top.length === 1 && most((row) => isValue(row.join(" ")))) return false;
  return most(
    (row) =>
      row.filter((cell) => kindOf(cell) !== "text").length >
      (top.length === rows[0].length && top.some(isValue) ? 0 : 1),
  );
}

/** How well a delimiter cuts the sample: first into rows of one length, then into numbers and dates. */
function fitOf(rows: readonly string[][]): number {
  if (rows.length === 0 || rows[0].length === 1) return 0;
  const [first] = rows;
  const even = rows.filter(
    (row) => row.length > 1 && row.length >= filledLength(first) && filledLength(row) <= first.length,
  );
  const cells = rows.slice(0, 20).flatMap((row) => row.slice(0, 50).filter((cell) => cell !== ""));
  return even.length / rows.length + (0.5 * cells.filter(isValue).length) / Math.max(1, cells.length);
}
