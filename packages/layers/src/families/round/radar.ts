import type { Extent } from "@plotwright/layout";
import { type Projection, settleRadius, showsShares } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { middleOf } from "@plotwright/scene/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { tight } from "../../formula/curve.ts";
import { styledSeries } from "../../labels/naming.ts";
import { fillRings, fillSwatch, washOf } from "../../marks/fill.ts";
import { createMarker } from "../../marks/marker.ts";
import { closedPath, lineSwatch, strokePath, strokePieces } from "../../marks/polyline.ts";
import { fade, lineStroke } from "../../marks/style.ts";
import type { AxisLimits, Finding, Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { tallyOf } from "../../position/left-out.ts";
import { extentOf } from "../../position/visible.ts";
import { demandOf } from "../../series/values.ts";
import type { Amounts } from "./amounts.ts";
import { readAmounts } from "./amounts.ts";

export function resolveRadar(spec: LayerSpecOf<"radar">, context: LayerContext): Layer | undefined {
  const { site, theme, axes } = context;
  const all = readAmounts(spec, { category: axes.x, value: axes.y }, context);
  if (!all) return undefined;
  const series = all.map((one) =>
    styledSeries(spec, one, one.value.name, context, (style) => {
      const stroke = lineStroke(spec, style, theme);
      const marker = spec.marker && createMarker(spec.marker, spec, style, theme);
      const wash = washOf(spec, { color: style.color }, theme);
      // Washes pile up in the middle, so the more there are, the thinner each is.
      const fill = spec.fill ? wash : { ...wash, color: fade(wash.color, Math.min(1, 1.5 / all.length)) };
      const swatch = (box: Box) => [
        ...fillSwatch(box, fill),
        ...lineSwatch(box, stroke),
        ...(marker ? [marker.at(Float64Array.of(...middleOf(box)))] : []),
      ];
      return { one, stroke, marker, fill, swatch };
    }),
  );
  const values = all.map(({ value }) => value);
  const amounts = Float64Array.from(all.flatMap((one) => [...one.amounts.values()]));

  return {
    demands: {
      x: { site: site.at("category"), type: "category" },
      y: { ...demandOf(values), name: undefined },
    },
    series,
    overhang: Math.max(...series.map(({ marker, stroke }) => Math.max(marker?.reach ?? 0, stroke.width / 2))),
    extent: ({ y }) => ({ y: ringsAround(amounts, y) }),
    draw(projection, keys) {
      const drawn = series.map(({ one, stroke, marker, fill }) => {
        const { paths, closed, points } = traceOf(one, projection);
        const outline = closed
          ? strokePath(closedPath(projection.toPage(points)), stroke)
          : strokePieces(paths, stroke, projection);
        return {
          paths,
          points,
          fills: closed ? fillRings(paths, fill, projection).nodes : [],
          lines: outline,
          markers: marker && points.length > 0 ? [marker.at(projection.toPage(points))] : [],
        };
      });
      const findings: Finding[] = [];
      const isBeyond = (value: number) => value < projection.y.min || value > projection.y.max;
      const hint = "Widen the `range` of `r`. A log axis has no place for 0 or less.";
      const leftOut = [tallyOf(values, isBeyond, "beyond", "beyond the r axis, and left out", hint)];
      if (projection.x.max < 3) {
        const message = "A radar chart needs at least three categories.";
        const problem = { severity: "error", code: "wrong-count", message, hint: "Use a `bar` layer." } as const;
        findings.push({ site: site.at("category"), problem });
      }
      const nodes = (["fills", "lines", "markers"] as const).flatMap((part) =>
        unhidden(drawn, series, keys).flatMap((one) => one[part]),
      );
      return { nodes, geometry: drawn, findings, leftOut };
    },
  };
}

/** From 0, or a round value below the least, out to a round ring. */
function ringsAround(amounts: Float64Array, { kind }: AxisLimits): Extent | undefined {
  const extent = extentOf(amounts, kind);
  if (!extent) return undefined;
  if (showsShares(kind)) return { min: extent.min / 2, max: extent.max };
  if (kind === "log")
    return tight(10 ** (Math.ceil(Math.log10(extent.min)) - 1), 10 ** Math.ceil(Math.log10(extent.max)));
  const round = (reach: number) => (reach > 0 ? settleRadius([{ min: 0, max: reach }])[1] : 0);
  const min = extent.min < 0 ? -round(-1.1 * extent.min) : 0;
  return tight(min, round(extent.max) || (min < 0 ? 0 : 1));
}

/** A spoke with no value that the axis shows breaks the outline, which then encloses nothing. */
function traceOf({ amounts }: Amounts, { x, y }: Projection) {
  const count = x.max;
  const shows = (spoke: number) => (amounts.get(spoke) ?? NaN) >= y.min && (amounts.get(spoke) ?? NaN) <= y.max;
  const spokes = Array.from({ length: count }, (_, spoke) => spoke);
  const pointAt = (spoke: number) => [spoke, amounts.get(spoke) ?? NaN];
  const gap = spokes.findIndex((spoke) => !shows(spoke));
  const runs: number[][] = [[]];
  for (let step = 0; step <= count; step++) {
    const spoke = (Math.max(0, gap) + step) % count;
    if (shows(spoke)) runs[runs.length - 1].push(...pointAt(spoke));
    else runs.push([]);
  }
  return {
    paths: runs.filter((run) => run.length > 0).map((run) => Float64Array.from(run)),
    points: Float64Array.from(spokes.filter(shows).flatMap(pointAt)),
    closed: gap < 0,
  };
}
