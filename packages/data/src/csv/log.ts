// A text that is not one table from top to bottom, such as a program's log, may still hold some.
import type { Problem } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import { isValue } from "../header.ts";
import { pickBlock } from "./blocks.ts";
import type { Csv, Part } from "./records.ts";
import { haveOneShape, headerOf, LINES_KEPT, mayBeRow, purityOf, type Run, runsOf, weightOf } from "./runs.ts";
import { lineAt, lineEnd, SPACES } from "./scanner.ts";

/** One table of a log. Messages may interrupt it, so it may have several runs. */
interface Block {
  readonly header: ReturnType<typeof headerOf>;
  readonly runs: Run[];
  /** Blocks with the same key are one table, continued. */
  readonly key: string;
  score: number;
}

export interface Log {
  readonly csv: Csv;
  readonly blocks: readonly Block[];
  /** Those of the key with the highest score. */
  readonly chosen: readonly Block[];
  readonly score: number;
}

interface Lines {
  readonly csv: Csv;
  /** A damaged row is among them, so that it can be refused at its line. */
  readonly isDamaged: boolean;
  readonly notes: string[];
  readonly warnings: Problem[];
}

/** A header speaks for a table, but less than a second column of values does. */
const HEADER_BONUS = 1.25;
/** A table with this share of the best score is a rival, even with no header. */
const CLOSE = 0.5;
const MOST_LISTED = 8;

/** The best reading among those of several delimiters. The first wins a tie. */
export function findLog(dialects: readonly Csv[]): Log | undefined {
  let best: Log | undefined;
  for (const csv of dialects) {
    const all = blocksIn(csv);
    const scores = new Map<string, number>();
    for (const { key, score } of all.filter(isSubstantial)) scores.set(key, (scores.get(key) ?? 0) + score);
    const [key, score] = [...scores].reduce((a, b) => (b[1] > a[1] ? b : a), ["", 0]);
    if (score <= (best?.score ?? 0)) continue;
    const from = all.findIndex((one) => one.key === key && isSubstantial(one));
    const chosen = all.slice(from).filter((one) => one.key === key);
    const [model] = chosen[0].runs;
    const counts = (one: Block) =>
      (one.key === key && one.runs[0].start >= model.start) ||
      (isSubstantial(one) &&
        (one.score >= CLOSE * score || (one.header.length > 0 && !one.runs[0].shape.includes(false)))) ||
      (one.runs[0].start > model.start && haveOneShape(one.runs[0], model));
    best = { csv, blocks: all.filter(counts), chosen, score };
  }
  return best;
}

function blocksIn(csv: Csv): Block[] {
  const blocks: Block[] = [];
  let before: Run | undefined;
  for (const run of runsOf(csv)) {
    const [header, last] = [headerOf(run, csv), blocks.at(-1)];
    const isAlike = last !== undefined && haveOneShape(last.runs[0], run);
    const hasOwnHeader = header.length > 0 && (!isAlike || run.gap > header.length || header[0].followsBlank);
    const isRepeat = header.length > 0 && header[0].cells.join() === last?.header[0]?.cells.join();
    const isTable = last && (last.header.length > 0 || last.runs[0].rowCount > 1 || run.gap === 0);
    const goesOn = isTable && isAlike && last.runs.at(-1) === before && run.gap <= LINES_KEPT;
    // A lone sign, such as `&`, parts blocks as a blank line does.
    if (goesOn && run.gap > 0 && run.above.every(({ cells }) => /^[&/=*]+$/.test(cells.join("")))) {
      blocks.push({ ...last, runs: [run], score: weightOf(run) });
    } else if (goesOn && !hasOwnHeader && !isRepeat) {
      last.runs.push(run);
      last.score += weightOf(run);
    } else {
      const key = header.length > 0 ? header[0].cells.join("\n") : `${run.shape[0]} ${run.shape.length}`;
      blocks.push({ header, runs: [run], key, score: weightOf(run) * (header.length > 0 ? HEADER_BONUS : 1) });
    }
    before = run;
  }
  return blocks;
}

const isSubstantial = ({ header, runs: [run, ...more] }: Block) => {
  const hasRows = more.length > 0 || run.rowCount > 1;
  // With no header, lines that are as much words as values are settings or messages.
  return header.length > 0 ? hasRows || run.shape[0] : hasRows && purityOf(run) > 0.5;
};

/** Whether it is unsafe to take what stands above a block for a preamble. */
function hasDoubtfulTop({ header, runs: [run] }: Block, { delimiter }: Csv): boolean {
  const [top, line] = [header[0] ?? run.first, run.above.at(-1)];
  // Rows that start with a name look too much like settings.
  if (!run.shape[0]) return !top.followsBlank;
  // A header is unlike the line above it, or else these are rows of words with a few numbers among them.
  const isRowOfWords = ({ cells }: Run["first"]) => cells.length === run.shape.length;
  const isAmongRows = run.above.length > header.length && run.above.slice(-3).every(isRowOfWords);
  if (!top.followsBlank && delimiter !== SPACES && isAmongRows && (run.shape.length > 2 || run.shape.includes(false)))
    return true;
  if (header.length > 0 || top.followsBlank) return false;
  if (!line) return true;
  // A header with a name too many or too few.
  const isNames = line.cells.length > 1 && !line.cells.some((cell) => isValue(cell) || /[:=<>]/.test(cell));
  return mayBeRow(line, run, delimiter) || (isNames && (delimiter !== SPACES || run.gap === 1));
}

