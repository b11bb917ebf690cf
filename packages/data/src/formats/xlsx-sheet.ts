import type { GridCell } from "../grid-table.ts";
import { visitPart } from "./xlsx-archive.ts";
import { type Sheet, type Shown, unescaped, type Workbook } from "./xlsx-workbook.ts";

/** Rows and columns count from 0, and both ends are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface SheetCell {
  readonly row: number;
  readonly column: number;
  /** Undefined for a formula whose value was not saved. */
  readonly value: GridCell;
  /** Of a `Date`. All but a `date` count from the start of 1970. */
  readonly shown?: Shown;
}

const DAY = 86400000;

export const columnIndex = (letters: string) =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export function cellName(row: number, column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters + (row + 1);
}

/** The cells within `area` that hold something. */
export function readCells(archive: Uint8Array, book: Workbook, sheet: Sheet, area: Area): SheetCell[] {
  const cells: SheetCell[] = [];
  let [row, column, type, style, text] = [-1, -1, "", 0, ""];
  let [inValue, inPronunciation, hasFormula, hasInline] = [false, false, false, false];
  const found = visitPart(archive, sheet.part, {
    open(tag, attributes) {
      if (tag === "row") [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
      else if (tag === "c") {
        const { r, t = "n", s = 0 } = attributes();
        const [, letters, digits] = /^\$?([a-z]+)\$?(\d*)$/i.exec(r ?? "") ?? [];
        column = letters ? columnIndex(letters) : column + 1;
        if (digits) row = Number(digits) - 1;
        [type, style, text, hasFormula, hasInline] = [t, Number(s), "", false, false];
      } else if (tag === "is") [type, text, hasInline] = ["inlineStr", "", true];
      // Some writers give an inline string as a value too.
      else if (tag === "v" || tag === "t") inValue = tag === "t" || !hasInline;
      else if (tag === "f") hasFormula = true;
      else if (tag === "rPh") inPronunciation = true;
    },
    text(piece) {
      if (inValue && !inPronunciation) text += piece;
    },
    close(tag) {
      if (tag === "v" || tag === "t") inValue = false;
      else if (tag === "rPh") inPronunciation = false;
      if (tag !== "c" || row < area.top || row > area.bottom || column < area.left || column > area.right) return;
      if (text.trim() !== "") {
        const value = cellValue(text, type, style, book);
        cells.push({
          row,
          column,
          value,
          shown: value instanceof Date ? shownAs(Number(text), style, book) : undefined,
        });
      } else if (hasFormula && type !== "str" && !hasInline) cells.push({ row, column, value: undefined });
    },
  });
  if (!found) throw new Error("The sheet's part is missing.");
  return cells;
}

/** A whole date may be formatted to show only its time. */
function shownAs(days: number, style: number, { styles }: Workbook): Shown | undefined {
  return styles[style] && styles[style] !== "elapsed" && days >= 367 ? "date" : styles[style];
}

function cellValue(text: string, type: string, style: number, book: Workbook): GridCell {
  if (type === "s") {
    if (!(Number(text) in book.strings)) throw new Error("A shared string is missing.");
    return book.strings[Number(text)];
  }
  if (type === "b") return ["1", "true"].includes(text.trim());
  const number = Number(text);
  // An error such as `#DIV/0!` stays text, so it is a bad cell wherever a number is wanted.
  if (type !== "n" || !Number.isFinite(number)) return unescaped(text);
  const kind = shownAs(number, style, book);
  if (!kind) return number;
  if (kind !== "date") return new Date(Math.round(number * DAY));
  // The 1900 system counts a 29 February that never was, as day 60.
  if (!book.countsFrom1904 && Math.floor(number) === 60) return "1900-02-29";
  const daysBefore1970 = book.countsFrom1904 ? 24107 : number < 60 ? 25568 : 25569;
  const date = new Date(Math.round((number - daysBefore1970) * DAY));
  return date.getUTCFullYear() <= 9999 ? date : number;
}
