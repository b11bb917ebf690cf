import type { Table } from "@plotwright/data";
import { columnIn } from "@plotwright/data/internal";
import type { Channel } from "@plotwright/schema/internal";
import type { AxisValues } from "../axis/axis-values.ts";

/** With no data, a condition speaks of the layer's own lists by their keys. Its times are in the zone of their axis. */
export function tableOfLists(lists: readonly (readonly [string, { channel?: Channel; axis?: AxisValues }])[]): Table {
  const zone = lists.find(([, { channel, axis }]) => Array.isArray(channel) && axis?.clock?.zone)?.[1].axis?.clock
    ?.zone;
  const columns = lists.flatMap(([key, { channel }]) => (Array.isArray(channel) ? [columnIn(zone, key, channel)] : []));
  return { columns, rowCount: columns[0]?.values.length ?? 0, zone };
}
