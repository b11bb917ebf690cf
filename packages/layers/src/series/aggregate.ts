import { fail } from "@plotwright/diagnostics/internal";
import type { TableSpec } from "@plotwright/schema/internal";
import { METHODS, sortedValues, spreadOf } from "@plotwright/stats/internal";
import { comparisonOf, groupRows, take } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import type { ChannelRequest, Query, Series } from "./model.ts";
import type { Values } from "./values.ts";

export function aggregateIsSound({ aggregate }: TableSpec, { site }: LayerContext): boolean {
  if (aggregate?.error && aggregate.method !== "mean") {
    const message = `\`${aggregate.error}\` describes a mean, not a ${aggregate.method}.`;
    return !!fail(site.at("aggregate", "error"), "conflicting-keys", message, "Use `method: mean`, or a `box` layer.");
  }
  if (aggregate?.level === undefined || aggregate.error === "ci") return true;
  const message = "`level` applies only to a confidence interval.";
  return !!fail(site.at("aggregate", "level"), "unused-key", message, "Remove it, or set `error: ci`.");
}

/** One row for each position. Numbers and dates come out ascending, and categories in the order of the data. */
export function aggregateSeries(series: Series, { channels: requests, aggregate }: Query): Series {
  if (!aggregate) return series;
  const { method, error, level = 0.95 } = aggregate;
  const entries = Object.entries(series.channels) as [string, Values][];
  const places = entries.filter(([key]) => requests[key].role === "place").map(([, channel]) => channel);
  const groups = groupRows(places, series.count);
  if (places.length === 1 && !places[0].words) {
    const [{ values }, compare] = [places[0], comparisonOf(places[0])];
    groups.sort((a, b) => compare(values[a[0]], values[b[0]]));
  }
  const firsts = groups.map(([first]) => first);
  let spread: Float64Array | undefined;
  const combine = (channel: Values, { role }: ChannelRequest): Values => {
    if (role === "place" || (role !== "value" && channel.words)) return take(channel, firsts);
    const samples = groups.map((rows) => sortedValues(take(channel, rows).values));
    const statistic = method === "count" && role !== "value" ? "mean" : method;
    const values = Float64Array.from(samples, METHODS[statistic]);
    if (error && role === "value") spread ??= spreadOf(samples, error, level);
    return statistic === "count"
      ? { type: "number", name: "count", isCount: true, site: channel.site, values }
      : { ...channel, values, statistic };
  };
  const channels = Object.fromEntries(entries.map(([key, channel]) => [key, combine(channel, requests[key])]));
  return { ...series, count: groups.length, channels, spread };
}
