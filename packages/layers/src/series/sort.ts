import { sortedRows } from "@plotwright/table/internal";
import type { ChannelRequest, Query, Series } from "./model.ts";
import { keyOfRole, seriesAt } from "./model.ts";

/** The channel by which a layer's rows and categories are put in order. */
export interface Ordering {
  readonly key: string;
  readonly descending: boolean;
  /** How the rows of a category are summed up, to rank it. */
  readonly rank: "sum" | "mean" | "median";
}

export function sortOf({ sort, channels }: Query) {
  if (sort === undefined) return undefined;
  if (sort === true) return { descending: false };
  if (sort.by === "ascending" || sort.by === "descending")
    return { byValue: true, descending: sort.by === "descending" };
  const name = sort.by.replace(/^-/, "");
  const descending = sort.order === "descending" || name !== sort.by;
  const isNamedBy = ([, { channel, role, axis, words }]: [string, ChannelRequest]) =>
    channel === name && role === "place" && words && axis?.categorical;
  const isKey = Object.hasOwn(channels, name) && name !== "by" && name !== "sort";
  // The column of the categories sorts them as names, so that version 3.10 follows 3.9.
  const key = isKey ? name : Object.entries(channels).find(isNamedBy)?.[0];
  return key ? { key, descending } : { column: name, descending };
}

export function orderingOf(query: Query, series: Series): Ordering | undefined {
  const sort = sortOf(query);
  if (!sort) return undefined;
  const [place, value] = [keyOfRole(query, series, "place"), keyOfRole(query, series, "value")];
  const isByValue = sort.byValue && (!place || series.channels[place]?.words);
  const key = sort.column ? "sort" : (sort.key ?? (isByValue ? value : place));
  // Otherwise a category would rank by how many rows it has.
  const addsUp = key !== "sort" && (query.stack || /sum|count/.test(query.aggregate?.method ?? ""));
  return key ? { key, descending: sort.descending, rank: query.rank ?? (addsUp ? "sum" : "mean") } : undefined;
}

export function sortRows(series: Series, key: string, descending = false): Series {
  const channel = series.channels[key];
  return channel ? seriesAt(series, sortedRows(channel, descending)) : series;
}
