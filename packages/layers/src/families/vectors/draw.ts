import { clipLine } from "@plotwright/geometry";
import { isVisible, markAlong } from "@plotwright/geometry/internal";
import { type FloatingLabel, type Point, type Projection, placeLabel, setLabel } from "@plotwright/layout/internal";
import { type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import { writeFairly } from "../../labels/number-text.ts";
import { drawArrows, headLength, leastArrow } from "../../marks/arrow.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { rimmed } from "../../marks/rim.ts";
import { fade } from "../../marks/style.ts";
import type { Keys, LayerContext } from "../../model/layer.ts";
import { wordAt } from "../../series/values.ts";
import type { Solid } from "../../space/solid.ts";
import { hasColor } from "../trace/draw-line.ts";
import type { Vectors, VectorsSpec } from "./read.ts";

export interface Pen {
  readonly color: Color;
  readonly width: number;
  readonly head: number;
}

export function penOf(color: Color, width: number, longest = Infinity): Pen {
  const fitting = Math.min(width, longest / 5);
  return { color, width: fitting, head: Math.min(headLength(fitting), 0.4 * longest) };
}

/** The share of an arrow that lies behind its place. */
export const behind = ({ scale, anchor = scale === undefined ? "center" : "tail" }: VectorsSpec) =>
  ({ tail: 0, center: 0.5, tip: 1 })[anchor];

/** The tail and tip of an arrow that is measured on the axes. */
export function measuredEnds({ x, y, z, dx, dy, dz }: Vectors, row: number, spec: VectorsSpec): number[] {
  return [-behind(spec), 1 - behind(spec)].flatMap((share) => {
    const times = share * (spec.scale ?? 1);
    return [
      x.values[row] + times * dx[row],
      y.values[row] + times * dy[row],
      ...(z && dz ? [z.values[row] + times * dz[row]] : []),
    ];
  });
}

/** The tail and tip of an arrow that is `length` points long. */
function fittedEnds({ x, y, dx, dy }: Vectors, row: number, length: number, back: number, plane: Projection): number[] {
  const place = [x.values[row], y.values[row]] as const;
  let angle = Math.atan2(dy[row], dx[row]);
  // Dates and names are no measure for a component, so there the direction is taken as it stands.
  if (x.type === "number" && y.type === "number") {
    const [x0, y0, x1, y1] = markAlong(place, [dx[row], dy[row]], 1, plane);
    angle = Math.atan2(plane.y.map(y1) - plane.y.map(y0), plane.x.map(x1) - plane.x.map(x0));
  }
  return [-back * length, (1 - back) * length].flatMap((along) => [
    plane.x.invert(plane.x.map(place[0]) + along * Math.cos(angle)),
    plane.y.invert(plane.y.map(place[1]) + along * Math.sin(angle)),
  ]);
}

export interface DrawnVectors {
  readonly nodes: readonly SceneNode[];
  readonly solids?: readonly Solid[];
  /** Each arrow from its tail to its tip, and the places of those that are dots. */
  readonly paths: readonly Float64Array[];
  readonly points: Float64Array;
  readonly floating: readonly FloatingLabel[];
}

/** Undefined for a row that has no vector, or no colour. */
export function inkOf(rows: Vectors, row: number, spec: VectorsSpec, pen: Pen, keys: Keys): Color | undefined {
  const shade = rows.color?.values[row];
  if (!Number.isFinite(rows.magnitudes[row]) || (shade !== undefined && !hasColor(shade, keys.color))) return undefined;
  return shade === undefined ? pen.color : fade(keys.color.colorOf(shade), spec.opacity ?? 1);
}

export function labelsAtTip(
  rows: Vectors,
  row: number,
  at: Point,
  spec: VectorsSpec,
  pen: Pen,
  { site }: LayerContext,
): FloatingLabel[] {
  const text = rows.text && wordAt(rows.text, row);
  return text
    ? [{ label: { text, site: site.at("text"), literal: !Array.isArray(spec.text) }, at, clearance: pen.width }]
    : [];
}

/** One series. `lengthOf` gives the points for a magnitude, unless the arrows have a `scale`. */
export function drawVectors(
  rows: Vectors,
  spec: VectorsSpec,
  pen: Pen,
  lengthOf: (magnitude: number) => number,
  { projection, keys, context }: { projection: Projection; keys: Keys; context: LayerContext },
): DrawnVectors {
  const [paths, points, floating]: [Float64Array[], number[], FloatingLabel[]] = [[], [], []];
  const inks = new Map<string, { color: Color; arrows: Float64Array[]; shafts: Float64Array[]; dots: number[] }>();
  const least = leastArrow(pen.width);
  rows.magnitudes.forEach((magnitude, row) => {
    const place = [rows.x.values[row], rows.y.values[row]] as const;
    const color = inkOf(rows, row, spec, pen, keys);
    if (!color) return;
    if (spec.scale === undefined && !isVisible(...place, projection)) return;
    const ends =
      spec.scale === undefined
        ? fittedEnds(rows, row, magnitude > 0 ? lengthOf(magnitude) : 0, behind(spec), projection)
        : measuredEnds(rows, row, spec);
    const page = projection.toPage(ends);
    if (!page.every(Number.isFinite)) return;

    const key = `${color.r} ${color.g} ${color.b} ${color.a}`;
    const ink = inks.get(key) ?? { color, arrows: [], shafts: [], dots: [] };
    inks.set(key, ink);
    const tipShows = isVisible(ends[2], ends[3], projection);
    if (Math.hypot(page[2] - page[0], page[3] - page[1]) < least.length) {
      if (!isVisible(...place, projection)) return;
      points.push(...place);
      ink.dots.push(...place);
    } else {
      const pieces = clipLine(ends, projection);
      paths.push(...pieces);
      // A head on the frame would say that the arrow ends there.
      const last = tipShows ? pieces.pop() : undefined;
      if (last) ink.arrows.push(projection.toPage([last[0], last[1], ends[2], ends[3]]));
      ink.shafts.push(...pieces);
    }
    if (tipShows) floating.push(...labelsAtTip(rows, row, [page[2], page[3]], spec, pen, context));
  });

  const shape = new PathBuilder().circle(0, 0, least.dotRadius).build();
  const nodes = [...inks.values()].flatMap(({ color, arrows, shafts, dots }): SceneNode[] => [
    ...strokePieces(shafts, { color, width: pen.width }, projection),
    ...drawArrows(arrows, color, pen.width, pen.head),
    ...(dots.length > 0 ? [{ kind: "symbols", shape, positions: projection.toPage(dots), fill: color } as const] : []),
  ]);
  return { nodes, paths, points: Float64Array.from(points), floating };
}

/** The greatest of 1, 2 or 5 times a power of ten that is no greater than a value. */
export function roundBelow(value: number): number {
  const [digits, power] = value.toExponential(9).split("e");
  return Number(`${[5, 2, 1].find((one) => one <= Number(digits))}e${power}`);
}

/** The room that a sample arrow needs above the frame. */
export const sampleHeight = ({ theme }: LayerContext) => 1.5 * theme.text["point-label"].size;

/** An arrow with its magnitude, above the frame's top right corner; in 3D, within it. */
export function drawSample(
  { magnitude, unit, length }: { magnitude: number; unit?: string; length: number },
  pen: Pen & { readonly rim?: Color },
  { frame, space }: Projection,
  context: LayerContext,
) {
  const text = [writeFairly([magnitude], 6)[0], unit].filter(Boolean).join(" ");
  const label = setLabel({ text, literal: true, site: context.site.at("reference") }, "point-label", context.layout);
  const height = sampleHeight(context);
  const [right, y] = [frame.x + frame.width, frame.y + (space ? 0.45 : -0.55) * height];
  const tip = right - label.width - 0.25 * height;
  const placed = placeLabel(label, [right, y], "right", "middle");
  return {
    text: placed,
    nodes: [...rimmed(drawArrows([[tip - length, y, tip, y]], pen.color, pen.width, pen.head), pen.rim), placed.node],
  };
}
