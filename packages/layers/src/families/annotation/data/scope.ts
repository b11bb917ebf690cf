// Which rows a summary in an annotation spans: those of its series, or those of them at the mark's category.

import { type Column, groupBy, type Table, type Uses, usesOf } from "@plotwright/table/internal";
import { placeholdersIn } from "../../../labels/placeholders.ts";
import type { LayerContext } from "../../../model/layer.ts";
import type { Values } from "../../../series/values.ts";
import type { Slot } from "./slots.ts";

/** The table that an expression of a mark is to be computed over. */
export type Scope = (source: string, isInText?: boolean) => Table;

/** `positions` are those of a mark that change from row to row. */
export function scopeOf(
  table: Table,
  positions: readonly { slot: Slot; values: Values }[],
  text: string,
  context: LayerContext,
): Scope {
  const usesIn = (source: string): Uses | undefined => usesOf(source.trim(), table, context);
  const cellsIn = (source: string) => usesIn(source)?.ofRow ?? [];
  const placed = positions.filter(({ slot }) => slot.axis);
  if (placed.length === 0) return () => table;
  const sources = placeholdersIn(text).flatMap(({ source, escaped }) => (escaped === undefined ? source : []));
  const written = sources.flatMap(cellsIn);

  // Numbers and dates serve as categories too, where the same summary would else be written at each of them.
  const [first] = placed.map(({ slot }) => String(slot.written));
  const isCaptioned =
    placed.every(({ slot }) => slot.written === first) &&
    written.every((column) => cellsIn(first).includes(column)) &&
    sources.some((source) => usesIn(source)?.summaries.length);
  const keys = placed.filter(({ values }) => values.words || isCaptioned);
  if (keys.length === 0) return () => table;
  const keyColumns = keys.flatMap(({ slot }) => cellsIn(String(slot.written)));
  const isMeasure = (column: Column) => column.type !== "text" && !keyColumns.includes(column);
  const cells = keys.map(({ values }) => values);
  const grouped = { ...table, groups: groupBy(cells, table.rowCount) };

  return (source, isInText) => {
    const uses = usesIn(source);
    if (!uses || uses.summaries.length === 0 || uses.windows.length > 0) return table;
    // As in `{v / sum(v)}` and `{v} of {sum(v)}`, a row is set against the whole.
    const isCompared =
      uses.ofRow.some(isMeasure) ||
      (isInText && uses.summarized.some((column) => isMeasure(column) && written.includes(column)));
    return isCompared ? table : grouped;
  };
}
