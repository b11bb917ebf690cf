/** The corners of a hexagon about its centre, in the steps of `hexagonsOf`. */
export const HEXAGON = [0, 2 / 3, 0.5, 1 / 3, 0.5, -1 / 3, 0, -2 / 3, -0.5, -1 / 3, -0.5, 1 / 3];

/** The centre of each point's hexagon, on a lattice whose rows and columns are 1 apart, with every other row shifted by a half. */
export function hexagonsOf(us: Float64Array, vs: Float64Array): [Float64Array, Float64Array] {
  const [columns, rows] = [new Float64Array(us.length), new Float64Array(us.length)];
  for (let at = 0; at < us.length; at++) {
    const [u, v] = [us[at], vs[at]];
    const [evenU, evenV] = [Math.round(u), 2 * Math.round(v / 2)];
    const [oddU, oddV] = [Math.floor(u) + 0.5, 2 * Math.floor(v / 2) + 1];
    // Rows of regular hexagons are √3/2 of a column apart.
    const isEven = (u - evenU) ** 2 + 0.75 * (v - evenV) ** 2 <= (u - oddU) ** 2 + 0.75 * (v - oddV) ** 2;
    columns[at] = (isEven ? evenU : oddU) + 0;
    rows[at] = (isEven ? evenV : oddV) + 0;
  }
  return [columns, rows];
}
