import type { LayerContext } from "../model/layer.ts";
import { placeSeries } from "../position/place.ts";
import { centeredSeries, isCentered, sharesAreSound, warnIfUnordered } from "../position/stack.ts";
import { muted } from "../position/survey.ts";
import { rowsTable } from "../source-data/rows.ts";
import { aggregateIsSound, aggregateSeries, valuesSuit, warnIfLabelsDiffer } from "./aggregate.ts";
import { warnIfOnlyDots, warnIfRestarts, warnIfUnaligned, withoutGaps, withZeroCounts } from "./gaps.ts";
import { withListedName } from "./listing.ts";
import type { Query, Series } from "./model.ts";
import { keyOfRole } from "./model.ts";
import { selectionOf } from "./select.ts";
import { splitSeries, withOwnChannels } from "./split.ts";
import type { Values } from "./values.ts";

/**
 * The path from a table to marks, which every layer of data takes: its rows are chosen, split into series, combined,
 * and given their places among the categories. Values are in the units of their axes. Undefined after an error.
 */
export function readSeries<Key extends string>(query: Query<Key>, context: LayerContext): Series<Key>[] | undefined;
export function readSeries(given: Query, context: LayerContext): Series[] | undefined {
  const query = withOwnChannels(given, context);
  const all = seriesOf(query, context);
  if (all) context.hasRead?.(rowsTable(query, all));
  return all;
}

function seriesOf(query: Query, context: LayerContext): Series[] | undefined {
  const selection = aggregateIsSound(query, context) ? selectionOf(query, context) : undefined;
  const split = selection && splitSeries(query, selection, context);
  if (!split || !valuesSuit(split.series, query)) return undefined;
  warnIfLabelsDiffer(split.series, query);
  if (context.isOneOfEach && !query.color) reserveStyles(split.by, context);
  const combined = withListedName(split.series, query, context).map((series) => aggregateSeries(series, query));
  if (query.stack === "percent" && !sharesAreSound(combined)) return undefined;
  const piled = isCentered(query.stack)
    ? centeredSeries(combined, query, () => namesInAllFacets(query, context), context)
    : combined;
  if (typeof query.stack === "object")
    warnIfUnordered(split.by, split.whole.channels[keyOfRole(query, split.whole, "place") ?? ""], context);
  const placed = (piled && placeSeries(piled, split.whole, query, context))?.map((series) =>
    query.gaps === "bridge" ? withoutGaps(series, query) : series,
  );
  const [place, ...others] = Object.keys(query.channels).filter((key) => query.channels[key].role === "place");
  const value = keyOfRole(query, split.whole, "value");
  const isLine = (query.order === "joined" || query.order === "band") && others.length === 0;
  const method = query.aggregate?.method;
  if (placed && isLine && !method && query.each !== undefined && place !== "theta")
    warnIfRestarts(placed, place, context);
  if (placed && value && query.order === "joined" && query.gaps === undefined)
    warnIfOnlyDots(placed, place, value, context);
  if (!placed || !isLine || !value || !method || method === "sum") return placed;
  if (method === "count") return query.channels.theta ? placed : withZeroCounts(placed, place, value);
  if (!split.whole.channels[place]?.words) warnIfUnaligned(split.series, place, value, query, context);
  return placed;
}

/** A facet may lack the very series that its stacks are centred on. */
function namesInAllFacets(query: Query, context: LayerContext): string[] {
  const table = context.table();
  const whole = { ...muted(context), table: () => table?.unsplit?.() ?? table };
  const selection = selectionOf(query, whole);
  return (selection && splitSeries(query, selection, whole))?.series.flatMap(({ name }) => name ?? []) ?? [];
}

/** Each figure of a spec gives a name the same look, whichever others it lacks; unless there are too many for that. */
function reserveStyles(by: Values | undefined, { styles, theme }: LayerContext): void {
  if (by?.words && by.words.length <= theme.series.palette.length)
    for (const word of by.words) styles.next(word, {}).shape();
}
