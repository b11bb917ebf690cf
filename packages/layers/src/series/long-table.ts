import type { Table } from "@plotwright/data";
import type { Site } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import type { Channel, TableSpec } from "@plotwright/schema/internal";
import type { LayerContext } from "../model/layer.ts";
import { isListOfNames, type Reading, type ReadValues, readChannel } from "./channel.ts";
import { filterRows, keptTable } from "./filter.ts";
import { tableOfLists } from "./lists.ts";
import type { Request } from "./model.ts";
import { fail, warn } from "./problems.ts";
import type { Values } from "./values.ts";

/** A layer's channels over the rows that pass its filter. A wide channel has several entries, and the others one. */
export interface LongTable<Key extends string> {
  readonly count: number;
  readonly channels: ReadonlyMap<Key, readonly Values[]>;
}

/** Undefined after an error. */
export function readLongTable<Key extends string>(
  spec: TableSpec,
  requests: readonly [Key, Request][],
  context: LayerContext,
): LongTable<Key> | undefined {
  const whole = context.table(spec.data);
  if (whole === undefined) return undefined;
  const kept = spec.filter === undefined ? null : filterRows(spec.filter, whole ?? tableOfLists(requests), context);
  if (kept === undefined) return undefined;
  const table = whole && kept ? keptTable(whole, kept, spec.filter ?? "", context) : whole;

  const read = requests.map(([key, request]): [Key, (ReadValues | undefined)[]] => {
    const { channel, wide, site = context.site.at(key) } = request;
    const one = (source: Channel, at: Site) =>
      readChannel(source, table, { ...request, site: at } satisfies Reading, context);
    if (channel === undefined) return [key, []];
    if (wide && isListOfNames(channel, table)) return [key, channel.map((name, index) => one(name, site.at(index)))];
    return [key, [one(kept && Array.isArray(channel) ? kept.map((row) => channel[row] ?? null) : channel, site)]];
  });
  const all = read.flatMap(([, channels]) => channels);
  if (!all.every((channel) => channel !== undefined)) return undefined;
  const count = commonLength(all, table);
  if (count === undefined) return undefined;

  const channels = (read as [Key, ReadValues[]][]).map(([key, found], index): [Key, Values[]] => {
    const { countsRows, role, site = context.site } = requests[index][1];
    if (found.length === 0 && countsRows)
      return [key, [{ type: "number", site, values: new Float64Array(count).map((_, row) => kept?.[row] ?? row) }]];
    if (role !== "extra" && /^[xy]$/.test(key)) warnIfColumnNumber(found[0], table);
    return [
      key,
      found.map((one) => (one.constant ? { ...one, values: new Float64Array(count).fill(one.values[0]) } : one)),
    ];
  });
  return { count, channels: new Map(channels.filter(([, found]) => found.length > 0)) };
}

function commonLength(channels: readonly ReadValues[], table: Table | null): number | undefined {
  const [first, ...others] = channels.filter(({ constant }) => !constant);
  if (!first) return table?.rowCount ?? 1;
  const odd = others.find(({ values }) => values.length !== first.values.length);
  if (!odd) return first.values.length;
  const message = `There are ${countText(odd.values.length)} values here, but the layer has ${countText(first.values.length)} rows.`;
  return fail(
    odd.site,
    "length-mismatch",
    message,
    "Give every channel of a layer one value per row; `null` stands for a missing one.",
  );
}

/** Other tools take a bare number as a column's place. */
function warnIfColumnNumber(channel: ReadValues | undefined, table: Table | null): void {
  const value = channel?.values[0] ?? NaN;
  if (!channel?.constant || !table?.columns[value - 1] || table.rowCount < 2) return;
  warn(
    channel.site,
    "constant-channel",
    `This puts every row at ${value}.`,
    `For column number ${value}, write \`{column: ${value}}\`.`,
  );
}
