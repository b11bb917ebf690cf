import { type Bandwidth, densityPlaces, FINEST, kernelDensity, kernelShare } from "./density.ts";
import { momentsOf } from "./moments.ts";
import { countBelow } from "./summary.ts";
import { tally } from "./tally.ts";

/** In bandwidths: how far a curve runs on beyond its values. */
const RUN_OUT = 3;
/** The quartiles of fewer values say little. */
const FEW = 20;

export interface Kernel {
  readonly bandwidth: number;
  /** Of all the values. */
  readonly weight: number;
  /** The least and the greatest value. */
  readonly range: readonly number[];
  /** A rule has made the kernel wider than the middle half of the values, as far outliers do. */
  readonly isSwollen: boolean;
  /** Where it is worth drawing, ascending. */
  readonly places: readonly number[];
  densityAt(value: number): number;
}

/** A density of weighted values, with what would pass a bound reflected there. Undefined where they have no spread to go by. */
export function kernelOf(
  all: Float64Array,
  weights: Float64Array | undefined,
  given: Bandwidth,
  [low, high]: readonly number[],
): Kernel | undefined {
  const { values, counts, sums } = weights ? tally(all, weights) : tally(all);
  const [min, max] = [values[0], values[values.length - 1]];
  const { weight, size, covariance } = momentsOf([all], weights);
  const bandwidth =
    typeof given === "number"
      ? Math.max(given, FINEST * (max - min))
      : Math.sqrt(covariance(0, 0)) * kernelShare(given, size, 1);
  if (!(weight > 0 && bandwidth > 1e-13 * Math.abs(max) && bandwidth < Infinity)) return undefined;
  let below = 0;
  const shares = counts.map((count) => {
    below += count;
    return below / all.length;
  });
  const middle = values[countBelow(shares, 0.75)] - values[countBelow(shares, 0.25)];
  const isSwollen = typeof given === "string" && all.length >= FEW && middle > 0 && bandwidth > middle;
  const plain = kernelDensity(values, bandwidth, sums[0] ?? counts);
  const mirrors = [low, high].filter(Number.isFinite);
  // Between two bounds that are close, the reflections are reflected in their turn.
  const turns = mirrors.length === 2 ? Math.min(500, Math.ceil((4 * bandwidth) / (high - low))) : 0;
  const densityAt = (value: number) => {
    let total = 0;
    for (let turn = -turns; turn <= turns; turn++) {
      const at = value + (turn && 2 * turn * (high - low));
      total += plain(at) + (mirrors.length > 0 ? plain(2 * mirrors[0] - at) : 0);
    }
    return total;
  };
  const [from, to] = [Math.max(low, min - RUN_OUT * bandwidth), Math.min(high, max + RUN_OUT * bandwidth)];
  return {
    bandwidth,
    weight,
    isSwollen,
    range: [min, max],
    places: densityPlaces(values, bandwidth, from, to, 3),
    densityAt,
  };
}
