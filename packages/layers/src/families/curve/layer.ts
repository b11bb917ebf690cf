import { clipLine } from "@plotwright/geometry";
import { isVisible } from "@plotwright/geometry/internal";
import type { Extent } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Box, SceneNode, Stroke } from "@plotwright/scene";
import { middleOf } from "@plotwright/scene/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { type Curve, DEFAULT_WINDOW, sweepsOf } from "../../formula/curve.ts";
import type { Member } from "../../formula/family.ts";
import { curveFindings } from "../../formula/findings.ts";
import { nameFormula } from "../../labels/naming.ts";
import { createMarker, type Marker } from "../../marks/marker.ts";
import { lineSwatch, strokePieces } from "../../marks/polyline.ts";
import { fade, lineStroke } from "../../marks/style.ts";
import type { Extents, Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { legendColumn } from "../../model/source-data.ts";
import { curveColumns, inputsOf } from "../../source-data/samples.ts";

type CurveSpec = Pick<
  LayerSpecOf<"function">,
  "for" | "label" | "color" | "opacity" | "lineWidth" | "dash" | "samples" | "asymptotes" | "marker"
>;

export interface NamedCurve {
  readonly curve: Curve;
  /** The formula, as the legend would show it. */
  readonly text: string;
  readonly member: Member;
}

/** A layer that strokes each of its curves as a series. */
export function curveLayer(curves: readonly NamedCurve[], spec: CurveSpec, context: LayerContext): Layer {
  const { site, theme } = context;
  const series = curveSeries(curves, spec, context).map(({ style, ...one }, index) => {
    const faint = { ...style, color: fade(style.color, 0.75) };
    const guide = lineStroke({ lineWidth: theme.series.thinLineWidth, dash: [4, 3] }, faint, theme);
    const marker =
      spec.marker && spec.marker.shape !== "none" ? createMarker(spec.marker, spec, style, theme) : undefined;
    return { ...one, ...(marker && markedSwatch(one.swatch, marker)), curve: curves[index].curve, guide, marker };
  });
  const demand = (axis: string) =>
    curves[0].curve.variable === axis ? { site, fallback: DEFAULT_WINDOW } : { site, type: "number" as const };

  return {
    demands: { x: demand("x"), y: demand("y") },
    series,
    overhang: Math.max(series[0].stroke.width / 2, ...series.map(({ marker }) => marker?.reach ?? 0)),
    sweeps: () => curves.flatMap(({ curve }) => sweepsOf(curve)),
    extent: (limits) => unionOf(curves.map(({ curve }) => curve.extent(limits))),
    dependentExtent: (scales, limits) =>
      unionOf(curves.map(({ curve }) => curve.dependentExtent?.(scales, limits, spec.samples) ?? {})),
    draw(projection, keys) {
      const drawn = series.map((one) => drawCurve(one, spec, projection));
      const shown = unhidden(drawn, series, keys);
      const children = shown.flatMap(({ asymptotes }) => asymptotes);
      const guides = children.length > 0 ? [{ kind: "group", name: "asymptotes", children } as const] : [];
      return {
        geometry: drawn,
        tables() {
          const parts = series.map(({ label, curve }, index) => {
            const inputs = inputsOf(curve.probe(), projection, spec.samples, drawn[index].paths);
            return [legendColumn(label), ...curveColumns(curve.probe(), inputs, context.axes, projection)];
          });
          return [{ name: "samples", parts }];
        },
        nodes: [...guides, ...shown.flatMap(({ nodes }) => nodes)],
        findings: drawn.flatMap(({ findings }) => findings),
      };
    },
  };
}

/** The name and look of each curve. */
export function curveSeries(curves: readonly Omit<NamedCurve, "curve">[], spec: CurveSpec, context: LayerContext) {
  const severalFormulas = curves.some(({ text }) => text !== curves[0].text);
  return curves.map(({ text, member }) => {
    const own = member.name === undefined ? text : severalFormulas ? `${text}, ${member.name}` : member.name;
    const name = nameFormula(spec, own, curves.length, context, member.values);
    const style = context.styles.next(name.label?.text, spec);
    const stroke = lineStroke(spec, style, context.theme);
    return { ...name, style, stroke, swatch: (box: Box) => lineSwatch(box, stroke) };
  });
}

function markedSwatch(line: (box: Box) => SceneNode[], marker: Marker) {
  return {
    swatchSize: { width: 9 * marker.reach, height: 2 * marker.reach },
    swatch: (box: Box) => [...line(box), marker.at(Float64Array.of(...middleOf(box)))],
  };
}

function visiblePoints(points: Float64Array, projection: Projection): Float64Array {
  return points.filter((_, at) => isVisible(points[at & ~1], points[at | 1], projection));
}

function drawCurve(
  { curve, stroke, guide, marker }: { curve: Curve; stroke: Stroke; guide: Stroke; marker?: Marker },
  { samples, asymptotes }: CurveSpec,
  projection: Projection,
) {
  const lineWidth = stroke.width;
  const sampled = curve.sample(projection, { lineWidth, samples });
  const paths = sampled ? clipLine(sampled.points, projection) : [];
  // Fixed samples know nothing of poles.
  const poles = asymptotes ? ((samples ? curve.sample(projection, { lineWidth }) : sampled)?.poles ?? []) : [];
  const poleLines = poles.map((pole) => Float64Array.from(curve.asymptoteAt?.(pole, projection) ?? []));
  const points = marker && sampled && visiblePoints(sampled.points, projection);
  const markers = marker && points?.length ? [marker.at(projection.toPage(points))] : [];
  return {
    paths,
    points,
    probe: curve.probe,
    stats: asymptotes ? { poles } : undefined,
    nodes: [...strokePieces(paths, stroke, projection), ...markers],
    asymptotes: strokePieces(poleLines, guide, projection),
    findings: curveFindings(curve, sampled, paths.length > 0),
  };
}

export function union(all: readonly (Extent | undefined)[]): Extent | undefined {
  const extents = all.filter((extent) => extent !== undefined);
  if (extents.length === 0) return undefined;
  const lowest = extents.reduce((a, b) => (b.min < a.min ? b : a));
  const highest = extents.reduce((a, b) => (b.max > a.max ? b : a));
  return { min: lowest.min, tightMin: lowest.tightMin, max: highest.max, tightMax: highest.tightMax };
}

export function unionOf(all: readonly Extents[]): Extents {
  return { x: union(all.map(({ x }) => x)), y: union(all.map(({ y }) => y)) };
}
