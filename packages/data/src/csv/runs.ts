// The stretches of a text whose lines have one shape: the candidates for its table.
import type { Span } from "@plotwright/diagnostics";
import { isProse, kindOf } from "../header.ts";
import { filledLength, isUnitsRow } from "../header-rows.ts";
import { isMissing } from "../missing.ts";
import { Refusal } from "../refusal.ts";
import { type Csv, type CsvRecord, cellSpan } from "./records.ts";
import { lineEnd, Scanner, SPACES } from "./scanner.ts";

interface Line extends CsvRecord {
  readonly followsBlank: boolean;
}

export interface Run extends Span {
  /** For each column, whether it starts with a number or date. */
  readonly shape: boolean[];
  rowCount: number;
  end: number;
  readonly first: Line;
  /** The lines between it and the run before: at most the last few, and how many there are. */
  readonly above: readonly Line[];
  readonly gap: number;
  below?: Line;
}

/** After so many rows, a line that has as many cells and starts alike is a row, with no closer look. */
const ROWS_JUDGED = 20;
export const LINES_KEPT = 10;
const RULE = /^[-=_+|*~]{3,}$/;
/** `Data:`, `[Data]`, `>>>>>Begin data<<<<<` */
const MARKER = /[:>]$|^[<>=*-]{2}|^\[[^\]]*\]$| = |^(?:begin|start) (?:of )?data$/i;

const isDigitLike = (byte: number) => (byte >= 48 && byte <= 57) || byte === 45 || byte === 43 || byte === 46;
const holdsValue = (cell: string) => /\d/.test(cell) && kindOf(cell) !== "text";
const count = (flags: readonly boolean[]) => flags.filter(Boolean).length;

export function runsOf(csv: Csv): Run[] {
  const { bytes, parts } = csv;
  const scanner = new Scanner(csv);
  const runs: Run[] = [];
  let open: Run | undefined;
  let above: Line[] = [];
  let [gap, followsBlank] = [0, true];
  for (let start = parts[0].start, end = start; start < parts[0].end; start = end) {
    end = Math.min(lineEnd(bytes, start) + 1, parts[0].end);
    if (scanner.commentAt(start) >= 0) continue;
    const isSplit = splitLine(scanner, start, end);
    if (isSplit && scanner.filled() === 0) {
      followsBlank = true;
      continue;
    }
    const hasWidth = isSplit && scanner.count === open?.shape.length;
    const startsAlike = () => !open?.shape[0] || isDigitLike(bytes[scanner.trim(start, scanner.ends[0]).from]);
    const isEvident = open && hasWidth && open.rowCount >= ROWS_JUDGED && !followsBlank && startsAlike();
    const cells = isEvident ? [] : isSplit ? scanner.cells() : ['"'];
    // Between white space, a quote that its line does not close is no error, but nor is the line a sound row.
    if (csv.delimiter === SPACES && cells.some((cell) => /^"[^"]*$/.test(cell))) cells.splice(0, cells.length, '"');
    const line = { cells, start, end, followsBlank };
    if (open && hasWidth && (isEvident || (cells.length > 1 && continues(open, line)))) {
      open.rowCount++;
      open.end = end;
    } else if (cells.some((cell) => RULE.test(cell)) && cells.every((cell) => cell === "" || RULE.test(cell))) {
      open = undefined;
      continue;
    } else {
      if (open) open.below = line;
      const shape = cells.length > 1 ? cells.map(holdsValue) : [];
      // A lone line that starts with a word is a setting or a message, whatever values it holds.
      if (open?.rowCount === 1 && !open.shape[0]) {
        runs.pop();
        [above, gap] = [[...open.above, open.first].slice(-LINES_KEPT), open.gap + 1];
      }
      open = shape.includes(true) ? { start, end, shape, rowCount: 1, first: line, above, gap } : undefined;
      if (open) runs.push(open);
      [above, gap] = open ? [[], 0] : [[...above, line].slice(-LINES_KEPT), gap + 1];
    }
    followsBlank = false;
  }
  return runs;
}

/** False if its quotes do not pair. */
function splitLine(scanner: Scanner, start: number, end: number): boolean {
  try {
    scanner.split(start, end);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** A row with a bad cell is still a row, so that the cell gets reported. */
function continues({ shape, rowCount, first }: Run, { cells, followsBlank }: Line): boolean {
  const values = cells.map(holdsValue);
  // `run 200` is not the first row of a table of numbers.
  if (values[0] && !shape[0] && !isMissing(first.cells[0]) && (rowCount === 1 || !values.includes(false))) return false;
  if (shape[0] && !values[0] && followsBlank && !isMissing(cells[0])) return false;
  const kept = count(shape.map((isValues, at) => isValues && (values[at] || isMissing(cells[at]))));
  return (shape[0] && values[0]) || (kept * 2 >= count(shape) && values.includes(true));
}

/** The lines just above a run that name its columns: a header, and any units under it. */
export function headerOf({ above, shape, first }: Run, csv: Csv): Line[] {
  const fits = (line?: Line): line is Line =>
    line !== undefined &&
    line.cells.length >= filledLength(first.cells) &&
    filledLength(line.cells) > 1 &&
    filledLength(line.cells) <= shape.length &&
    !line.cells.some(holdsValue) &&
    !line.cells[0].endsWith(":") &&
    !MARKER.test(line.cells.join(" ").trim()) &&
    !(csv.delimiter === SPACES && isProse(line.cells));
  // A label may stand before the names, as in `Data: y x`.
  const unlabelled = (line?: Line) =>
    line?.cells.length === shape.length + 1 && line.cells[0].endsWith(":")
      ? { ...line, cells: line.cells.slice(1), start: cellSpan(csv, line.start, 1).start }
      : line;
  const [upper, lower] = [above.at(-2), above.at(-1)].map(unlabelled);
  if (!fits(lower)) return [];
  return fits(upper) && !lower.followsBlank && isUnitsRow(lower.cells, [first.cells]) ? [upper, lower] : [lower];
}

export const haveOneShape = (a: Run, b: Run) =>
  a.shape.length === b.shape.length &&
  a.shape.every(
    (isValues, at) => isValues === b.shape[at] || isMissing(a.first.cells[at]) || isMissing(b.first.cells[at]),
  );

/** Whether a line next to a run could be one of its rows, damaged. Such a line is never skipped. */
export function mayBeRow({ cells, followsBlank }: Line, { shape }: Run, delimiter: string): boolean {
  const values = count(cells.map(holdsValue));
  if (!shape[0]) return !followsBlank || (values > 0 && !cells[0].includes(":"));
  if (/^[-+.]?\d/.test(cells[0]) || cells[0] === '"' || isMissing(cells[0])) return !followsBlank || values > 0;
  return !followsBlank && (values * 2 > cells.length || (delimiter !== SPACES && values >= count(shape)));
}

/** The share of values among a run's cells. */
export const purityOf = ({ shape, first }: Run) => count(shape) / first.cells.filter((cell) => !isMissing(cell)).length;

/** The number of values in a run, weighed by how little else it holds. */
export const weightOf = (run: Run) => run.rowCount * count(run.shape) * purityOf(run) ** 2;
