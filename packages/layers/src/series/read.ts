import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { TableSpec } from "@plotwright/schema/internal";
import type { LayerContext } from "../model/layer.ts";
import { aggregateFrame } from "./aggregate.ts";
import { FAR_PAST, failFarPastCategories } from "./far-past.ts";
import { comparisonOf, groupRows, hasMoreDistinct } from "./group.ts";
import { type LongTable, readLongTable } from "./long-table.ts";
import type { Frame, Request, Requests } from "./model.ts";
import { distinctInOrder, frameAt, type Ordering, sortRows } from "./order.ts";
import { fail, warn } from "./problems.ts";
import { sharesAreSound } from "./shares.ts";
import { sortSuitsNumbers, warnIfOverruled } from "./sort-effect.ts";
import { type Values, wordAt } from "./values.ts";

type Hidden = "by" | "sort";

/** The owner of what all the panels share. */
const FIGURE = {};

/**
 * A layer's data as one frame for each series: filtered, split, aggregated, sorted, and in the units and categories of
 * its axes. `rank` is how a category's values are summed up to sort it. Undefined after an error.
 */
export function readFrames<Key extends string>(
  spec: TableSpec,
  wanted: Requests<Key>,
  context: LayerContext,
  rank: Ordering<Key>["rank"] = "sum",
): Frame<Key>[] | undefined {
  const { aggregate } = spec;
  if (!aggregateIsSound(spec, context)) return undefined;
  const sort = sortOf(spec, Object.keys(wanted));
  const requests = {
    ...(aggregate?.method === "count" ? countable(wanted) : wanted),
    by: { channel: spec.by, role: "extra", words: "preferred" },
    sort: { channel: sort?.column, role: "extra", words: "preferred" },
  } as Requests<Key | Hidden>;
  const entries = Object.entries(requests) as [Key | Hidden, Request][];
  const table = readLongTable(spec, entries, context);
  let frames = table && split(unified(table, requests), entries, context);
  if (!table || !frames) return undefined;
  if (aggregate) frames = frames.map((frame) => aggregateFrame(frame, requests, aggregate));
  if (!sharesAreSound(spec, frames)) return undefined;

  const [{ channels }] = frames;
  const firstOf = (role: Request["role"]) =>
    entries.find(([key, request]) => request.role === role && channels[key])?.[0];
  const [place, value] = [firstOf("place"), firstOf("value")];
  const onCategories = (key: Key | Hidden | undefined) =>
    !!key && (!!channels[key]?.words || (!!requests[key].words && !!requests[key].axis?.categorical));
  const key =
    sort &&
    (sort.column
      ? "sort"
      : ((sort.key as Key | undefined) ?? (sort.byValue && (!place || onCategories(place)) ? value : place)));
  const ordering =
    sort && key
      ? { key, descending: sort.descending, rank: key === "sort" && rank === "sum" ? ("mean" as const) : rank }
      : undefined;

  const named = entries.filter(([name, { axis }]) => axis && onCategories(name)).map(([name]) => name);
  // Numbers and dates ascend along their axis anyway.
  const isMet = key !== undefined && key === place && !sort?.descending;
  const placeAxis = place && requests[place].words && requests[place].axis?.name;
  if (sort && named.length === 0 && !isMet && !sortSuitsNumbers(spec, placeAxis, context)) return undefined;
  for (const name of named) {
    const channel = table.channels.get(name)?.[0];
    if (channel && hasMoreDistinct(channel.values, FAR_PAST * context.mostCategories))
      return failFarPastCategories(channel.site, context);
    warnOfNameless(channel, context);
    frames = placeCategories(frames, name, requests[name], ordering, context);
  }
  // On a category axis, a sorted line must follow the categories.
  const along =
    ordering && (onCategories(place) && place && requests[place].axis ? { key: place, descending: false } : ordering);
  return along ? frames.map((frame) => sortRows(frame, along.key, along.descending)) : frames;
}

function unified<Key extends string>(table: LongTable<Key>, requests: Requests<Key>): LongTable<Key> {
  const channels = new Map(table.channels);
  for (const [key, columns] of channels) {
    const { unify } = requests[key];
    if (unify)
      channels.set(
        key,
        columns.map((one) => (one.type === "number" ? { ...one, values: unify(one.values) } : one)),
      );
  }
  return { ...table, channels };
}

/** A count needs no values, and takes words as well as numbers. */
function countable<Key extends string>(requests: Requests<Key>): Requests<Key> {
  const [key, request] = (Object.entries(requests) as [Key, Request][]).find(([, { role }]) => role === "value") ?? [];
  return key && request
    ? { ...requests, [key]: { ...request, channel: request.channel ?? 0, axis: undefined, words: "preferred" } }
    : requests;
}

function aggregateIsSound({ aggregate }: TableSpec, { site }: LayerContext): boolean {
  if (aggregate?.error && aggregate.method !== "mean") {
    return !!fail(
      site.at("aggregate", "error"),
      "conflicting-keys",
      `\`${aggregate.error}\` describes a mean, not a ${aggregate.method}.`,
      "Use `method: mean`, or a `box` layer.",
    );
  }
  if (aggregate?.level === undefined || aggregate.error === "ci") return true;
  return !!fail(
    site.at("aggregate", "level"),
    "unused-key",
    "`level` applies only to a confidence interval.",
    "Remove it, or set `error: ci`.",
  );
}

