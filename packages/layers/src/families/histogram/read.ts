import { countText, fail } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { comparisonOf, groupRows } from "@plotwright/table/internal";
import type { LayerContext } from "../../model/layer.ts";
import type { Query, Series } from "../../series/model.ts";
import { seriesAt } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { groupName, type Values } from "../../series/values.ts";

type Sample = Series<"value" | "weight" | "x">;

const MOST_CATEGORIES = 100;

export const histogramQuery = (
  spec: LayerSpecOf<"histogram">,
  { axes }: LayerContext,
): Query<"value" | "weight" | "x"> => ({
  ...spec,
  channels: {
    value: { channel: spec.value, role: "value", axis: axes.x, wide: true, words: "allowed" },
    weight: { channel: spec.weight, role: "extra" },
    x: { channel: spec.x, role: "extra", words: "preferred", names: "series" },
  },
});

/** A series for each value of `by` and of `x`. */
export function readSamples(spec: LayerSpecOf<"histogram">, context: LayerContext): Sample[] | undefined {
  const split = readSeries(histogramQuery(spec, context), context)?.flatMap((series): Sample[] => {
    const { x } = series.channels;
    if (!x || series.count === 0) return [series];
    const compare = comparisonOf({});
    const groups = groupRows([x], series.count).sort(([a], [b]) => compare(x.values[a], x.values[b]));
    return groups.map((rows) => ({
      ...seriesAt(series, rows),
      name: [...new Set([groupName(x, rows[0]), series.name])].filter(Boolean).join(", "),
      levels: undefined,
      heading: series.name === undefined && x.named ? x.name : undefined,
    }));
  });
  if (!split || spec.x === undefined || split.length <= MOST_CATEGORIES) return split;
  const message = `\`x\` makes ${countText(split.length)} series; the limit is ${MOST_CATEGORIES}.`;
  return fail(
    context.site.at("x"),
    "too-many-series",
    message,
    "`x` is a category. Give the values to count as `value`.",
  );
}

/** The values, with those that have no weight marked as missing. */
export function weighed(
  channels: readonly Values[],
  weights: readonly (Float64Array | undefined)[],
  context: LayerContext,
) {
  let lacking = 0;
  const samples = channels.map(({ values }, index) => {
    const own = weights[index];
    if (!own) return values;
    return values.map((value, row) => {
      if (Number.isFinite(own[row]) || Number.isNaN(value)) return value;
      lacking++;
      return NaN;
    });
  });
  context.leavesOut({
    ...{ site: context.site.at("weight"), topic: "weight", count: lacking, total: lacking },
    say: (count) =>
      `${countText(count)} ${count === 1 ? "value has" : "values have"} no finite weight, and ${count === 1 ? "is" : "are"} left out.`,
    hint: "Fill the empty cells, or `filter` the rows out.",
  });
  return samples;
}
