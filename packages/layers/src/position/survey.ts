import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import { numbersIn } from "@plotwright/table/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { LayerContext } from "../model/layer.ts";
import { aggregateSeries } from "../series/aggregate.ts";
import { holdsWords, isListOfNames } from "../series/channel.ts";
import type { ChannelRequest, Query } from "../series/model.ts";
import { selectionOf } from "../series/select.ts";
import { orderingOf } from "../series/sort.ts";
import { splitSeries, withOwnChannels } from "../series/split.ts";
import type { Proposal } from "./category-order.ts";
import { proposalOf, settleOrder, withOneDictionary } from "./category-order.ts";

interface Surveyed {
  readonly spec: LayerSpec;
  readonly query: Query;
  readonly context: LayerContext;
}

/** The axes of a layer that has categories on both. `isCount` tells that it has a value even where it has no rows. */
interface Crossing {
  readonly axes: readonly [AxisValues, AxisValues];
  readonly isCount: boolean;
}

/** The layer's context for a first look. Its faults are reported when it is resolved. */
export function muted(context: LayerContext): LayerContext {
  const mute = (site: Site): Site => ({
    at: (...path) => mute(site.at(...path)),
    report() {},
    written: () => site.written?.(),
  });
  return { ...context, site: mute(context.site), reportInData() {}, leavesOut() {} };
}

/** Puts the categories of every axis in order, over all the layers and panels that share it. */
export function orderCategories(layers: readonly Surveyed[]): void {
  const withNumbers = new Set<AxisValues>();
  for (const { query, context } of layers) {
    const table = context.table();
    for (const { channel, axis, names, wide } of table === undefined ? [] : placeRequests(query)) {
      const own = wide && isListOfNames(channel, table ?? null) ? channel[0] : channel;
      const isWords = !axis.takesOutcomes && holdsWords(own, table ?? null, context);
      // Words after numbers are a mistake, which the axis will report.
      if (names || (isWords && !withNumbers.has(axis))) axis.takeNames();
      else if (!isWords) withNumbers.add(axis);
    }
  }
  const proposals = new Map<AxisValues, Proposal[]>();
  const crossings: Crossing[] = [];
  for (const layer of layers) {
    const own = proposalsOf(layer);
    for (const [axis, proposal] of own) proposals.set(axis, [...(proposals.get(axis) ?? []), proposal]);
    if (own.length > 1)
      crossings.push({ axes: [own[1][0], own[0][0]], isCount: layer.query.aggregate?.method === "count" });
  }
  const settled = new Set<AxisValues>();
  for (const { axes, isCount } of [
    ...crossings,
    ...[...proposals.keys()].map((axis) => ({ axes: [axis], isCount: false })),
  ]) {
    const sets = axes.map(
      (axis) => new Set(proposals.get(axis)?.flatMap(({ codes, words }) => codes.map((code) => words[code]))),
    );
    const kinship = axes.length > 1 ? kinshipOf(sets, isCount) : "own";
    if (!kinship || axes.some((axis) => settled.has(axis))) continue;
    const { all, order, sorted } = settleOrder(
      axes.flatMap((axis) => proposals.get(axis) ?? []),
      axes.map(({ categories }) => categories),
    );
    for (const [index, axis] of axes.entries()) {
      settled.add(axis);
      axis.categories.areDates ||= !!proposals.get(axis)?.every(({ named }) => named === "date");
      for (const id of order)
        if (kinship === "same" || axes.length === 1 || sets[index].has(all.names[id]))
          axis.categories.add(all.names[id], all.numberAt(id));
    }
    for (const { spec, context } of axes.length === 1 ? layers : []) {
      const places = sorted.get(spec)?.map((id) => axes[0].categories.find(all.names[id]) ?? 0);
      // Facets share an axis, so they can't each have their own order.
      if (!context.isFacet && places?.some((place, at) => place < places[at - 1])) warnOfOverruled(context);
    }
  }
}

/** The channels that may put categories on an axis. */
const placeRequests = ({ channels, aggregate }: Query) =>
  Object.values(channels).filter(
    (one): one is ChannelRequest & { axis: AxisValues } =>
      !!one.axis && !!one.words && !one.splitsByWords && !(aggregate && one.role === "value"),
  );

function proposalsOf({ spec, query: given, context }: Surveyed): [AxisValues, Proposal][] {
  const naming: ChannelRequest[] = placeRequests(given).filter(({ axis }) => axis.categorical);
  const selection = naming.length > 0 && selectionOf(withOwnChannels(given, context), context);
  if (!selection) return [];
  // Other values are needed only to rank, and have no say in the unit of their axis until the layers take their turns.
  const isNeeded = (one: ChannelRequest) =>
    given.sort || one.splitsByWords || naming.some(({ nameOfSeries }) => nameOfSeries);
  const channels = Object.entries(given.channels).flatMap(([key, one]) =>
    naming.includes(one) ? [[key, one]] : isNeeded(one) ? [[key, { ...one, axis: undefined }]] : [],
  );
  const query = withOwnChannels(
    {
      ...given,
      channels: Object.fromEntries(channels),
      aggregate: given.sort && given.aggregate,
    },
    context,
  );
  const split = splitSeries(query, selection, muted(context));
  const series = split?.series.map((one) => aggregateSeries(one, query));
  if (!split || !series) return [];
  const ordering = orderingOf(query, series[0]);
  return Object.entries(query.channels).flatMap(([key, { axis }]) =>
    axis && series[0].channels[key]?.words
      ? [[axis, proposalOf(key, withOneDictionary(series, key), split.whole, ordering, spec)]]
      : [],
  );
}

/** Two axes with much the same words take one order; and the `same` categories too, so that a diagonal stays one. */
function kinshipOf([a, b]: readonly Set<string>[], isCount: boolean): "same" | "order" | undefined {
  const [common, most] = [[...a].filter((word) => b.has(word)).length, Math.max(a.size, b.size)];
  const fewer = Math.min(a.size, b.size);
  // Hours and weekdays have numbers in common by chance; classes that were never predicted are few.
  if (numbersIn([...a]) && common < most && !(isCount && common === fewer && fewer >= 0.7 * most)) return undefined;
  if (common === 0 || (common < fewer && (common < 2 || 2 * common < fewer))) return undefined;
  // A few variables against many are a strip of a matrix, not one with rows that are empty.
  return isCount || (common === fewer && 2 * common > most) ? "same" : "order";
}

function warnOfOverruled({ site }: LayerContext): void {
  const hint = "Sort just one layer on this axis, and remove any `categories` from the axis.";
  warn(site.at("sort"), "unused-key", "`sort` can't order these categories, which have their places already.", hint);
}
