import { fail } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import { sharesAreSound } from "../../position/stack.ts";
import type { Identity, Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import type { Values } from "../../series/values.ts";

/** One pie, or one outline of a radar chart. */
export interface Amounts extends Identity {
  readonly value: Values;
  /** By the category's place, ascending. NaN where its row has no value. */
  readonly amounts: ReadonlyMap<number, number>;
  /** The values of `radiusBy`, by the same places. */
  readonly radii?: ReadonlyMap<number, number>;
}

type Spec = LayerSpecOf<"pie" | "radar">;
type Axes = Readonly<Record<"category" | "value", AxisValues>>;

export const amountsQuery = (spec: Spec, axes: Axes): Query => ({
  ...spec,
  channels: {
    category: { channel: spec.category, role: "place", axis: axes.category, words: "preferred" },
    value: { channel: spec.value, role: "value", axis: axes.value, wide: true },
    radiusBy: { channel: spec.type === "pie" ? spec.radiusBy : undefined, role: "extra" },
  },
});

const isRadius = (value = NaN) => value > 0 && value < Infinity;

/** One value for each category of each series. Undefined after an error. */
export function readAmounts(spec: Spec, axes: Axes, context: LayerContext): Amounts[] | undefined {
  const { site } = context;
  if (spec.value === undefined && spec.aggregate?.method !== "count") {
    const hint = "Give `value`, or count rows with `aggregate: count`.";
    return fail(site, "missing-key", "This layer needs `value`.", hint);
  }
  if (spec.aggregate?.error)
    return fail(site.at("aggregate", "error"), "unused-key", "This layer has no error bars.", "Use a `bar` layer.");
  const series = readSeries(amountsQuery(spec, axes), context);
  if (!series || (spec.type === "pie" && !sharesAreSound(series))) return undefined;
  const all: Amounts[] = [];
  for (const { channels, ...identity } of series) {
    const { name } = identity;
    const { category, value } = channels as Record<"category" | "value", Values>;
    if (value.type === "date") return fail(value.site, "bad-value", "These values are dates.", "Choose numbers.");
    const amounts = new Map<number, number>();
    for (const [row, place] of category.values.entries()) {
      if (Number.isNaN(place)) continue;
      const called = `\`${axes.category.categories.names[place]}\`${name === undefined ? "" : ` in \`${name}\``}`;
      if (amounts.has(place)) {
        const hint = "Combine them with `aggregate`, as in `aggregate: sum`, or split them with `by`.";
        return fail(category.site, "duplicate-category", `Several rows have the category ${called}.`, hint);
      }
      if (Math.abs(value.values[row]) === Infinity)
        return fail(value.site, "bad-value", `The value of ${called} is infinite.`, "Correct it, or `filter` it out.");
      amounts.set(place, value.values[row]);
    }
    const { radiusBy } = channels;
    const radii = radiusBy && new Map(Array.from(category.values, (place, row) => [place, radiusBy.values[row]]));
    const odd = [...amounts].find(([place, amount]) => radii && amount > 0 && !isRadius(radii.get(place)));
    if (radiusBy && odd) {
      const message = `The radius of \`${axes.category.categories.names[odd[0]]}\` needs a number above zero.`;
      return fail(radiusBy.site, "bad-value", message, "Correct it, or `filter` it out.");
    }
    all.push({ ...identity, radii, value, amounts: new Map([...amounts].sort(([a], [b]) => a - b)) });
  }
  return all;
}
