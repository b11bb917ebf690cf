import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Column } from "../model.ts";
import { encodeWords } from "../names.ts";
import { failCell } from "../problems.ts";
import { columnAt } from "../select.ts";
import { typedColumn } from "../typed.ts";
import { fits, pickColumns, type Step, type StepContext } from "./context.ts";

type Items = readonly (string | null)[];

/** Quoted text, a bracket or a comma, or all that lies between those. */
const PIECE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[[\]{},]|[^"'[\]{},]+|./gs;

/** A row whose list is empty stays, with a missing value. */
export const explode: Step<"explode"> = (table, step, stepSite, context) => {
  const site = stepSite.at("explode");
  const exploded = pickColumns(table, step.explode, site);
  const lists = exploded?.map((column, index) => listsOf(column, site.at(index), context));
  if (!exploded || !lists?.every((one) => one !== undefined)) return undefined;
  const lengths = new Uint32Array(table.rowCount).fill(1);
  for (let row = 0; row < table.rowCount; row++) {
    const own = lists.map((list) => list(row).length);
    lengths[row] = Math.max(1, ...own);
    const odd = own.findIndex((length) => length > 0 && length < lengths[row]);
    if (odd < 0) continue;
    const message = `The list in \`${exploded[odd].name}\` has ${own[odd]} items, but the one beside it has ${lengths[row]}.`;
    const hint = "Make them equally long, with `null` for a missing value.";
    return failCell(exploded[odd], row, { severity: "error", code: "length-mismatch", message, hint }, site, context);
  }
  const rowCount = lengths.reduce((total, length) => total + length, 0);
  if (!fits(rowCount, table.columns.length, site, context)) return undefined;

  const [rows, places] = [new Uint32Array(rowCount), new Uint32Array(rowCount)];
  for (let row = 0, at = 0; row < table.rowCount; row++) {
    for (let place = 0; place < lengths[row]; place++, at++) {
      rows[at] = row;
      places[at] = place;
    }
  }
  const columns = table.columns.map((column) => {
    const [list, repeated] = [lists[exploded.indexOf(column)], columnAt(column, rows)];
    if (!list) return repeated;
    const items = encodeWords(Array.from(rows, (row, at) => list(row)[places[at]] ?? null));
    return { ...typedColumn(column.name, items, table.zone), locate: repeated.locate };
  });
  return { columns, rowCount, zone: table.zone };
};

/** The items of each row. Undefined after an error. */
function listsOf(column: Column, site: Site, context: StepContext): ((row: number) => Items) | undefined {
  const { values, words = [] } = column.cells();
  if (!words.some((word) => word.startsWith("[")) && !values.every(Number.isNaN)) {
    const hint = "Choose a column whose cells are like `[1, 2, 3]`. To take a part of some text, compute `split(...)`.";
    return fail(site, "bad-step", `The column \`${column.name}\` holds no lists.`, hint);
  }
  const lists = words.map((word) => (word.startsWith("[") ? itemsOf(word) : [word]));
  const row = values.findIndex((code) => code >= 0 && !lists[code]);
  if (row < 0) return (at) => lists[values[at]] ?? [];
  const message = `This cell of the column \`${column.name}\` is not a whole list.`;
  const hint = 'Write it like `[1, 2, 3]` or `["a", "b"]`.';
  return failCell(column, row, { severity: "error", code: "bad-cell", message, hint }, site, context);
}

/** As JSON or Python writes a list. `JSON.parse` would lose the spelling of 3.10. */
function itemsOf(list: string): Items | undefined {
  const items: string[] = [""];
  let depth = 0;
  for (const { 0: piece, index } of list.matchAll(PIECE)) {
    if (piece === '"' || piece === "'" || (depth === 0 && index > 0)) return undefined;
    if (piece === "]" || piece === "}") depth--;
    if (piece === "," && depth === 1) items.push("");
    else if (depth > 0) items[items.length - 1] += piece;
    if (piece === "[" || piece === "{") depth++;
  }
  if (depth !== 0 || !list.endsWith("]")) return undefined;
  return items.length === 1 && items[0].trim() === "" ? [] : items.map((item) => wordOf(item.trim()));
}

function wordOf(item: string): string | null {
  if (/^(null|None|NaN|nan|)$/.test(item)) return null;
  if (!/^(["']).*\1$/s.test(item)) return item;
  const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };
  return item
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code, letter) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (escapes[letter] ?? letter),
    );
}
