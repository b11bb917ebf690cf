import type { LayerSpecOf } from "@plotwright/schema/internal";
import { cumulativeShares } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf } from "../../series/values.ts";
import { allShares, type Estimate, estimateLayer, stairsOf, withSwatch } from "./estimate.ts";
import { channelsOf, completeRows, tooFew, valuesOf, weightsAreSound } from "./sample.ts";

export function resolveEcdf(spec: LayerSpecOf<"ecdf">, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  const query: Query = {
    ...spec,
    channels: {
      value: { channel: spec.value, role: "value", axis: axes.x, wide: true },
      weight: { channel: spec.weight, role: "extra" },
    },
  };
  const all = readSeries(query, context);
  if (!all || !weightsAreSound(all, "value", context)) return undefined;
  const { complement = false } = spec;
  const [channels, name] = [channelsOf(all, "value"), complement ? "Share above" : "Cumulative share"];
  // Values that a log axis has no place for still count, in the height at which the curve comes in.
  const estimates = all.map((series, index): Estimate => {
    const rows = completeRows(series);
    const { values, shares } = cumulativeShares(valuesOf(rows, "value"), rows.channels.weight?.values, complement);
    if (values.length === 0) return {};
    if (Number.isNaN(shares[0])) return { findings: [tooFew(series, site.at("weight"), "has no weight at all")] };
    const line = new Float64Array(4 * values.length);
    line.set([values[0], Number(complement)]);
    line.set(stairsOf(values, shares), 2);
    const curve = [
      { ...channels[index], axis: axes.x, values, name: channels[index].isWide ? "value" : channels[index].name },
      { name, values: shares },
    ];
    return { line, read: { x: values, y: shares }, stats: { values, shares }, tables: { curve } };
  });
  const looks = all.map((one, index) =>
    styledSeries(spec, one, channels[index].name, context, (style) =>
      withSwatch({ stroke: lineStroke({ join: "miter", ...spec }, style, theme) }),
    ),
  );
  const infinite = channels.map((one) => ({
    ...one,
    values: one.values.filter((value) => Math.abs(value) === Infinity),
  }));
  return estimateLayer(
    {
      ...{ query, all, looks, channels: { x: infinite } },
      demands: { x: demandOf(channels), y: { type: "number", name, site } },
      estimate: () => estimates,
      frame: ({ x, y }, limits) => ({ x, y: allShares(y, limits.y) }),
    },
    context,
  );
}
