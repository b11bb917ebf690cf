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
  const years = values.every(({ cell, below }) => isYear(cell) && below.length > 0 && !below.some(isYear));
  const datesOverNumbers = values.every(({ kind, kindBelow }) => kind === "date" && kindBelow === "number");
  if (datesOverNumbers || (years && (hasName || (ascending && words.length > 0)))) return { header: true, sure: true };
  // A plate: an empty corner, columns numbered from 1, and rows with names.
  const isNumbered = first.length > 2 && first.every((cell, index) => cell === (index ? String(index) : ""));
  if (isNumbered && columns[0].kindBelow === "text") return { header: true, sure: true };
  if (hasName) return { header: true, sure: false };
  const hasCorner = (words.length > 0 && !wordRecurs) || first[0] === "";
  const counts = values.length > 2 && values.every(({ cell }, index) => cell === String(index));
  const countsOverFractions = counts && values.every(({ below }) => below.some((cell) => /[.,]/.test(cell)));
  const mayBeNames = (hasCorner && (ascending || years)) || (years && ascending) || countsOverFractions;
  return { header: false, sure: body.length === 0 || !mayBeNames };
}

export function kindOf(cell: string): Kind {
  if (isMissing(cell)) return "missing";
  if (isNumber(cell)) return "number";
  return splitDate(cell) === undefined ? "text" : "date";
}

export function commonKind(cells: readonly string[]): Kind {
  if (cells.length === 0) return "missing";
  const kinds = cells.slice(0, 12).map(kindOf);
  const isCommon = (kind: Kind) => kinds.filter((other) => other === kind).length * 2 >= kinds.length;
  return (["number", "date"] as const).find(isCommon) ?? "text";
}

export const isValue = (cell: string) => ["number", "date"].includes(kindOf(cell));

const shape = (cell: string) => cell.replace(/[+−-]?\d+/g, "0");
const isYear = (cell: string) => /^(?:1[89]|2[01])\d\d$/.test(cell);
const precedes = (a: string, b: string) => Number(a.replace(",", ".")) < Number(b.replace(",", "."));
