import { clipLine } from "@plotwright/geometry";
import { isVisible } from "@plotwright/geometry/internal";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import type { Projection, Theme } from "@plotwright/layout/internal";
import type { SceneNode, Stroke } from "@plotwright/scene";
import { createMarker } from "../../marks/marker.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { fade } from "../../marks/style.ts";
import type { AxisLimits } from "../../model/layer.ts";
import { canPlace } from "../../position/visible.ts";
import type { Group, Stand, SummarySpec } from "./groups.ts";

/** Multiples of it spread evenly, with no clumps and no chance. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** In points: markers closer than this look like one. */
const GRAIN = 0.25;
/** With more values than this, markers are thinned to the grain of the page. */
const CROWD = 2000;
/** In points, on each side. */
const CASING = 0.4;

/** The share of a category's room that keeps each shape within `widest` points. */
export function shareFor(most: number, widest: number, count: number, { min, max, length }: Scale): number {
  return Math.min(most, (widest * count * (max - min)) / length);
}

export const whiskerFactor = ({ whiskers }: SummarySpec) => (whiskers === "min-max" ? Infinity : whiskers);

/** What the groups within the x range need of the y axis. */
export function extentOfGroups(
  groups: readonly Group[],
  needs: (index: number) => readonly number[],
  x: AxisLimits,
  kind: ScaleKind,
): { y?: Extent } {
  const shown = groups
    .flatMap(({ place }, index) => (place < (x.min ?? place) || place > (x.max ?? place) ? [] : needs(index)))
    .filter((value) => canPlace(value, kind));
  return shown.length > 0 ? { y: { min: Math.min(...shown), max: Math.max(...shown) } } : {};
}

export function strokeLines(lines: readonly number[][], stroke: Stroke, projection: Projection) {
  const paths = lines.flatMap((line) => clipLine(line, projection)).filter(({ length }) => length > 2);
  return { paths, nodes: strokePieces(paths, stroke, projection) };
}

interface Strewing extends Pick<Stand, "side"> {
  readonly spec: SummarySpec;
  readonly group: Group;
  readonly theme: Theme;
  /** Along x, which tells how far markers must stand from the centre to lie wholly on one `side`. */
  readonly perPoint?: number;
}

/** A median that shows among points: in the colour of text, on a pale casing that still lets tied values be seen. */
export function medianOverPoints(line: number[], width: number, theme: Theme, projection: Projection): SceneNode[] {
  const page = [theme.frame.background, theme.background].find((one) => one && one.a >= 0.8) ?? theme.inks.light;
  return [
    { color: fade(page, 0.5), width: 0.8 * width + 2 * CASING },
    { color: theme.text.annotation.color, width: 0.8 * width },
  ].flatMap((stroke) => strokeLines([line], stroke, projection).nodes);
}

/** Marks ascending values, each up to `spread(value)` to either side of `centre`; without it, as outliers in a line. */
export function drawValues(
  values: Float64Array,
  centre: number,
  spread: ((value: number) => number) | undefined,
  { spec, group, theme, side, perPoint = 0 }: Strewing,
  projection: Projection,
) {
  const size = theme.series.markerSize * (spread ? (values.length > 100 ? 0.45 : 0.6) : 0.7);
  const radius = ((spec.marker?.size ?? size) / 2) * perPoint;
  const kept: number[] = [];
  const seen = new Set<number>();
  const grain = spread ? 4 * GRAIN : GRAIN;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const [reach, share] = [spread?.(value) ?? 0, (0.5 + index * GOLDEN) % 1];
    const at = centre + (side ? side * (radius + share * Math.max(0, reach - radius)) : reach * (2 * share - 1));
    if (!isVisible(at, value, projection)) continue;
    if (values.length > CROWD && index < values.length - 1) {
      const cell = Math.round(projection.x.map(at) / grain) * 2 ** 16 + Math.round(projection.y.map(value) / grain);
      if (seen.has(cell)) continue;
      seen.add(cell);
    }
    kept.push(at, value);
  }
  const points = Float64Array.from(kept);
  const style = spread ? { ...group.style, color: fade(group.style.color, 0.65) } : group.style;
  const marker = createMarker(
    { shape: "circle", size, fill: spread ? "filled" : "open", ...spec.marker },
    spec,
    style,
    theme,
  );
  return { points, nodes: kept.length > 0 ? [marker.at(projection.toPage(points))] : [] };
}

export function drawMean(
  centre: number,
  mean: number,
  { style }: Group,
  theme: Theme,
  projection: Projection,
): SceneNode[] {
  if (!isVisible(centre, mean, projection)) return [];
  const marker = createMarker(
    { shape: "diamond", fill: "opaque", size: 1.1 * theme.series.markerSize },
    {},
    style,
    theme,
  );
  return [marker.at(projection.toPage([centre, mean]))];
}

export function overhangOf(spec: SummarySpec, theme: Theme): number {
  return 0.6 * (spec.marker?.size ?? theme.series.markerSize);
}