function sortOf({ sort }: TableSpec, keys: readonly string[]) {
  if (sort === undefined) return undefined;
  if (sort === true) return { descending: false };
  if (sort.by === "ascending" || sort.by === "descending")
    return { byValue: true, descending: sort.by === "descending" };
  const name = sort.by.replace(/^-/, "");
  const descending = sort.order === "descending" || name !== sort.by;
  return keys.includes(name) ? { key: name, descending } : { column: name, descending };
}

/** A frame for each value of `by`, and each column of a wide channel. */
function split<Key extends string>(
  { channels, count }: LongTable<Key | Hidden>,
  requests: readonly [Key | Hidden, Request][],
  context: LayerContext,
) {
  const { mostSeries } = context;
  const byKey = channels.has("by")
    ? "by"
    : requests.find(([key, { splitsByWords }]) => splitsByWords && channels.get(key)?.[0].words)?.[0];
  const by = byKey && channels.get(byKey)?.[0];
  const [wideKey, columns = [undefined]] = [...channels].find(([, found]) => found.length > 1) ?? [];
  const common = Object.fromEntries(
    [...channels].filter(([key]) => key !== byKey).map(([key, [first]]) => [key, first]),
  );

  const cure = "Choose a column with fewer values, or use `colorBy`";
  if (by && hasMoreDistinct(by.values, FAR_PAST * mostSeries)) {
    by.site.report(
      pastLimit("series", mostSeries, `This makes more than ${countText(FAR_PAST * mostSeries)} series`, cure),
    );
    return undefined;
  }
  const groups = by && count > 0 ? groupRows([by], count) : [undefined];
  if (by && groups.length * columns.length > mostSeries) {
    by.site.report(
      pastLimit("series", mostSeries, `This makes ${countText(groups.length * columns.length)} series`, cure),
    );
    return undefined;
  }
  // Words keep the order of the whole column; a missing value comes last.
  const compare = comparisonOf({});
  const rankOf = by?.words && context.isFacet ? ranksAcrossFacets(by, by.words, context) : Number;
  if (by) groups.sort((a, b) => compare(rankOf(by.values[a?.[0] ?? 0]), rankOf(by.values[b?.[0] ?? 0])));
  return groups.flatMap((rows) =>
    columns.map((column): Frame<Key | Hidden> => {
      const value = by && rows && (wordAt(by, rows[0]) ?? "missing");
      const name = [value, column?.name].filter((part) => part !== undefined).join(", ") || undefined;
      const frame = {
        name,
        heading: by && !by.words ? by.name : undefined,
        count,
        channels: { ...common, ...(wideKey && { [wideKey]: column }) },
      } as Frame<Key | Hidden>;
      return rows ? frameAt(frame, rows) : frame;
    }),
  );
}

/** Each facet has its own rows, but its bars must not swap places with those of the next. */
function ranksAcrossFacets({ name }: Values, words: readonly string[], { peers }: LayerContext) {
  const known = peers<string>(`series of ${name}`, FIGURE);
  const ranks = words.map((word) => (known.includes(word) ? known.indexOf(word) : known.push(word) - 1));
  return (value: number) => ranks[value] ?? NaN;
}

function placeCategories<Key extends string>(
  frames: Frame<Key>[],
  key: Key,
  { axis }: Request,
  ordering: Ordering<Key> | undefined,
  context: LayerContext,
): Frame<Key>[] {
  const first = frames[0].channels[key];
  if (!first || !axis) return frames;
  const wordOf = (value: number) => wordAt({ ...first, values: Float64Array.of(value) }, 0) ?? "";
  const placeOf = (value: number) =>
    first.type === "date" && Number.isFinite(value) ? axis.placeOfDate(value, first.zone) : axis.placeOf(wordOf(value));
  const places = new Map(distinctInOrder(frames, key, ordering).map((value) => [value, placeOf(value)]));
  if (ordering) warnIfOverruled([...places.values()], context);
  return frames.map((frame) => {
    const own = frame.channels[key] as Values;
    const placed: Values = {
      ...own,
      type: "category",
      words: undefined,
      values: own.values.map((value) => places.get(value) ?? NaN),
    };
    return { ...frame, channels: { ...frame.channels, [key]: placed } };
  });
}

/** Counts rows as they are in the data, before any are combined or split into series. */
function warnOfNameless(channel: Values | undefined, { isFacet }: LayerContext): void {
  const count = channel?.values.filter(Number.isNaN).length;
  if (!channel || !count) return;
  const where = isFacet ? `In a panel of ${countText(channel.values.length)} rows, ` : "";
  warn(
    channel.site,
    "points-dropped",
    `${where}${countText(count)} ${count === 1 ? "row has" : "rows have"} no category, and ${count === 1 ? "is" : "are"} left out.`,
    "Fill the empty cells, or `filter` the rows out.",
  );
}
