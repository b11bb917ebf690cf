import type { Mesh } from "../contour/index.ts";
import { isReal } from "./patch.ts";
import { cellSides, meshLinesOf, SHEET_STRIDE, type Sheet, SheetBuilder } from "./sheet.ts";

/** A grid with fewer cells than this each way has them divided, since a large twisted face has no one shape or shade. */
const FEWEST_CELLS = 40;

/**
 * The bilinear surface through a grid of heights, row after row, with `values` to colour it. A cell with one corner
 * missing keeps the triangle of the other three. `lines` limits the lines of the mesh, which follow the grid's own.
 */
export function gridSheet(
  xs: Float64Array,
  ys: Float64Array,
  z: Float64Array,
  values: Float64Array | undefined,
  lines: readonly number[],
): Sheet {
  const [width, height] = [xs.length - 1, ys.length - 1];
  const [partsX, partsY] = [width, height].map((cells) => Math.ceil(FEWEST_CELLS / Math.max(1, cells)));
  const stride = width * partsX + 1;
  const vertices = new Float64Array(SHEET_STRIDE * stride * (height * partsY + 1));
  for (let at = 0, row = 0; row <= height * partsY; row++) {
    const j = Math.floor(row / partsY);
    const t = (row % partsY) / partsY;
    for (let column = 0; column < stride; column++, at += SHEET_STRIDE) {
      const i = Math.floor(column / partsX);
      const s = (column % partsX) / partsX;
      vertices[at] = along(xs, i, s);
      vertices[at + 1] = along(ys, j, t);
      vertices[at + 2] = within(z, j * xs.length + i, xs.length, s, t);
      vertices[at + 3] = i + s;
      vertices[at + 4] = j + t;
      if (values) vertices[at + 5] = within(values, j * xs.length + i, xs.length, s, t);
    }
  }
  const spread = (isLine: Uint8Array, parts: number) =>
    new Uint8Array((isLine.length - 1) * parts + 1).map((_, line) => (line % parts ? 0 : isLine[line / parts]));
  const [columns, rows] = [spread(meshLinesOf(width, lines[0]), partsX), spread(meshLinesOf(height, lines[1]), partsY)];
  const builder = new SheetBuilder(vertices, width * partsX * height * partsY);
  const has = (vertex: number) => isReal(vertices, SHEET_STRIDE * vertex);
  for (let bottom = 0; bottom < height * partsY; bottom += partsY) {
    for (let left = 0; left < width * partsX; left += partsX) {
      const a = bottom * stride + left;
      const d = a + partsY * stride;
      if (!(has(a) && has(a + partsX) && has(d + partsX) && has(d))) {
        builder.polygon([a, a + partsX, d + partsX, d].filter(has).map((corner) => 2 * corner + 1));
        continue;
      }
      for (let row = bottom; row < bottom + partsY; row++) {
        for (let column = left, first = row * stride + left; column < left + partsX; column++, first++)
          builder.face(first, first + 1, first + stride + 1, first + stride, cellSides(columns, rows, column, row));
      }
    }
  }
  return builder.build();
}

/**
 * For a fine grid, the normal over the three cells each way round a sheet's u and v, which count the columns and rows.
 * Rounded heights make terraces, and the cells' own slopes would show those as blotches. NaN beside a missing height.
 */
export function gridSlopes(xs: Float64Array, ys: Float64Array, z: Float64Array) {
  const width = xs.length;
  if (Math.min(width, ys.length) <= FEWEST_CELLS) return undefined;
  return (u: number, v: number): [number, number, number] => {
    const i = Math.min(Math.floor(u), width - 2);
    const j = Math.min(Math.floor(v), ys.length - 2);
    const left = Math.max(0, i - 1);
    const right = Math.min(width - 1, i + 2);
    const front = Math.max(0, j - 1);
    const back = Math.min(ys.length - 1, j + 2);
    const riseX = z[j * width + right] + z[(j + 1) * width + right] - z[j * width + left] - z[(j + 1) * width + left];
    const riseY = along(z, back * width + i, 0.5) - along(z, front * width + i, 0.5);
    return [-riseX / 2 / (xs[right] - xs[left]), -riseY / (ys[back] - ys[front]), 1];
  };
}

/** A neighbour with no weight is not read, since it may be missing. */
const along = (values: Float64Array, at: number, share: number) =>
  share === 0 ? values[at] : values[at] + share * (values[at + 1] - values[at]);

function within(values: Float64Array, at: number, stride: number, s: number, t: number): number {
  const low = along(values, at, s);
  return t === 0 ? low : low + t * (along(values, at + stride, s) - low);
}

/** The faces of a triangulation, with every side a line. */
export function triangleSheet({ x, y, z, cells }: Mesh, values: Float64Array | undefined): Sheet {
  const vertices = new Float64Array(SHEET_STRIDE * x.length);
  for (let index = 0; index < x.length; index++)
    vertices.set([x[index], y[index], z[index], 0, 0, values?.[index] ?? 0], SHEET_STRIDE * index);
  const corners = cells.map((corner, at) => (at % 4 === 3 ? -1 : corner));
  return { vertices, corners, sides: new Uint8Array(cells.length / 4).fill(7) };
}
