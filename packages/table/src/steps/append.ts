import { blockColumn } from "../blocks.ts";
import type { Column, Table } from "../model.ts";
import { stackColumns } from "../stack.ts";
import { fits, haveOneUnit, type Step } from "./context.ts";

/** Rows one after another, with columns joined by name. Of columns that share a name, the second joins the second. */
export function stackTables(tables: readonly Table[]): Table {
  const joined = new Map<string, { name: string; columns: (Column | undefined)[] }>();
  for (const [index, table] of tables.entries()) {
    const seen = new Map<string, number>();
    for (const column of table.columns) {
      const { name } = column;
      const key = `${seen.set(name, (seen.get(name) ?? 0) + 1).get(name)} ${name}`;
      const entry = joined.get(key) ?? { name, columns: [] };
      joined.set(key, entry);
      entry.columns[index] = column;
    }
  }
  const zone = tables.find((table) => table.zone)?.zone;
  const stretchesOf = (columns: readonly (Column | undefined)[]) =>
    tables.map(({ rowCount }, index) => ({ column: columns[index], count: rowCount }));
  return {
    columns: Array.from(joined.values(), ({ name, columns }) => stackColumns(name, stretchesOf(columns), zone)),
    rowCount: tables.reduce((total, { rowCount }) => total + rowCount, 0),
    isMatrix: tables.length > 0 && tables.every(({ isMatrix }) => isMatrix),
    zone,
    blocks: stackBlocks(tables),
  };
}

/** Each table numbers its own blocks. */
function stackBlocks(tables: readonly Table[]): Table["blocks"] {
  if (!tables.some(({ blocks }) => blocks)) return undefined;
  const stretches = tables.map((table) => ({ column: blockColumn(table), count: table.rowCount }));
  return { column: stackColumns("block", stretches), breaksLines: tables.some(({ blocks }) => blocks?.breaksLines) };
}

export const append: Step<"append"> = (table, step, stepSite, context) => {
  const site = stepSite.at("append");
  const other = context.source(step.append, site);
  if (!other) return undefined;
  const own = new Map(table.columns.map((column) => [column.name, column]));
  const added = other.columns.filter(({ name }) => !own.has(name));
  if (!fits(table.rowCount + other.rowCount, table.columns.length + added.length, site, context)) return undefined;
  const agree = other.columns.every((theirs) => {
    const whose = (column: Column) => `\`${column.name}\` ${column === theirs ? `of \`${step.append}\`` : "here"}`;
    return haveOneUnit([own.get(theirs.name) ?? theirs, theirs], site, whose);
  });
  return agree ? stackTables([table, other]) : undefined;
};
