import { fieldGrid, markAlong, typicalRange } from "@plotwright/geometry/internal";
import type { Point, Projection } from "@plotwright/layout/internal";
import type { Box, Color, SceneNode } from "@plotwright/scene";
import { drawArrows, headLength, leastArrow } from "../../marks/arrow.ts";
import { drawDots, strokeOnPage } from "../../marks/polyline.ts";
import type { Field, FieldSpec } from "./model.ts";

/** In points. A small frame gets a finer grid, so that it still shows a field. */
const SPACING = { slopes: 14, arrows: 17, least: 9 };
/** The share of its cell that a mark may span. */
const FILL = { slopes: 0.68, arrows: 0.82 };

interface MarkStyle {
  readonly width: number;
  /** Undefined where the mark is to be left out. */
  colorAt(x: number, y: number): Color | undefined;
}

export function drawMarks(field: Field, samples: FieldSpec["samples"], style: MarkStyle, projection: Projection) {
  const kind = field.directed ? "arrows" : "slopes";
  const side = Math.sqrt(projection.x.length * projection.y.length);
  const spacing = Math.max(SPACING.least, Math.min(SPACING[kind], side / 14), side / 60);
  const { places, cell } = fieldGrid(
    projection,
    typeof samples === "number" ? [samples, samples] : (samples ?? { spacing }),
  );
  const longest = FILL[kind] * cell;
  const width = Math.min(style.width, cell / 4);
  const least = leastArrow(width, longest / 8);
  const magnitudes = field.scaled ? places.map((place) => field.magnitude(...place)) : [];
  const full = typicalRange(magnitudes)?.[1] || 1;

  const paths: Float64Array[] = [];
  const points: number[] = [];
  const inks = new Map<string, { color: Color; marks: Float64Array[]; dots: number[] }>();
  places.forEach((place, index) => {
    const vector = field.vector(...place);
    // An infinite slope is upright, but an infinite vector could point either way.
    if (vector.some((part) => (field.directed ? !Number.isFinite(part) : Number.isNaN(part)))) return;
    const color = style.colorAt(...place);
    if (!color) return;
    const key = `${color.r} ${color.g} ${color.b} ${color.a}`;
    const ink = inks.get(key) ?? { color, marks: [], dots: [] };
    inks.set(key, ink);
    const length = field.scaled ? longest * Math.min(1, magnitudes[index] / full) : longest;
    if (vector.every((part) => part === 0) || (field.scaled && length < least.length)) {
      points.push(...place);
      ink.dots.push(...place);
    } else {
      const mark = markAlong(place, vector, length, projection);
      paths.push(mark);
      ink.marks.push(projection.toPage(mark));
    }
  });

  const dotRadius = field.scaled ? least.dotRadius : 0.6 * width;
  const nodes = [...inks.values()].flatMap(({ color, marks, dots }): SceneNode[] => [
    ...paint(marks, field.directed, color, width, longest),
    ...drawDots(projection.toPage(dots), dotRadius, color),
  ]);
  return { nodes, places: places as readonly Point[], geometry: { paths, points: Float64Array.from(points) } };
}

function paint(
  marks: readonly ArrayLike<number>[],
  directed: boolean,
  color: Color,
  width: number,
  longest: number,
): SceneNode[] {
  if (directed) return drawArrows(marks, color, width, Math.min(headLength(width), 0.4 * longest));
  return strokeOnPage(marks, { color, width, cap: "round" });
}

export function markSwatch({ x, y, width, height }: Box, directed: boolean, color: Color, lineWidth: number) {
  const [middle, rise] = [y + height / 2, Math.min(height / 2, width / 6)];
  const marks = directed
    ? [[x, middle, x + width, middle]]
    : [0, 0.55].map((share) => [x + share * width, middle + rise, x + (share + 0.45) * width, middle - rise]);
  return paint(marks, directed, color, lineWidth, width);
}
