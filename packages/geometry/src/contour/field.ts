import { gridMesh, type Mesh } from "./mesh.ts";

/** Inner samples are moved by this part of a step, off the round places where poles and 0/0 lie. */
const OFFSET = 0.0137;
const EDGE_STEPS = 24;

/** Samples a function evenly over a window. The mesh ends where the function's domain does, not in stairs. */
export function sampleMesh(
  valueAt: (x: number, y: number) => number,
  window: readonly (readonly [number, number])[],
  counts: readonly number[],
): Mesh {
  const [xs, ys] = window.map(([from, to], axis) => {
    const last = Math.max(1, counts[axis] - 1);
    const share = (index: number) => (index % last === 0 ? index : index + OFFSET * (axis + 1)) / last;
    return Float64Array.from({ length: last + 1 }, (_, index) => from + (to - from) * share(index));
  });
  const width = xs.length;
  const sampled = new Float64Array(width * ys.length).map((_, index) =>
    valueAt(xs[index % width], ys[Math.floor(index / width)]),
  );

  const z = sampled.slice();
  const moved = new Map<number, [number, number]>();
  sampled.forEach((value, index) => {
    if (!Number.isNaN(value)) return;
    const [column, row] = [index % width, Math.floor(index / width)];
    let nearest = Infinity;
    for (let side = 0; side < 4; side++) {
      const [otherColumn, otherRow] = side < 2 ? [column + 2 * side - 1, row] : [column, row + 2 * side - 5];
      const [dx, dy] = [xs[otherColumn] - xs[column], ys[otherRow] - ys[row]];
      let found = sampled[otherRow * width + otherColumn];
      if (Number.isNaN(dx + dy) || Number.isNaN(found)) continue;
      let [outside, inside] = [0, 1];
      for (let step = 0; step < EDGE_STEPS; step++) {
        const middle = (outside + inside) / 2;
        const there = valueAt(xs[column] + middle * dx, ys[row] + middle * dy);
        if (Number.isNaN(there)) outside = middle;
        else [inside, found] = [middle, there];
      }
      if (inside >= nearest) continue;
      nearest = inside;
      z[index] = found;
      moved.set(index, [xs[column] + inside * dx, ys[row] + inside * dy]);
    }
  });
  const mesh = gridMesh(xs, ys, z);
  for (const [index, [x, y]] of moved) [mesh.x[index], mesh.y[index]] = [x, y];
  return { ...mesh, valueAt };
}
