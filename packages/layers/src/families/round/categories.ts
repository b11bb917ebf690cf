import type { Channel, TableSpec } from "@plotwright/schema/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import { fail } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import type { Values } from "../../series/values.ts";

/** One pie, or one outline of a radar chart. */
export interface Tally {
  readonly name?: string;
  readonly heading?: string;
  readonly value: Values;
  /** By the category's place, ascending. NaN where its row has no value. */
  readonly amounts: ReadonlyMap<number, number>;
}

/** One value for each category of each series. Undefined after an error. */
export function readTallies(
  spec: TableSpec & { readonly category: Channel; readonly value?: Channel },
  axes: { readonly category: AxisValues; readonly value: AxisValues },
  context: LayerContext,
): Tally[] | undefined {
  const { site } = context;
  if (spec.value === undefined && spec.aggregate?.method !== "count")
    return fail(
      site,
      "missing-key",
      "This layer needs `value`.",
      "Give `value`, or count rows with `aggregate: count`.",
    );
  if (spec.aggregate?.error)
    return fail(site.at("aggregate", "error"), "unused-key", "This layer has no error bars.", "Use a `bar` layer.");
  const frames = readFrames(
    spec,
    {
      category: { channel: spec.category, role: "place", axis: axes.category, words: "preferred" },
      value: { channel: spec.value, role: "value", axis: axes.value, wide: true },
    },
    context,
  );
  if (!frames) return undefined;

  const tallies: Tally[] = [];
  for (const { name, heading, channels } of frames) {
    const { category, value } = channels as Record<"category" | "value", Values>;
    if (value.type === "date") return fail(value.site, "bad-value", "These values are dates.", "Choose numbers.");
    const amounts = new Map<number, number>();
    for (const [row, place] of category.values.entries()) {
      if (Number.isNaN(place)) continue;
      const called = `\`${axes.category.categories[place]}\`${name === undefined ? "" : ` in \`${name}\``}`;
      if (amounts.has(place)) {
        const hint = "Combine them with `aggregate`, as in `aggregate: sum`, or split them with `by`.";
        return fail(category.site, "duplicate-category", `Several rows have the category ${called}.`, hint);
      }
      if (Math.abs(value.values[row]) === Infinity)
        return fail(value.site, "bad-value", `The value of ${called} is infinite.`, "Correct it, or `filter` it out.");
      amounts.set(place, value.values[row]);
    }
    tallies.push({ name, heading, value, amounts: new Map([...amounts].sort(([a], [b]) => a - b)) });
  }
  return tallies;
}
