import type { Span } from "@plotwright/diagnostics";
import { isValue, kindOf } from "../header.ts";
import { filledLength } from "../header-rows.ts";
import { isMissing } from "../missing.ts";
import { parseNumber } from "../number.ts";
import { Refusal } from "../refusal.ts";
import { countTitles, SAMPLE_ROWS } from "../table-bounds.ts";
import type { TextOptions } from "../text-options.ts";
import { type Csv, type CsvRecord, eachRecord, startsWithHash, upTo } from "./records.ts";
import { lineAt, lineEnd, SPACES } from "./scanner.ts";

/** In order of preference: a comma or a space is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ",", SPACES];
/** Long enough for any preamble and header, short enough to parse for each delimiter. */
const HEAD_LENGTH = 1 << 18;

export const delimiterName = (delimiter: string) =>
  delimiter === "\t" ? "a tab" : delimiter === SPACES ? "white space" : `\`${delimiter}\``;

/** A spec may list several. Undefined where they are left to be detected. */
export const commentsOf = ({ comment }: { comment?: string | readonly string[] }) =>
  comment === undefined ? undefined : [comment].flat().filter((mark) => mark !== "");

/** The text with each delimiter that it may have: the one asked for, else that of a `sep=` line, else any. */
export function dialectsOf(bytes: Uint8Array, { start, end }: Span, options: TextOptions): Csv[] {
  const isShort = lineEnd(bytes, start) < start + 1000;
  const declared = isShort ? /^"?sep=([^"])"?[,;\t ]*$/i.exec(lineAt(bytes, start)) : null;
  let top = start;
  for (let line = Math.max(options.skipRows ?? 0, declared ? 1 : 0); line > 0 && top < end; line--)
    top = Math.min(end, lineEnd(bytes, top) + 1);
  const asked = options.delimiter === "\\t" ? "\t" : options.delimiter;
  if (asked !== undefined && !/^[^\0\n\r"\uFEFF]$/.test(asked)) {
    const message = `The delimiter \`${JSON.stringify(asked)}\` cannot separate cells.`;
    throw new Refusal("bad-delimiter", message, 'Set `delimiter` to one character, such as `";"` or `"\\t"`.');
  }
  const given = commentsOf(options);
  const csv = {
    bytes,
    comments: given ?? preambleMark(bytes, top, end),
    hashes: !given,
    parts: [{ start: top, end }],
    top,
  };
  const known = asked ?? declared?.[1];
  return (known === undefined ? DELIMITERS : [known]).map((delimiter) => ({ ...csv, delimiter }));
}

export const holdsDelimiter = ({ bytes, delimiter, parts }: Csv) =>
  parts.some(({ start, end }) => bytes.subarray(start, end).includes(new TextEncoder().encode(delimiter)[0]));

/** The text with the delimiter that fits its first rows best. */
export function openCsv(bytes: Uint8Array, span: Span, options: TextOptions): Csv {
  const dialects = dialectsOf(bytes, span, options);
  if (dialects.length === 1) return dialects[0];
  return { ...dialects[0], delimiter: detectDelimiter(dialects.map(headOf).filter(holdsDelimiter), options) };
}

/** Where every line above the numbers starts with one sign, such as `@` or `%`, that sign starts comments. */
function preambleMark(bytes: Uint8Array, top: number, end: number): string[] {
  let [mark, apart] = ["", 0];
  for (let at = top; at < end; at = lineEnd(bytes, at) + 1) {
    const line = lineAt(bytes, at).trim();
    if (line === "" || line.startsWith("#")) continue;
    const [, own, space] = /^([@%!]|\/\/)(\s?)/.exec(line) ?? [];
    if (!own) return apart > 1 && /^[-+.]?\d/.test(line) ? [mark] : [];
    if (mark && own !== mark) break;
    [mark, apart] = [own, apart + space.length];
  }
  return [];
}

export type SampleRecord = CsvRecord & { followsBlank?: boolean };

/** The first records that hold anything. */
export function sampleOf(csv: Csv): SampleRecord[] {
  const records: SampleRecord[] = [];
  let followsBlank = false;
  try {
    eachRecord(csv, 0, (record) => {
      const isBlank = filledLength(record.cells) === 0;
      if (!isBlank) records.push({ cells: record.cells, start: record.start, end: record.end, followsBlank });
      followsBlank = isBlank;
      return records.length >= SAMPLE_ROWS;
    });
  } catch (error) {
    // A broken quote further down is reported when the whole file is read.
    if (!(error instanceof Refusal) || records.length === 0) throw error;
  }
  const hashed = ({ start }: CsvRecord) => startsWithHash(csv, start);
  const width = records.find((record) => !hashed(record))?.cells.length;
  return width === undefined ? records : records.filter((record) => !hashed(record) || record.cells.length === width);
}

/** Whole lines, but for one of such length that its start says enough. */
function headOf(csv: Csv): Csv {
  return upTo(csv, Math.min(lineEnd(csv.bytes, csv.top + HEAD_LENGTH) + 1, csv.top + 2 * HEAD_LENGTH));
}

function detectDelimiter(dialects: readonly Csv[], { decimal }: TextOptions): string {
  let best = { delimiter: ",", score: 0, isEven: false };
  let commaSample: CsvRecord[] = [];
  for (const csv of dialects) {
    const { delimiter } = csv;
    let sample: SampleRecord[];
    try {
      sample = sampleOf(csv);
    } catch (error) {
      if (error instanceof Refusal) continue;
      throw error;
    }
    if (delimiter === ",") commaSample = sample;
    if (delimiter === "," && dialects.length === 1) break;
    const rows = sample.slice(countTitles(sample)).map(({ cells }) => cells);
    // A header may lack a cell above the names of the rows.
    const isShort = rows[0]?.length > 1 && rows.slice(1).every(({ length }) => length === rows[0].length + 1);
    if (delimiter === "\t" && isShort && rows.length > 1) rows[0] = ["", ...rows[0]];
    if (delimiter === SPACES && !isSpacedTable(rows, sample[0]?.cells ?? [])) continue;
    if (delimiter === SPACES && best.isEven && !beatsDelimiter(rows, best.delimiter)) continue;
    // A wrong delimiter leaves the header in one piece, like a title.
    const score = fitOf(rows) * (0.6 + (0.4 * rows.length) / sample.length);
    if (score > best.score) best = { delimiter, score, isEven: isEven(rows) && rows.length > 1 };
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
    { start: split.start, end: split.start + lineAt(dialects[0].bytes, split.start).trimEnd().length },
  );
}

const isEven = (rows: readonly string[][]) => rows.every(({ length }) => length > 1 && length === rows[0].length);

/** A delimiter that cuts all rows alike is no accident, but a number at the end of a name is common: `a,Stage 1`. */
function beatsDelimiter(rows: readonly string[][], delimiter: string): boolean {
  const cells = rows.slice(1, 20).flatMap((row) => row.slice(0, 50));
  const isMostlyValues = cells.filter(isValue).length * 2 > cells.length;
  if (delimiter === "\t") return isMostlyValues;
  const holdsIt = (row: readonly string[]) => row.some((cell) => cell.includes(delimiter) && !isValue(cell));
  return !rows.every(holdsIt) || (isMostlyValues && rows[0].some(isValue));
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
