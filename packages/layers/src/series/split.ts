import type { Site } from "@plotwright/diagnostics";
import { countText, fail, pastLimit, warn } from "@plotwright/diagnostics/internal";
import type { Channel } from "@plotwright/schema/internal";
import type { Table } from "@plotwright/table/internal";
import { areAnswers, comparisonOf, groupRows, withBreaks } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import type { ReadValues } from "./channel.ts";
import { columnsOf, FEWER_SERIES, isListOfNames, named, readChannel } from "./channel.ts";
import type { ChannelRequest, Query, Series } from "./model.ts";
import { keyOfRole, seriesAt } from "./model.ts";
import type { RowSelection } from "./select.ts";
import { sortOf } from "./sort.ts";
import { warnOfThinnedTotal, warnOfWindows } from "./spans.ts";
import type { Values } from "./values.ts";
import { groupName } from "./values.ts";

/** A query with the channels that the stages themselves read: those of `by`, `each` and `sort`. */
export function withOwnChannels(query: Query, context: LayerContext): Query {
  const { aggregate, by, each, channels } = query;
  const splitter = { role: "extra", words: "preferred", names: "series" } as const;
  const columns = columnsOfBy(query, context);
  const own: Record<string, ChannelRequest> = {
    by: columns ? { ...splitter, channel: columns[0], site: context.site.at("by", 0) } : { ...splitter, channel: by },
    "by 2": { ...splitter, channel: columns?.[1], site: context.site.at("by", 1) },
    each: { ...splitter, channel: each },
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

/** The columns that `by` lists. A list with an item for each row is the rows' own values, whatever it says. */
export function columnsOfBy({ by, channels }: Query, context: LayerContext): string[] | undefined {
  const table = Array.isArray(by) && context.table();
  if (!table || by.length === (table.unsplit?.() ?? table).rowCount) return undefined;
  const isValues = ({ channel, wide }: ChannelRequest) =>
    Array.isArray(channel) &&
    channel !== by &&
    channel.length === by.length &&
    !(wide && isListOfNames(channel, table));
  if (Object.values(channels).some(isValues) || !by.every((item) => typeof item === "string")) return undefined;
  return by.length <= 2 || by.every((name) => columnsOf(name, table).length > 0) ? by : undefined;
}

/** A series for each value of `by` and `each`, and each column of a wide channel; and all the rows as one. Undefined after an error. */
export function splitSeries(query: Query, selection: RowSelection, context: LayerContext) {
  if (columnsOfBy(query, context)?.[2] !== undefined) {
    const hint = "Keep two, and give the others to `facet` or `each`.";
    return fail(
      context.site.at("by", 2),
      "wrong-count",
      "`by` takes two columns at most: one for colour, and one for dash, marker or hatch.",
      hint,
    );
  }
  warnOfThinnedTotal(query, context);
  const read = readChannels(query, selection, context);
  if (!read) return undefined;
  const { channels, count } = read;
  const byKey = channels.has("by")
    ? "by"
    : [...channels].find(([key, [{ words }]]) => query.channels[key].splitsByWords && words)?.[0];
  const splitKeys = [byKey ?? "by", "by 2", "each"];
  const [by, second, each] = splitKeys.map((key) => channels.get(key)?.[0]);
  const [wideKey, columns = [undefined]] = [...channels].find(([, found]) => found.length > 1) ?? [];
  const common = Object.fromEntries(
    [...channels].flatMap(([key, [first]]) => (splitKeys.includes(key) ? [] : [[key, first]])),
  );
  const splitters = [by, second, each].filter((one) => one !== undefined);
  const groups = splitters.length > 0 && count > 0 ? groupRows(splitters, count) : [undefined];
  if (splitters.length > 0 && groups.length * columns.length > context.mostSeries) {
    const fact = `This makes ${countText(groups.length * columns.length)} series`;
    return void (each ?? splitters[0]).site.report(pastLimit("series", context.mostSeries, fact, FEWER_SERIES));
  }
  warnOfWindows(query, splitKeys, groups.length > 1, context);
  const { named } = context.styles;
  const parts = groups.flatMap((rows) => columns.map((column, at) => ({ rows, column, at })));
  // Codes are those of the whole source, so the order is the same in every facet. A missing value comes last.
  const compare = comparisonOf({});
  type Part = (typeof parts)[number];
  const nameIn = (one: Values | undefined, { rows }: Part) => one && rows && groupName(one, rows[0]);
  const byValue = (one: Values | undefined) => (a: Part, b: Part) =>
    one && a.rows && b.rows
      ? named.rankOf(nameIn(one, a)) - named.rankOf(nameIn(one, b)) ||
        compare(one.values[a.rows[0]], one.values[b.rows[0]])
      : 0;
  const byColumn = (a: Part, b: Part) => named.rankOf(a.column?.name) - named.rankOf(b.column?.name) || a.at - b.at;
  const [byFirst, bySecond, byEach] = [by, second, each].map(byValue);
  parts.sort((a, b) => byFirst(a, b) || bySecond(a, b) || byColumn(a, b) || byEach(a, b));

  const joined = (...names: (string | undefined)[]) => names.filter((name) => name !== undefined).join(", ");
  const secondOf = (part: Part) => joined(nameIn(second, part), part.column?.name);
  const firsts = second ? [...new Set(parts.map((part) => nameIn(by, part) ?? ""))] : [];
  const seconds = second ? [...new Set(parts.toSorted((a, b) => bySecond(a, b) || byColumn(a, b)).map(secondOf))] : [];
  // Words that both columns have would not say which of them is meant.
  const areAlike = seconds.some((name) => firsts.includes(name));
  const headingOf = (one: Values | undefined) =>
    one?.named || areAlike || areAnswers(one?.words) ? one?.name : undefined;
  const isTraced = query.order === "joined" && !query.aggregate && !query.stack;
  const brokenBy = isTraced && selection.table?.rowCount === count ? selection.table : undefined;
  const kin = Symbol();
  let last: string | undefined | null = null;
  const series = parts.map((part): Series => {
    const { rows, column } = part;
    const [first, member] = [nameIn(by, part), nameIn(each, part)];
    const name = joined(first, nameIn(second, part), column?.name) || undefined;
    const one: Series = {
      name,
      heading: second ? undefined : headingOf(by),
      ...(second &&
        first !== undefined && {
          levels: [
            { name: first, heading: headingOf(by), among: firsts },
            { name: secondOf(part), heading: headingOf(second), among: seconds },
          ],
        }),
      ...(member !== undefined && { member: { name: member, column: each?.name, isFirst: name !== last, kin } }),
      isUngrouped: rows && splitters.some(({ values }) => Number.isNaN(values[rows[0]])),
      count,
      channels: wideKey ? { ...common, [wideKey]: column } : common,
    };
    last = name;
    const own = brokenBy ? withBreaks(brokenBy, rows) : rows;
    return own ? seriesAt(one, own) : one;
  });
  return { series: asCategories(series, query, context), whole: { count, channels: common } as Series, by };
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
    if (role !== "extra" && /^[xy]$/.test(key) && typeof request.channel !== "object" && Number(request.channel) > 0)
      warnIfColumnNumber(read[index][0], table);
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
