import Delaunator from "delaunator";

/** Values at points, and the cells between them. */
export interface Mesh {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  /** Four corners for each cell, all wound the same way. A triangle repeats its last. */
  readonly cells: Int32Array;
  /** The exact value anywhere, when it is known. */
  readonly valueAt?: (x: number, y: number) => number;
}

/** `z` holds row after row. A cell with one corner missing keeps the triangle of the other three. */
export function gridMesh(xs: ArrayLike<number>, ys: ArrayLike<number>, z: Float64Array): Mesh {
  const width = xs.length;
  const x = z.map((_, index) => xs[index % width]);
  const y = z.map((_, index) => ys[Math.floor(index / width)]);
  const cells = new Int32Array(4 * z.length);
  let end = 0;
  const add = (corner: number) => {
    if (!Number.isNaN(z[corner]) && Number.isFinite(x[corner] + y[corner])) cells[end++] = corner;
  };
  for (let first = 0; first < z.length - width; first++) {
    if (first % width === width - 1) continue;
    const start = end;
    add(first);
    add(first + 1);
    add(first + width + 1);
    add(first + width);
    if (end - start === 3) add(cells[end - 1]);
    if (end - start < 4) end = start;
  }
  return { x, y, z, cells: cells.subarray(0, end) };
}

/** Spans that differ by more than this are taken to be of different quantities. */
const ALIKE = 10;

/** The Delaunay triangles of some finite points, less those with a missing value. */
export function triangulate(x: Float64Array, y: Float64Array, z: Float64Array): Mesh {
  const [[left, width], [bottom, height]] = [x, y].map((values) => {
    const least = values.reduce((a, b) => Math.min(a, b), Infinity);
    return [least, values.reduce((a, b) => Math.max(a, b), -Infinity) - least];
  });
  if (!(width > 0 && height > 0)) return { x, y, z, cells: new Int32Array() };
  const unit = width < ALIKE * height && height < ALIKE * width ? width : height;
  const points = new Float64Array(2 * x.length).map((_, index) =>
    index % 2 ? (y[index >> 1] - bottom) / unit : (x[index >> 1] - left) / width,
  );
  const { triangles } = new Delaunator(points);
  const cells: number[] = [];
  for (let index = 0; index < triangles.length; index += 3) {
    const [a, b, c] = triangles.subarray(index, index + 3);
    if (!Number.isNaN(z[a] + z[b] + z[c])) cells.push(c, b, a, a);
  }
  return { x, y, z, cells: Int32Array.from(cells) };
}

/** A mesh of triangles, interpolated linearly at a grid of ascending places. Row after row; NaN outside it. */
export function interpolateMesh({ x, y, z, cells }: Mesh, xs: Float64Array, ys: Float64Array): Float64Array {
  const values = new Float64Array(xs.length * ys.length).fill(NaN);
  for (let cell = 0; cell < cells.length; cell += 4) {
    const [a, b, c] = [cells[cell], cells[cell + 1], cells[cell + 2]];
    const [bx, by, cx, cy] = [x[b] - x[a], y[b] - y[a], x[c] - x[a], y[c] - y[a]];
    const area = bx * cy - cx * by;
    const [left, right] = [firstFrom(xs, Math.min(x[a], x[b], x[c])), Math.max(x[a], x[b], x[c])];
    const top = Math.max(y[a], y[b], y[c]);
    for (let row = firstFrom(ys, Math.min(y[a], y[b], y[c])); ys[row] <= top; row++) {
      for (let column = left; xs[column] <= right; column++) {
        const dx = xs[column] - x[a];
        const dy = ys[row] - y[a];
        const toB = (dx * cy - cx * dy) / area;
        const toC = (bx * dy - dx * by) / area;
        if (Math.min(toB, toC, 1 - toB - toC) > -1e-9)
          values[row * xs.length + column] = z[a] + toB * (z[b] - z[a]) + toC * (z[c] - z[a]);
      }
    }
  }
  return values;
}

function firstFrom(ascending: Float64Array, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The sides that only one cell has, as pairs of corners in that cell's direction. */
export function rimOf({ cells, z }: Mesh): [number, number][] {
  const endOf = (side: number) => cells[side % 4 === 3 ? side - 3 : side + 1];
  // The sides that leave each corner, as linked lists.
  const first = new Int32Array(z.length).fill(-1);
  const next = new Int32Array(cells.length);
  for (let side = 0; side < cells.length; side++) {
    next[side] = first[cells[side]];
    first[cells[side]] = side;
  }
  const rim: [number, number][] = [];
  for (let side = 0; side < cells.length; side++) {
    let back = first[endOf(side)];
    while (back >= 0 && endOf(back) !== cells[side]) back = next[back];
    if (back < 0) rim.push([cells[side], endOf(side)]);
  }
  return rim;
}
