import type { LayerContext } from "../model/layer.ts";
import { placeSeries } from "../position/place.ts";
import { sharesAreSound } from "../position/stack.ts";
import { aggregateIsSound, aggregateSeries } from "./aggregate.ts";
import type { Query, Series } from "./model.ts";
import { selectionOf } from "./select.ts";
import { splitSeries, withOwnChannels } from "./split.ts";

/**
 * The path from a table to marks, which every layer of data takes: its rows are chosen, split into series, combined,
 * and given their places among the categories. Values are in the units of their axes. Undefined after an error.
 */
export function readSeries<Key extends string>(given: Query<Key>, context: LayerContext): Series<Key>[] | undefined {
  const query = withOwnChannels(given);
  const selection = aggregateIsSound(query, context) ? selectionOf(query, context) : undefined;
  const split = selection && splitSeries(query, selection, context);
  if (!split) return undefined;
  const combined = split.series.map((series) => aggregateSeries(series, query));
  if (query.stack === "percent" && !sharesAreSound(combined)) return undefined;
  return placeSeries(combined, split.whole, query, context) as Series<Key>[] | undefined;
}
