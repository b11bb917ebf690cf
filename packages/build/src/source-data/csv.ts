import { isAscii } from "node:buffer";
import type { DataSheet } from "@plotwright/compiler/internal";
import { bytesOf, dateText, grainsOf, isInstant, looksLikeFormula, numberText } from "./cells.ts";
import { CSV_KEYS } from "./own-files.ts";

/** All the tables as one, which any reader of CSV takes. Its first columns say which table a row is of. */
export function writeCsv(sheets: readonly DataSheet[]): Uint8Array {
  const bytes = bytesOf(linesOf(sheets));
  // Excel needs the mark to read UTF-8, and some scripts stumble on it.
  return isAscii(bytes) ? bytes : Buffer.concat([Buffer.from("\ufeff"), bytes]);
}

function* linesOf(sheets: readonly DataSheet[]): Generator<string> {
  const all = [...new Set(sheets.flatMap(({ headers }) => headers))];
  const renamed = (header: string) => {
    let own = header;
    for (let copy = 2; CSV_KEYS.includes(own) || (own !== header && all.includes(own)); copy++)
      own = `${header} (${copy})`;
    return own;
  };
  yield `${[...CSV_KEYS, ...all.map(renamed)].map(field).join()}\n`;
  for (const sheet of sheets) {
    const lead = [sheet.panel, String(sheet.layer), sheet.type, sheet.table].map(field).join();
    const [indexes, grains] = [all.map((header) => sheet.headers.indexOf(header)), grainsOf(sheet)];
    for (const { count, columns } of sheet.parts) {
      for (let row = 0; row < count; row++) {
        let line = lead;
        for (const index of indexes) {
          const cells = columns[index];
          const value = cells?.at(row) ?? NaN;
          line += ",";
          if (typeof value === "string") line += field(value);
          else if (cells && isInstant(cells, value)) line += dateText(cells, value, grains[index]);
          else if (!Number.isNaN(value)) line += numberText(value);
        }
        yield `${line}\n`;
      }
    }
  }
}

/** A spreadsheet may split at semicolons or tabs instead, so those are quoted too. */
function field(word: string): string {
  const text = looksLikeFormula(word) ? `'${word}` : word;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
