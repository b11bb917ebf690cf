import { fail, warn } from "@plotwright/diagnostics/internal";
import type { TableSpec } from "@plotwright/schema/internal";
import { errorEndsOf, isQuantileError, METHODS, quantile, sortedValues } from "@plotwright/stats/internal";
import { comparisonOf, groupRows, take } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import type { ChannelRequest, Query, Series } from "./model.ts";
import type { Values } from "./values.ts";

type Aggregate = NonNullable<TableSpec["aggregate"]>;

export function aggregateIsSound({ aggregate, type, channels }: Query, { site }: LayerContext): boolean {
  if (!aggregate) return true;
  const { method, error, level, p, over } = aggregate;
  const refuse = (key: string, code: "conflicting-keys" | "unused-key", message: string, hint: string) =>
    !!fail(site.at("aggregate", key), code, message, hint);
  if (over && (type !== "points" || new Set(over).size < 2))
    return refuse(
      "over",
      "conflicting-keys",
      "`over` is for `points` that are combined over both x and y.",
      "Remove it: rows are combined at each position already.",
    );
  if (over && error && !channels.z)
    return refuse("error", "conflicting-keys", "A size or a colour has no error bars.", "Remove `error`.");
  if (over && method !== "count" && !channels.z && (channels.sizeBy.channel ?? channels.colorBy.channel) === undefined)
    return refuse(
      "over",
      "conflicting-keys",
      `Nothing would show the ${method} at each place.`,
      "Give the values to combine as `sizeBy` or `colorBy`.",
    );
  const isTotal = method === "count" || method === "sum";
  if (error && method !== "mean" && (isTotal || !isQuantileError(error))) {
    const message = `\`${error}\` describes ${isQuantileError(error) ? "an average" : "a mean"}, not a ${method}.`;
    return refuse("error", "conflicting-keys", message, "Use `method: mean`, or a `box` layer.");
  }
  if (method === "quantile" && p === undefined) {
    const hint = "Write `aggregate: {method: quantile, p: 0.9}`.";
    return !!fail(site.at("aggregate"), "missing-key", "A quantile needs `p`, the share of the values below it.", hint);
  }
  if (method !== "quantile" && p !== undefined)
    return refuse("p", "unused-key", "`p` applies only to a quantile.", "Remove it.");
  if (level === undefined || error === "ci" || error === "percentile") return true;
  const message = "`level` applies only to a confidence interval, or to a `percentile`.";
  return refuse("level", "unused-key", message, "Remove it, or set `error: ci`.");
}

/** What an axis title or a legend calls it. */
export const statisticOf = ({ method, p }: Aggregate) =>
  method === "quantile" ? `${p} quantile` : method === "geomean" ? "geometric mean" : method;

/** One negative value leaves its whole group with no geometric mean. */
export function valuesSuit(all: readonly Series[], { aggregate, channels }: Query): boolean {
  if (aggregate?.method !== "geomean") return true;
  const negative = all
    .flatMap((one) => Object.entries(one.channels))
    .find(
      ([key, one]) => channels[key].role !== "place" && key !== "sort" && one?.values.some((value) => value < 0),
    )?.[1];
  const hint = "Use another method, or `filter` those rows out.";
  return !negative || !!fail(negative.site, "out-of-range", "A geometric mean takes no negative values.", hint);
}

const presentValues = (values: Float64Array) =>
  values.includes(NaN) ? values.filter((value) => !Number.isNaN(value)) : values;

/** One row for each position. Numbers and dates come out ascending, and categories in the order of the data. */
export function aggregateSeries(series: Series, { channels: requests, aggregate }: Query): Series {
  if (!aggregate) return series;
  const { method, error, level = 0.95, p = NaN } = aggregate;
  const entries = Object.entries(series.channels) as [string, Values][];
  const places = entries.filter(([key]) => requests[key].role === "place").map(([, channel]) => channel);
  const groups = groupRows(places, series.count);
  if (places.length === 1 && !places[0].words) {
    const [{ values }, compare] = [places[0], comparisonOf(places[0])];
    groups.sort((a, b) => compare(values[a[0]], values[b[0]]));
  }
  const firsts = groups.map(([first]) => first);
  const needsOrder = !["mean", "sum", "count"].includes(method) || (error && isQuantileError(error));
  let ends: Series["ends"];
  let sampleSizes: Series["sampleSizes"];
  const combine = (channel: Values, { role }: ChannelRequest): Values => {
    if (role === "place" || (role !== "value" && channel.words)) return take(channel, firsts);
    const samples = groups.map((rows) => (needsOrder ? sortedValues : presentValues)(take(channel, rows).values));
    const own = method === "count" && role !== "value" ? "mean" : method;
    const values = Float64Array.from(samples, own === "quantile" ? (sample) => quantile(sample, p) : METHODS[own]);
    if (error && role === "value") ends ??= errorEndsOf(samples, error, level);
    if (role === "value" && own !== "count") sampleSizes ??= values.map((_, row) => samples[row].length);
    return own === "count"
      ? { type: "number", name: "count", isCount: true, site: channel.site, values }
      : { ...channel, values, statistic: statisticOf({ method: own, p }) };
  };
  const channels = Object.fromEntries(entries.map(([key, channel]) => [key, combine(channel, requests[key])]));
  return { ...series, count: groups.length, channels, ends, sampleSizes };
}

/** Rows that are combined have one label, which is that of the first. */
export function warnIfLabelsDiffer(all: readonly Series[], { aggregate, channels: requests }: Query): void {
  const labels = aggregate && all[0].channels.text;
  if (!labels?.words) return;
  const differs = ({ channels, count }: Series) => {
    const places = Object.keys(channels).flatMap((key) => (requests[key].role === "place" && channels[key]) || []);
    const { values } = channels.text as Values;
    return groupRows(places, count).some((rows) => rows.some((row) => Math.abs(values[row] - values[rows[0]]) > 0));
  };
  const hint = "Label by a column that is the same for the rows of a position, or remove `text`.";
  if (all.some(differs))
    warn(
      labels.site,
      "ambiguous-label",
      "The rows that are combined have different labels, so only the first row's is shown.",
      hint,
    );
}
