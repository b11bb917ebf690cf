import { kernelShare } from "./density.ts";
import { momentsOf } from "./moments.ts";

/** In bandwidths: how far a kernel reaches, and the furthest that a point may lie from the mean and be drawn. */
const [REACH, FURTHEST] = [5, 100];
/** The finest step of the grid in bandwidths, and the most steps along a side. */
const [FINEST, MOST_STEPS] = [0.08, 400];

/** A Gaussian kernel density on a grid that is sheared, so that the kernel is round on it. */
export interface PlaneDensity {
  /** The kernel's standard deviations along x and y. */
  readonly bandwidth: readonly [number, number];
  readonly columns: number;
  readonly rows: number;
  /** Row after row. */
  readonly densities: Float64Array;
  pointAt(column: number, row: number): [number, number];
  /** The density above which a share of the whole mass lies. */
  levelOf(share: number): number;
}

/** As SciPy's `gaussian_kde`. Undefined where the points lie on one line, and so cover no area. */
export function planeDensity(
  xs: Float64Array,
  ys: Float64Array,
  weights: Float64Array | undefined,
  given: "scott" | "silverman" | readonly number[],
): PlaneDensity | undefined {
  const { weight, size, means, covariance } = momentsOf([xs, ys], weights);
  const [xx, xy, yy] = [covariance(0, 0), covariance(0, 1), covariance(1, 1)];
  const share = typeof given === "string" ? kernelShare(given, size, 2) : 0;
  if (!(weight > 0) || (share && !(xx * yy - xy * xy > 1e-12 * xx * yy))) return undefined;
  // Cholesky's factor of the kernel's covariance.
  const [across, shear, up] =
    typeof given === "string"
      ? [Math.sqrt(xx), xy / Math.sqrt(xx), Math.sqrt(yy - (xy * xy) / xx)].map((one) => share * one)
      : [Math.max(given[0], Math.sqrt(xx) / 20 || 0), 0, Math.max(given[1], Math.sqrt(yy) / 20 || 0)];
  const us = xs.map((x) => (x - means[0]) / across);
  const vs = ys.map((y, row) => (y - means[1] - shear * us[row]) / up);
  const [u, v] = [us, vs].map((values) => {
    let [min, max] = [0, 0];
    for (const value of values)
      if (Math.abs(value) < FURTHEST) [min, max] = [Math.min(min, value), Math.max(max, value)];
    const step = Math.max(FINEST, (max - min + 2 * REACH) / MOST_STEPS);
    return { first: min - REACH, step, count: Math.ceil((max - min + 2 * REACH) / step) + 1 };
  });

  // Each point is shared among the four nodes round it.
  let masses: Float64Array = new Float64Array(u.count * v.count);
  for (let row = 0; row < us.length; row++) {
    if (!(Math.abs(us[row]) < FURTHEST && Math.abs(vs[row]) < FURTHEST)) continue;
    const [i, j] = [(us[row] - u.first) / u.step, (vs[row] - v.first) / v.step];
    const [node, right, above, mass] = [
      Math.floor(j) * u.count + Math.floor(i),
      i % 1,
      j % 1,
      (weights?.[row] ?? 1) / weight,
    ];
    masses[node] += mass * (1 - right) * (1 - above);
    masses[node + 1] += mass * right * (1 - above);
    masses[node + u.count] += mass * (1 - right) * above;
    masses[node + u.count + 1] += mass * right * above;
  }
  masses = blurred(blurred(masses, u.step, 1), v.step, u.count);
  const area = u.step * v.step * across * up;
  const ascending = masses.toSorted();
  return {
    bandwidth: [across, Math.hypot(shear, up)],
    columns: u.count,
    rows: v.count,
    densities: masses.map((mass) => mass / area),
    pointAt(column, row) {
      const [a, b] = [u.first + column * u.step, v.first + row * v.step];
      return [means[0] + across * a, means[1] + shear * a + up * b];
    },
    levelOf(wanted) {
      let at = ascending.length - 1;
      for (let held = ascending[at]; held < wanted && ascending[at - 1] > 0; ) held += ascending[--at];
      return ascending[at] / area;
    },
  };
}

/** Along one side of the grid, whose nodes lie `stride` apart in the array. */
function blurred(masses: Float64Array, step: number, stride: number): Float64Array {
  const reach = Math.floor(REACH / step) - 1;
  // Sharing points among nodes has spread them a little already.
  const variance = 1 - (step * step) / 6;
  const kernel = Float64Array.from({ length: 2 * reach + 1 }, (_, at) =>
    Math.exp(-(((at - reach) * step) ** 2) / (2 * variance)),
  );
  const total = kernel.reduce((all, one) => all + one);
  const result = new Float64Array(masses.length);
  for (let node = 0; node < masses.length; node++) {
    const mass = masses[node] / total;
    for (let at = 0; mass > 0 && at < kernel.length; at++) result[node + (at - reach) * stride] += mass * kernel[at];
  }
  return result;
}
