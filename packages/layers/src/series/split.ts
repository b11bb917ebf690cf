import type { Site } from "@plotwright/diagnostics";
import { countText, fail, pastLimit, warn } from "@plotwright/diagnostics/internal";
import type { Channel } from "@plotwright/schema/internal";
import type { Table } from "@plotwright/table/internal";
import { comparisonOf, groupRows } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import type { ReadValues } from "./channel.ts";
import { FEWER_SERIES, isListOfNames, named, readChannel } from "./channel.ts";
import type { ChannelRequest, Query, Series } from "./model.ts";
import { keyOfRole, seriesAt } from "./model.ts";
import type { RowSelection } from "./select.ts";
import { sortOf } from "./sort.ts";
import type { Values } from "./values.ts";
import { groupName } from "./values.ts";

/** A query with the channels that the stages themselves read: those of `by` and `sort`. */
export function withOwnChannels(query: Query): Query {
  const { aggregate, by, channels } = query;
  const own: Record<string, ChannelRequest> = {
    by: { channel: by, role: "extra", words: "preferred", names: "series" },
    sort: { channel: sortOf(query)?.column, role: "extra", words: "preferred" },
  };
  const counted = aggregate?.method === "count" && Object.keys(channels).find((key) => channels[key].role === "value");
  // A count needs no values, and takes words as well as numbers.
  if (counted)
    own[counted] = {
      ...channels[counted],
      channel: channels[counted].channel ?? 0,
      axis: undefined,
      words: "preferred",
    };
  return { ...query, channels: { ...channels, ...own } };
}

/** A series for each value of `by`, and each column of a wide channel; and all the rows as one. Undefined after an error. */
export function splitSeries(query: Query, selection: RowSelection, context: LayerContext) {
  const read = readChannels(query, selection, context);
  if (!read) return undefined;
  const { channels, count } = read;
  const byKey = channels.has("by")
    ? "by"
    : [...channels].find(([key, [{ words }]]) => query.channels[key].splitsByWords && words)?.[0];
  const by = byKey === undefined ? undefined : channels.get(byKey)?.[0];
  const [wideKey, columns = [undefined]] = [...channels].find(([, found]) => found.length > 1) ?? [];
  const common = Object.fromEntries([...channels].flatMap(([key, [first]]) => (key === byKey ? [] : [[key, first]])));
  const groups = by && count > 0 ? groupRows([by], count) : [undefined];
  if (by && groups.length * columns.length > context.mostSeries) {
    const fact = `This makes ${countText(groups.length * columns.length)} series`;
    return void by.site.report(pastLimit("series", context.mostSeries, fact, FEWER_SERIES));
  }
  // Codes are those of the whole source, so the order is the same in every facet. A missing value comes last.
  const compare = comparisonOf({});
  if (by) groups.sort((a, b) => compare(by.values[a?.[0] ?? 0], by.values[b?.[0] ?? 0]));
  const series = groups.flatMap((rows) =>
    columns.map((column): Series => {
      const value = by && rows && groupName(by, rows[0]);
      const one = {
        name: [value, column?.name].filter((part) => part !== undefined).join(", ") || undefined,
        heading: by?.named ? by.name : undefined,
        isUngrouped: by && rows && Number.isNaN(by.values[rows[0]]),
        count,
        channels: wideKey ? { ...common, [wideKey]: column } : common,
      };
      return rows ? seriesAt(one, rows) : one;
    }),
  );
  return { series: asCategories(series, query, context), whole: { count, channels: common } as Series };
}

function asCategories(all: Series[], query: Query, { site }: LayerContext): Series[] {
  const [key, request] =
    Object.entries(query.channels).find(([, one]) => one.nameOfSeries && one.channel === undefined) ?? [];
  if (!key) return all;
  const column = all[0].channels[keyOfRole(query, all[0], "value") ?? ""]?.name;
  const words = all.map(({ name }) => name ?? request?.nameOfSeries?.(column) ?? "");
  return all.map((one, code) => {
    const places: Values = { type: "category", values: new Float64Array(one.count).fill(code), words, site };
    return { ...one, channels: { ...one.channels, [key]: places } };
  });
}

/** Each channel that was given, over the chosen rows. A wide channel has several entries, and the others one. */
function readChannels({ channels: requests }: Query, { table, kept }: RowSelection, context: LayerContext) {
  const read = Object.entries(requests).map(([key, request]) => {
    const { channel, wide, site = context.site.at(key) } = request;
    const one = (source: Channel, at: Site) =>
      readChannel(source, table, { ...request, site: at, isPlace: request.role === "place" }, context);
    if (channel === undefined) return [];
    if (wide && isListOfNames(channel, table))
      return channel
        .map((name, index) => one(name, site.at(index)))
        .map((found) => found && { ...found, isWide: true });
    if (!kept || !Array.isArray(channel)) return [one(channel, site)];
    const ofItem: Site["at"] = (item, ...rest) => site.at(kept[item as number] ?? item, ...rest);
    return [
      one(
        Array.from(kept, (row) => channel[row] ?? null),
        { report: (problem) => site.report(problem), at: ofItem },
      ),
    ];
  });
  if (!read.every((found): found is ReadValues[] => !found.includes(undefined))) return undefined;
  const count = commonLength(read.flat(), table);
  if (count === undefined) return undefined;

  const channels = new Map<string, Values[]>();
  for (const [index, [key, request]] of Object.entries(requests).entries()) {
    const { countsRows, role, unify, site = context.site } = request;
    if (read[index].length === 0 && countsRows) {
      const values = new Float64Array(count).map((_, row) => kept?.[row] ?? row);
      const numbers = named({ type: "number", site, values }, request, context);
      if (!numbers) return undefined;
      read[index] = [numbers];
    }
    if (role !== "extra" && /^[xy]$/.test(key)) warnIfColumnNumber(read[index][0], table);
    const found = read[index].map((one) => {
      const values = one.constant ? new Float64Array(count).fill(one.values[0]) : one.values;
      return { ...one, values: unify && one.type === "number" ? unify(values) : values };
    });
    if (found.length > 0) channels.set(key, found);
  }
  return { count, channels };
}

function commonLength(channels: readonly ReadValues[], table: Table | null): number | undefined {
  const [first, ...others] = channels.filter(({ constant }) => !constant);
  if (!first) return table?.rowCount ?? 1;
  const odd = others.find(({ values }) => values.length !== first.values.length);
  if (!odd) return first.values.length;
  const message = `There are ${countText(odd.values.length)} values here, but the layer has ${countText(first.values.length)} rows.`;
  const hint = "Give every channel of a layer one value per row; `null` stands for a missing one.";
  return fail(odd.site, "length-mismatch", message, hint);
}

/** Other tools take a bare number as a column's place. */
function warnIfColumnNumber(channel: ReadValues | undefined, table: Table | null): void {
  const value = Number(channel?.words?.[0] ?? channel?.values[0]);
  if (!channel?.constant || !table?.columns[value - 1] || table.rowCount < 2) return;
  const hint = `For column number ${value}, write \`{column: ${value}}\`.`;
  warn(channel.site, "constant-channel", `This puts every row at ${value}.`, hint);
}
