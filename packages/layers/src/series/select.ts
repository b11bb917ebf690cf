import type { Site } from "@plotwright/diagnostics";
import { SILENT, warn } from "@plotwright/diagnostics/internal";
import type { RowList, Table } from "@plotwright/table/internal";
import { filterTable, listedColumn } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import type { Query } from "./model.ts";

/** A layer's rows, after its steps and its filter. */
export interface RowSelection {
  /** Null for a layer that has only lists. */
  readonly table: Table | null;
  /** Of a filtered layer: which rows of its table, or items of its lists, are left. */
  readonly kept?: RowList;
}

/** A layer's rows are surveyed and then read, but chosen once. Each layer has a `table` function of its own. */
const CHOSEN = new WeakMap<LayerContext["table"], RowSelection | undefined>();

/** Undefined after an error. */
export function selectionOf(query: Query, context: LayerContext): RowSelection | undefined {
  if (!CHOSEN.has(context.table)) CHOSEN.set(context.table, select(query, context));
  return CHOSEN.get(context.table);
}

function select({ filter, channels }: Query, context: LayerContext): RowSelection | undefined {
  const table = context.table();
  if (table === undefined || filter === undefined) return table === undefined ? undefined : { table };
  const site = context.site.at("filter");
  const passed = filterTable(filter, table ?? tableOfLists(channels, context.site), site, context);
  if (passed?.rows.length === 0 && !context.isFacet)
    warn(site, "nothing-drawn", "No row meets the filter.", "Loosen it, or check the data with `plotwright data`.");
  return passed && { table: table && passed.table, kept: passed.rows };
}

/** With no data, a condition speaks of the layer's own lists by their keys. Its times are in the zone of their axis. */
export function tableOfLists(channels: Query["channels"], site: Site): Table {
  const lists = Object.entries(channels).flatMap(([key, { channel, axis }]) =>
    Array.isArray(channel) ? { key, cells: channel, zone: axis?.clock?.zone } : [],
  );
  const zone = lists.find((list) => list.zone)?.zone;
  const muted = (at: Site): Site => ({ ...SILENT, written: () => at.written?.() });
  const columns = lists.map(({ key, cells }) => listedColumn(key, cells, zone, (row) => muted(site.at(key, row))));
  return { columns, rowCount: lists[0]?.cells.length ?? 0, zone };
}
