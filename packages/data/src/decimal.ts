import { undress } from "./dressed-number.ts";
import { isMissing } from "./missing.ts";
import { type DecimalMark, hasTwoReadings, parseNumber } from "./number.ts";

/** Those who put these signs first separate thousands with a comma, so `$1,234` has one reading. */
const POINT_CURRENCY = /^[(−-]?[$£¥₹].*,/;

/** What the cells of one column say about its decimal mark. */
export interface Evidence {
  /** The mark that most of the cells with a single reading need. */
  mark?: DecimalMark;
  /** Whether every cell is a number or missing. Only such columns speak for the rest of the file. */
  numeric: boolean;
  /** Whether a cell such as `1,234.5` shows that thousands are separated. */
  grouped: boolean;
  /** The first row with two readings, by the mark that it holds. */
  doubts: Partial<Record<DecimalMark, number>>;
}

export function evidenceOf(cells: readonly string[]): Evidence {
  const evidence: Evidence = { numeric: true, grouped: false, doubts: {} };
  let points = 0;
  let commas = 0;
  for (let row = 0; row < cells.length; row++) {
    // Once a column is known to hold words, only its points and commas tell anything.
    if ((!evidence.numeric && !/[.,]/.test(cells[row])) || isMissing(cells[row])) continue;
    const cell = undress(cells[row]).digits;
    const hasComma = cell.includes(",");
    if (!hasComma && !cell.includes(".")) {
      evidence.numeric &&= parseNumber(cell) !== undefined;
    } else if (hasTwoReadings(cell) && !POINT_CURRENCY.test(cells[row])) {
      evidence.doubts[hasComma ? "," : "."] ??= row;
    } else if (hasComma && !cell.includes(".") && !hasTwoReadings(cell) && parseNumber(cell, ",") !== undefined) {
      commas++;
    } else if (parseNumber(cell, ".") !== undefined) {
      points++;
      evidence.grouped ||= hasComma;
    } else if (parseNumber(cell, ",") === undefined) {
      evidence.numeric = false;
    } else {
      // Points alone, as in `192.168.100.200`, are too weak a sign of a decimal comma.
      if (hasComma) commas++;
      evidence.grouped = true;
    }
  }
  if (points + commas > 0) evidence.mark = commas > points ? "," : ".";
  return evidence;
}

/**
 * A column settles its own decimal mark; failing that, the other columns do.
 * `doubtfulRow` is a cell that could still be read in two ways.
 */
export function settleDecimal(
  column: Evidence,
  file: readonly Evidence[],
  delimiter: string,
): { mark?: DecimalMark; doubtfulRow?: number } {
  const { mark, numeric, grouped, doubts } = column;
  if (mark) {
    // Beside `0.5`, a `1,234` is as likely a slip of the finger as a thousand.
    const stray = grouped ? undefined : doubts[mark === "." ? "," : "."];
    if (stray === undefined) return { mark };
    return numeric ? { doubtfulRow: stray } : { mark };
  }
  const marks = new Set(file.flatMap((other) => (other.numeric && other.mark ? [other.mark] : [])));
  const [shared] = marks;
  // Files with semicolons come from countries that write a thousand as `1.000`; others do not.
  const pointIsDecimal = delimiter !== ";" && !marks.has(",");
  if (marks.size === 1 && (shared === "." || delimiter === ";" || doubts["."] === undefined)) return { mark: shared };
  return numeric ? { doubtfulRow: doubts[","] ?? (pointIsDecimal ? undefined : doubts["."]) } : {};
}
