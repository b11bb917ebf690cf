import { countText } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { LayerContext } from "../../model/layer.ts";
import { groupRows } from "../../series/group.ts";
import type { Frame } from "../../series/model.ts";
import { frameAt } from "../../series/order.ts";
import { fail, warn } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import { type Values, wordAt } from "../../series/values.ts";

type Sample = Frame<"value" | "weight" | "x">;

const MOST_CATEGORIES = 100;

/** A series for each value of `by` and of `x`. */
export function readSamples(spec: LayerSpecOf<"histogram">, context: LayerContext): Sample[] | undefined {
  const frames = readFrames(
    spec,
    {
      value: { channel: spec.value, role: "value", axis: context.axes.x, wide: true, words: "allowed" },
      weight: { channel: spec.weight, role: "extra" },
      x: { channel: spec.x, role: "extra", words: "preferred" },
    },
    context,
  );
  const split = frames?.flatMap((frame): Sample[] => {
    const { x } = frame.channels;
    if (!x || frame.count === 0) return [frame];
    const groups = groupRows([x], frame.count).sort(([a], [b]) => x.values[a] - x.values[b] || 0);
    return groups.map((rows) => ({
      ...frameAt(frame, rows),
      name: [...new Set([wordAt(x, rows[0]) ?? "missing", frame.name])].filter(Boolean).join(", "),
      heading: frame.name === undefined && !x.words ? x.name : undefined,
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
  { site }: LayerContext,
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
  if (lacking > 0) {
    const message = `${lacking} ${lacking === 1 ? "value has" : "values have"} no finite weight, and ${lacking === 1 ? "is" : "are"} left out.`;
    warn(site.at("weight"), "points-dropped", message, "Fill the empty cells, or `filter` the rows out.");
  }
  return samples;
}
