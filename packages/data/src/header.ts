import { splitDate } from "./dates/spelling.ts";
import { isMissing } from "./missing.ts";
import { isNumber } from "./number.ts";

type Kind = "number" | "date" | "text" | "missing";

interface HeaderGuess {
  header: boolean;
  /** False when the other reading is plausible too, so the user should be told. */
  sure: boolean;
}

/** Whether the first row names the columns, judged by how it differs from the rows below. */
export function guessHeader([first, ...body]: readonly (readonly string[])[]): HeaderGuess {
  const columns = first.map((cell, index) => {
    const below = body.map((row) => row[index] ?? "").filter((other) => !isMissing(other));
    return { cell, kind: kindOf(cell), below, kindBelow: commonKind(below) };
  });
  const values = columns.filter(({ kind }) => kind === "number" || kind === "date");
  const overValues = columns.filter(({ kindBelow }) => kindBelow === "number" || kindBelow === "date");
  const hasName = overValues.some(({ kind, kindBelow }) => kind !== "missing" && kind !== kindBelow);
  const words = columns.filter(({ kind }) => kind === "text");
  const wordRecurs = words.some(({ cell, below }) => below.includes(cell));

  if (values.length === 0) {
    if (hasName) return { header: true, sure: true };
    // Values in a spelling that is read as text, such as `12 kg`, still look like the cells under them.
    const alike = words.every(({ cell, below }) => /\d/.test(cell) && below.some((it) => shape(it) === shape(cell)));
    if (alike) return { header: false, sure: true };
    return { header: true, sure: overValues.every(({ cell }) => cell === "") };
  }

  const ascending = values.length > 1 && values.every(({ cell }, i) => i === 0 || precedes(values[i - 1].cell, cell));
  const descending = values.length > 1 && values.every(({ cell }, i) => i === 0 || precedes(cell, values[i - 1].cell));
  // Some years may have no data yet.
  const years =
    (values.some(({ below }) => below.length > 0) || (values.length > 2 && body.length > 0)) &&
    values.every(
      ({ cell, below }) =>
        isYear(cell) && (below.length === 0 || !below.every(isYear)) && (values.length > 2 || !below.some(isYear)),
    );
  const datesOverNumbers = values.every(({ kind, kindBelow }) => kind === "date" && kindBelow === "number");
  if (datesOverNumbers || (years && (hasName || ((ascending || descending) && words.length > 0))))
    return { header: true, sure: true };
  // A plate: an empty corner, columns numbered from 1, and rows with names.
  const isNumbered = first.length > 2 && first.every((cell, index) => cell === (index ? String(index) : ""));
  if (isNumbered && columns[0].kindBelow === "text") return { header: true, sure: true };
  // pandas: an empty corner above the index, and columns numbered from 0.
  const isIndexed = first.length > 1 && first.every((cell, index) => cell === (index ? String(index - 1) : ""));
  if (isIndexed && body.length > 0 && columns[0].below.length === body.length) return { header: true, sure: true };
  if (hasName) return { header: true, sure: false };
  const hasCorner = (words.length > 0 && !wordRecurs) || first[0] === "";
  const counts = values.length > 1 && first.every((cell, index) => cell === String(index));
  const mayBeNames = (hasCorner && (ascending || years)) || (years && ascending) || (counts && standsApart(columns));
  return { header: false, sure: body.length === 0 || !mayBeNames };
}

/** Whether a first row of 0, 1, 2 is unlike those below, as the names are that pandas gives to a matrix. */
function standsApart(columns: readonly { below: readonly string[] }[]): boolean {
  const hasFractions = columns.every(({ below }) => below.some((cell) => /[.,]/.test(cell)));
  if (hasFractions && columns.length > 2) return true;
  const [{ below: firsts }] = columns;
  const risesFromZero = firsts.every((cell, row) => !precedes(cell, firsts[row - 1] ?? "0"));
  if (
    risesFromZero &&
    (firsts.length > 4 || firsts.every((cell, row) => Number(cell) === Number(firsts[0]) * (row + 1)))
  )
    return false;
  if (columns.length === 2)
    return hasFractions && columns.every(({ below }) => below.every((cell) => /[.,]/.test(cell))) && !risesFromZero;
  return columns.some(({ below }) => below.some((cell) => !(Number(cell) >= 0 && Number(cell) < columns.length)));
}

const VERB =
  /^(?:made|written|generated|created|produced|computed|calculated|saved|exported|measured|recorded|this|these|the)$/i;
const LINK = /^(?:by|of|from|with|for|the|using|is|are|was|and|vs\.?|versus)$/;
const FILE_OR_STOP = /\w\.(?:py|sh|m|jl|exe|cpp|f90|dat|txt|csv)$|[a-z]{4}[.!]$/;

/** Whether some words are a phrase, such as `made by run.py`, that only happens to have one for each column. */
export function isProse(words: readonly string[]): boolean {
  // In `bx by bz` and `weight from to`, they are names.
  const links = (word: string, at: number) =>
    LINK.test(word) && at < words.length - 1 && /^[a-z]{4,}$/i.test(words[at - 1] ?? "") && words[at + 1] !== "to";
  const opens = VERB.test(words[0]) && /^(?:on|at|in|by|is|are|file|data)$/.test(words[1] ?? "");
  return opens || words.some(links) || FILE_OR_STOP.test(words[words.length - 1]);
}

export function kindOf(cell: string): Kind {
  if (isMissing(cell)) return "missing";
  if (isNumber(cell)) return "number";
  return splitDate(cell) === undefined ? "text" : "date";
}

export function commonKind(cells: readonly string[]): Kind {
  if (cells.length === 0) return "missing";
  const judged = Math.min(12, cells.length);
  let [numbers, dates] = [0, 0];
  for (let row = 0; row < judged; row++) {
    const kind = kindOf(cells[row]);
    if (kind === "number" && ++numbers * 2 >= judged) return kind;
    if (kind === "date") dates++;
  }
  return dates * 2 >= judged ? "date" : "text";
}

export const isValue = (cell: string) => ["number", "date"].includes(kindOf(cell));

const shape = (cell: string) => cell.replace(/[+−-]?\d+/g, "0");
const isYear = (cell: string) => /^(?:1[89]|2[01])\d\d$/.test(cell);
const precedes = (a: string, b: string) => Number(a.replace(",", ".")) < Number(b.replace(",", "."));
