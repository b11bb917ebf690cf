import { isMissing } from "../column.ts";
import { parseDate } from "../date.ts";
import { isNumber, parseNumber } from "../number.ts";
import { Refusal } from "../refusal.ts";
import type { ReadOptions } from "../table.ts";
import { COMMENT, type Csv, type CsvRecord, cellSpan, eachRecord, filledLength, prepare } from "./records.ts";

/** In order of preference: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_RECORDS = 100;

/** The text prepared for its delimiter: the one asked for, else that of a `sep=` line, else the one that fits. */
export function openCsv(fileText: string, options: ReadOptions): Csv {
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(fileText);
  const text = declared ? COMMENT + fileText.slice(1) : fileText;
  const asked = options.delimiter === "\\t" ? "\t" : options.delimiter;
  if (asked !== undefined && !/^[^\0\n\r"\uFEFF]$/.test(asked)) {
    const message = `The delimiter \`${JSON.stringify(asked)}\` cannot separate cells.`;
    throw new Refusal("bad-delimiter", message, 'Set `delimiter` to one character, such as `";"` or `"\\t"`.');
  }
  return prepare(text, asked ?? declared?.[1] ?? detectDelimiter(text, options));
}

/** The first records that hold anything, from the table's first line on. */
export function sampleOf(csv: Csv): CsvRecord[] {
  const records: CsvRecord[] = [];
  try {
    eachRecord(csv, 0, (cells, start) => filledLength(cells) > 0 && records.push({ cells, start }) >= SAMPLE_RECORDS);
  } catch (error) {
    // A broken quote further down is reported when the whole file is read.
    if (!(error instanceof Refusal) || records.length === 0) throw error;
  }
  const hashed = ({ start }: CsvRecord) => csv.text[start] === "#";
  const width = records.find((record) => !hashed(record))?.cells.length;
  if (width === undefined) return records;
  const first = records.findIndex((record) => !hashed(record) || record.cells.length === width);
  return records.slice(first).filter((record) => !hashed(record) || record.cells.length === width);
}

function detectDelimiter(text: string, { decimal }: ReadOptions): string {
  // Long enough for any preamble and header, short enough to parse four times.
  const head = text.length > 1 << 18 ? text.slice(0, text.indexOf("\n", 1 << 18) + 1 || undefined) : text;
  let best = { delimiter: ",", score: 0 };
  let commaSample: CsvRecord[] = [];
  const candidates = DELIMITERS.filter((delimiter) => head.includes(delimiter));
  for (const delimiter of candidates) {
    let sample: CsvRecord[];
    try {
      sample = sampleOf(prepare(head, delimiter));
    } catch (error) {
      if (error instanceof Refusal) continue;
      throw error;
    }
    if (delimiter === ",") commaSample = sample;
    const score = candidates.length === 1 && sample[0]?.cells.length > 1 ? 1 : fitOf(sample);
    if (score > best.score) best = { delimiter, score };
  }
  if (best.delimiter !== "," || commaSample.length === 0) return best.delimiter;

  // One column of decimal commas looks like two of whole numbers.
  const isOneNumber = ({ cells }: CsvRecord) =>
    isMissing(cells.join(",")) || parseNumber(cells.join(","), ",") !== undefined;
  const [first, ...rest] = commaSample;
  if (!rest.every(isOneNumber)) return ",";
  if (decimal === "," && (first.cells.length === 1 || isOneNumber(first))) return ";";
  const split = rest.find(({ cells }) => cells.length > 1);
  if (first.cells.length > 1 || !split || decimal) return ",";
  throw new Refusal(
    "ambiguous-number",
    `\`${split.cells.join(",")}\` could be one number or two cells, and the first row has one cell.`,
    'Set `decimal: ","` on the data source if it is one number. Otherwise, name both columns in the first row.',
    cellSpan({ text: head, delimiter: "\n" }, split.start, 0),
  );
}

/** How well a delimiter cuts the sample: first into rows of one length, then into numbers and dates. */
function fitOf(sample: readonly CsvRecord[]): number {
  if (sample.length === 0) return 0;
  const rows = sample.map(({ cells }) => cells);
  const [first] = rows;
  // Under a title only the later rows are cut. Taking their delimiter gets the title refused, not the rows misread.
  if (first.length === 1) return rows.length > 2 && rows.slice(-2).every((row) => row.length > 1) ? 0.001 : 0;
  const even = rows.filter(
    (row) => row.length > 1 && row.length >= filledLength(first) && filledLength(row) <= first.length,
  );
  const cells = rows.slice(0, 20).flatMap((row) => row.filter((cell) => cell !== ""));
  const values = cells.filter((cell) => isNumber(cell) || parseDate(cell) !== undefined);
  return even.length / rows.length + (0.5 * values.length) / cells.length;
}
