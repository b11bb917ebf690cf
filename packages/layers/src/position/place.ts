import { countText, fail } from "@plotwright/diagnostics/internal";
import { numbersIn } from "@plotwright/table/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { LayerContext } from "../model/layer.ts";
import { withoutMissing } from "../series/hints.ts";
import type { Query, Series } from "../series/model.ts";
import { keyOfRole } from "../series/model.ts";
import type { Ordering } from "../series/sort.ts";
import { orderingOf, sortRows } from "../series/sort.ts";
import type { Values } from "../series/values.ts";
import { proposalOf, settleOrder, withOneDictionary } from "./category-order.ts";

/** Gives names their places on their axes, and puts the rows in order. Undefined after an error. */
export function placeSeries(given: Series[], whole: Series, query: Query, context: LayerContext): Series[] | undefined {
  const ordering = orderingOf(query, given[0]);
  const place = keyOfRole(query, given[0], "place");
  const named = Object.keys(query.channels).filter((key) => query.channels[key].axis && given[0].channels[key]?.words);
  // Numbers and dates ascend along their axis anyway.
  const isMet = ordering && ordering.key === place && !ordering.descending;
  if (query.sort && named.length === 0 && !isMet && (query.order ?? "band") === "band") {
    const axis = place && query.channels[place].words && query.channels[place].axis?.name;
    const message = `\`sort\` has no effect, since ${axis ? "numbers and dates have fixed places on an axis" : "this layer is the same in any order"}.`;
    const hint = axis
      ? `To treat them as names, write \`${axis}: {scale: category}\` beside \`layers\`.`
      : "Remove it.";
    return fail(context.site.at("sort"), "unused-key", message, hint);
  }
  let all = given;
  for (const key of named) {
    noteNameless(whole.channels[key], key, query, context);
    all = onAxis(withOneDictionary(all, key), key, whole, query, ordering);
  }
  if (!place || !named.includes(place))
    return ordering ? all.map((one) => sortRows(one, ordering.key, ordering.descending)) : all;
  return all.map((one) => {
    const { values } = one.channels[place] as Values;
    const repeats = () => new Set(values).size < values.length;
    // A line that comes back to a category, as one of states over time does, is not a line across them.
    if (ordering && context.written.x === "y" && query.order === "joined" && repeats())
      return sortRows(one, ordering.key, ordering.descending);
    const crossesOnce = query.order === "joined" && named.length === 1 && !isMonotonic(values) && !repeats();
    return ordering || crossesOnce ? sortRows(one, place) : one;
  });
}

const isMonotonic = (values: Float64Array) =>
  [1, -1].some((sign) => values.every((value, row) => !(sign * (value - values[row - 1]) < 0)));

function onAxis(all: Series[], key: string, whole: Series, query: Query, ordering: Ordering | undefined): Series[] {
  const { categories } = query.channels[key].axis as AxisValues;
  const { words = [], named, numbers = named ? undefined : numbersIn(words) } = all[0].channels[key] as Values;
  const places: (number | undefined)[] = [];
  const find = (code: number) => (places[code] ??= categories.find(words[code], numbers?.[code]));
  const isUnplaced = (code: number) => !Number.isNaN(code) && find(code) === undefined;
  // An axis of the layer's own, as a pie has, was not surveyed.
  if (all.some(({ channels }) => channels[key]?.values.some(isUnplaced))) {
    const settled = settleOrder([proposalOf(key, all, whole, ordering, query)], []);
    for (const id of settled.order) categories.add(settled.all.names[id], settled.all.numberAt(id));
  }
  return all.map((one) => {
    const own = one.channels[key] as Values;
    const values = own.values.map((code) => (Number.isNaN(code) ? code : (find(code) ?? NaN)));
    // They ascend along the axis, whatever they were before.
    const placed: Values = { ...own, values, words: categories.names, named: "number", numbers: undefined };
    return { ...one, channels: { ...one.channels, [key]: placed } };
  });
}

/** Counts rows as they are in the data, before any are combined or split into series. */
function noteNameless(channel: Values | undefined, key: string, query: Query, context: LayerContext): void {
  if (!channel) return;
  const { site, values } = channel;
  context.leavesOut({
    ...{ site, topic: `no ${key}`, count: values.filter(Number.isNaN).length, total: values.length },
    say: (count) =>
      `${countText(count)} ${count === 1 ? "row has no category, and is" : "rows have no category, and are"} left out.`,
    hint: withoutMissing([channel.name ?? key], query),
  });
}
