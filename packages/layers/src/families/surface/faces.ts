import { SHEET_STRIDE, type Sheet, sliceSheet } from "@plotwright/geometry/internal";
import type { ColorScale, Space } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import type { Vector } from "../../space/light.ts";
import { XYZ } from "../../space/room.ts";
import type { Field } from "../grid/effort.ts";
import { evennessOf } from "../grid/ranges.ts";
import type { Coloring } from "./coloring.ts";
import { shareOf } from "./formula.ts";
import type { Built } from "./model.ts";

const [HEIGHT, U, V, VALUE] = [2, 3, 4, 5];

/** Points of the unit cube, `stride` numbers apart, as box coordinates. */
export function inBox(points: Float64Array, stride: number, space: Space): Float64Array {
  const ends = space.toBox([...XYZ.map((name) => space[name].min), ...XYZ.map((name) => space[name].max)]);
  const box = new Float64Array((3 * points.length) / stride);
  for (let from = 0, to = 0; to < box.length; from += stride, to += 3) {
    for (let axis = 0; axis < 3; axis++)
      box[to + axis] = ends[axis] + points[from + axis] * (ends[axis + 3] - ends[axis]);
  }
  return box;
}

/** One of the vertices' numbers, averaged over a face. */
function meanOf({ vertices, corners }: Sheet, face: number, number: number): number {
  let sum = 0;
  let count = 0;
  for (; count < 4 && corners[4 * face + count] >= 0; count++)
    sum += vertices[SHEET_STRIDE * corners[4 * face + count] + number];
  return sum / count;
}

const BANDS = 56;
/** The most faces that banding may add: for a smooth scale, and for a stepped one, where it is a matter of truth. */
const [SMOOTH_BUDGET, STEPPED_BUDGET] = [12_000, 60_000];
/** Where the user chose the samples, the file's size should follow them: banding adds few, or makes up this many. */
const [FEW_FACES, USUAL_FACES] = [600, 8000];

/** Cuts the faces that span too much of the colour scale for one colour. */
export function banded(
  sheet: Sheet,
  { ofHeight, values }: Coloring,
  scale: ColorScale,
  space: Space,
  isAutomatic: boolean,
): Sheet {
  if (!ofHeight && !values) return sheet;
  const even = evennessOf(scale);
  const [low, high] = [even.to(scale.min), even.to(scale.max)];
  const edges =
    scale.levels ?? Array.from({ length: BANDS + 1 }, (_, band) => even.from(low + ((high - low) * band) / BANDS));
  const spare = isAutomatic ? SMOOTH_BUDGET : Math.max(FEW_FACES, USUAL_FACES - sheet.sides.length);
  const [least, budget] = scale.levels ? [1, STEPPED_BUDGET] : [2, spare];
  if (!ofHeight) return sliceSheet(sheet, VALUE, edges, least, budget);
  // A change of unit is linear.
  const heights = edges.map((edge) => shareOf(space.z, (edge - ofHeight(0)) / (ofHeight(1) - ofHeight(0))));
  return sliceSheet(sheet, HEIGHT, heights.filter(Number.isFinite), least, budget);
}

/** The value that colours each face. A field is read at the middle, so that no colour is blended across a jump. */
export function faceValues(sheet: Sheet, { ofHeight }: Coloring, field: Field | undefined, { z }: Space) {
  if (ofHeight) return (face: number) => ofHeight(z.invert(meanOf(sheet, face, HEIGHT) * z.length));
  if (field) return (face: number) => field(meanOf(sheet, face, U), meanOf(sheet, face, V));
  return (face: number) => meanOf(sheet, face, VALUE);
}

/** The faces' colours under a light. */
export function litFills(
  sheet: Sheet,
  { normalAt, wholeCell }: Built,
  space: Space,
  colorOf: (face: number) => Color,
  light: (color: Color, normal: Vector) => Color,
): Color[] {
  const { vertices, corners } = sheet;
  const ends = inBox(Float64Array.of(0, 0, 0, 1, 1, 1), 3, space);
  const [sizeX, sizeY, sizeZ] = [0, 1, 2].map((axis) => ends[axis + 3] - ends[axis]);
  const normal: [number, number, number] = [0, 0, 0];
  const fills: Color[] = [];
  for (let face = 0, at = 0; at < corners.length; face++, at += 4) {
    const a = SHEET_STRIDE * corners[at];
    const b = SHEET_STRIDE * corners[at + 1];
    const c = SHEET_STRIDE * corners[at + 2];
    const d = corners[at + 3] < 0 ? a : SHEET_STRIDE * corners[at + 3];
    // A scrap of a cell has no reliable slope of its own, and would streak the rim.
    const isWhole = wholeCell && Math.abs(diagonalCross(vertices, a, b, c, d, U, V) / (2 * wholeCell) - 1) < 1e-3;
    const exact = isWhole ? undefined : normalAt?.(meanOf(sheet, face, U), meanOf(sheet, face, V));
    const isExact = exact && Number.isFinite(exact[0] + exact[1] + exact[2]);
    normal[0] = (isExact ? exact[0] : diagonalCross(vertices, a, b, c, d, 1, 2)) / sizeX;
    normal[1] = (isExact ? exact[1] : diagonalCross(vertices, a, b, c, d, 2, 0)) / sizeY;
    normal[2] = (isExact ? exact[2] : diagonalCross(vertices, a, b, c, d, 0, 1)) / sizeZ;
    fills.push(light(colorOf(face), normal));
  }
  return fills;
}

/** Twice a quad's area in the plane of two of its vertices' numbers. */
const diagonalCross = (all: Float64Array, a: number, b: number, c: number, d: number, i: number, j: number) =>
  (all[c + i] - all[a + i]) * (all[d + j] - all[b + j]) - (all[c + j] - all[a + j]) * (all[d + i] - all[b + i]);