/** The lines to read: those of one block, or of all that were chosen. Undefined if rows might be lost. */
export function linesOf(log: Log, block?: number): Lines | undefined {
  const { csv, blocks } = log;
  const taken = block === undefined ? log.chosen : [pickBlock(blocks, block)];
  const isBare = taken[0].runs[0].gap === taken[0].header.length && blocks[0] === taken[0];
  // In a file that starts as a plain table, a line among the rows is a fault.
  if (taken.some((one) => hasDoubtfulTop(one, csv)) || (isBare && interruptionsOf(taken).length > 0)) return undefined;

  const numbers = new Map(blocks.map((one, index) => [one, index + 1]));
  const tops = new Set(blocks.map(({ header, runs }) => (header[0] ?? runs[0]).start));
  const parts: Part[] = taken[0].header.map(({ start, end }) => ({ start, end }));
  let isDamaged = false;
  for (const one of taken) {
    for (const run of one.runs) {
      const isRow = (line: Run["first"]) =>
        !(line.followsBlank && tops.has(line.start)) && mayBeRow(line, run, csv.delimiter);
      const start = (run === one.runs[0] ? undefined : run.above.find(isRow))?.start ?? run.start;
      const end = run.below && isRow(run.below) ? run.below.end : run.end;
      isDamaged ||= start < run.start || end > run.end;
      parts.push({ start: Math.max(start, parts.at(-1)?.end ?? 0), end, block: numbers.get(one) });
    }
  }

  const notes = skippedLines(csv, parts);
  if (block !== undefined) notes.unshift(`This is block ${block} of ${blocks.length}.`);
  else if (blocks.length > 1)
    notes.unshift(
      `The file holds ${blocks.length} tables, of which ${taken.length} ${taken.length > 1 ? "are" : "is"} read.`,
    );
  const rival = block === undefined ? blocks.find(({ key }) => key !== taken[0].key) : undefined;
  const warnings = warningsOf(log, taken, rival);
  return { csv: { ...csv, parts }, isDamaged, notes, warnings };
}

const interruptionsOf = (blocks: readonly Block[]) =>
  blocks.flatMap(({ runs }) => runs.slice(1).filter(({ gap }) => gap > 0));

function warningsOf({ csv, blocks }: Log, taken: readonly Block[], rival?: Block): Problem[] {
  const [[first], interruptions] = [taken, interruptionsOf(taken)];
  const spanAt = (start: number) => ({ start, end: start + new TextEncoder().encode(lineAt(csv.bytes, start)).length });
  const warnings: Problem[] = [];
  if (rival) {
    const message = `The file holds ${countText(blocks.length)} tables that differ, and the largest is read: this one.`;
    const hint = `Set \`block: ${blocks.indexOf(first) + 1}\` on the data source to accept it, or \`block: ${blocks.indexOf(rival) + 1}\` for another.`;
    warnings.push({
      severity: "warning",
      code: "uncertain-table",
      message,
      hint,
      span: spanAt((first.header[0] ?? first.runs[0]).start),
    });
  }
  if (interruptions.length > 0) {
    const lines = interruptions.reduce((sum, { gap }) => sum + gap, 0);
    const others = lines > 1 ? `, as ${lines > 2 ? `are ${countText(lines - 1)} more` : "is one more"}` : "";
    const message = `This line among the rows is not a row, and is left out${others}.`;
    const hint = "If they are messages, list what they start with under `comment` on the data source.";
    const span = spanAt(interruptions[0].above[0].start);
    warnings.push({ severity: "warning", code: "skipped-lines", message, hint, span });
  }
  return warnings;
}

/** A sentence for each of the first stretches that are not read. */
function skippedLines({ bytes, parts: [whole] }: Csv, parts: readonly Part[]): string[] {
  const notes: string[] = [];
  let [at, line] = [0, 1];
  for (const { start, end } of [...parts, { start: whole.end, end: whole.end }]) {
    let [first, last, quoted] = [0, 0, ""];
    for (; at < end; at = lineEnd(bytes, at) + 1, line++) {
      const text = at < start ? lineAt(bytes, at).trim() : "";
      if (text) [first, last, quoted] = [first || line, line, quoted || text.slice(0, 60)];
    }
    if (!first) continue;
    if (notes.length === MOST_LISTED) return [...notes, "More lines are skipped further down."];
    notes.push(`Skipped ${first === last ? `line ${first}:` : `lines ${first} to ${last}, from`} \`${quoted}\`.`);
  }
  return notes;
}
