import { fail } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { matchedQuantiles, normalPlot, normalQuantile, sortedValues } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { washOf } from "../../marks/fill.ts";
import { createMarker } from "../../marks/marker.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { Kinds } from "../../position/jitter.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf } from "../../series/values.ts";
import { percentText } from "../../source-data/rows.ts";
import { placeable } from "../distribution/sample.ts";
import { type Estimate, estimateLayer, pointsOf, withSwatch } from "./estimate.ts";
import { channelsOf, evenOn, tooFew, valuesOf } from "./sample.ts";

const NORMAL = "Normal quantile";

export function resolveQq(spec: LayerSpecOf<"qq">, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  const isNormal = spec.against === undefined;
  if (!isNormal && spec.confidence)
    return fail(
      site.at("confidence"),
      "unused-key",
      "Only a comparison with the normal distribution has a band.",
      "Remove it.",
    );
  const level = isNormal && (spec.confidence ?? 0.95);
  const query: Query = {
    ...spec,
    channels: {
      value: { channel: spec.value, role: "value", axis: axes.y, wide: true },
      against: { channel: spec.against, role: "extra", axis: axes.x },
    },
  };
  const all = readSeries(query, context);
  if (!all) return undefined;
  const channels = { x: channelsOf(all, "against"), y: channelsOf(all, "value") };

  const estimateOf = (series: Series, { x, y }: Kinds): Estimate => {
    const own = placeable(sortedValues(valuesOf(series, "value")), y.kind);
    const other = isNormal ? own : placeable(sortedValues(valuesOf(series, "against")), x.kind);
    if (own.length === 0 && other.length === 0) return {};
    if (Math.min(own.length, other.length) < 3 || (isNormal && own[0] === own[own.length - 1]))
      return {
        findings: [tooFew(series, site.at("value"), "needs three values that are not all equal, to compare quantiles")],
      };
    const { to, from } = evenOn(y.kind);
    const normal = isNormal ? normalPlot(own.map(to)) : undefined;
    const [theoretical, sample] = normal ? [normal.theoretical, own] : matchedQuantiles(other, own);
    const edge = (reach: number) =>
      normal && theoretical.map((z, at) => from(normal.intercept + normal.slope * z + reach * normal.errorAt(at)));
    const z = level ? normalQuantile((1 + level) / 2) : 0;
    const [line, lower, upper] = [edge(0), ...(level ? [edge(-z), edge(z)] : [])];
    const column = (name: string | undefined, values?: Float64Array) => ({ name, axis: axes.y, values });
    const band = `${percentText(level || 0)} band`;
    return {
      markers: pointsOf(theoretical, sample),
      line: line && pointsOf(theoretical, line),
      band: lower && upper && [pointsOf(theoretical, upper), pointsOf(theoretical, lower)],
      read: { x: theoretical, y: sample },
      stats: { theoretical, sample, ...(normal && { slope: normal.slope, intercept: normal.intercept }) },
      tables: {
        quantiles: [
          { name: channels.x[0]?.name ?? (isNormal ? NORMAL : "against"), axis: axes.x, values: theoretical },
          column(channels.y[0].isWide ? "value" : channels.y[0].name, sample),
          ...[column("line", line), column(`${band} lower`, lower), column(`${band} upper`, upper)],
        ],
      },
    };
  };
  const looks = all.map((one, index) =>
    styledSeries(spec, one, channels.y[index].name, context, (style) => {
      const marker = createMarker(
        { size: 0.7 * theme.series.markerSize, ...spec.marker },
        { opacity: spec.opacity },
        style,
        theme,
      );
      const stroke = lineStroke(
        { lineWidth: isNormal ? (spec.lineWidth ?? theme.series.thinLineWidth) : 0 },
        style,
        theme,
      );
      return withSwatch({ stroke, marker, fill: level ? washOf(spec, { color: style.color }, theme) : undefined });
    }),
  );
  return estimateLayer(
    {
      ...{ query, all, looks, channels },
      demands: { x: isNormal ? { type: "number", name: NORMAL, site } : demandOf(channels.x), y: demandOf(channels.y) },
      method: level ? `The band is a pointwise ${percentText(level)} one about the normal line` : undefined,
      estimate: (kinds) => all.map((one) => estimateOf(one, kinds)),
      guide: isNormal
        ? undefined
        : ({ x }) =>
            Array.from({ length: 65 }, (_, step) => x.invert((x.length * step) / 64)).flatMap((at) => [at, at]),
    },
    context,
  );
}
