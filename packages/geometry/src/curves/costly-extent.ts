// What stands in for proof when a function's range is too costly to search for.
import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { sampleGraph } from "./graph.ts";
import type { FoundExtent, Range } from "./types.ts";

/** In points. */
const TRIAL_LENGTH = 200;

/** Widens each end that cuts off no tail. */
export function holding(extent: FoundExtent, values: Iterable<number>): FoundExtent {
  let { min, max } = extent;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (!extent.openMin) min = Math.min(min, value);
    if (!extent.openMax) max = Math.max(max, value);
  }
  return { ...extent, min, max };
}

/** The values of the graph as it would be drawn on an axis with room to spare. */
export function trialValues(
  f: BoundedFunction,
  domain: Range,
  input: AxisMap,
  { min, max }: FoundExtent,
): Float64Array {
  const span = max - min;
  // A constant that is computed with rounding has no peaks, and its noise would take all the effort there is.
  if (!(span > 1e-9 * Math.abs(max) && Number.isFinite(10 * span))) return new Float64Array();
  const output: AxisMap = {
    min: min - 4 * span,
    max: max + 4 * span,
    map: (value) => ((value - min) / span + 4) * TRIAL_LENGTH,
    invert: (position) => min + (position / TRIAL_LENGTH - 4) * span,
  };
  return sampleGraph(f, domain, input, output).points.filter((_, index) => index % 2 === 1);
}

/** Closes in on the peak of `sign * f` at a sample. A finite one stops rising half way; even a logarithm does not. */
export function keepsRising(f: BoundedFunction, inputs: number[], index: number, sign: number): boolean {
  const [first, last] = [inputs[0], inputs[inputs.length - 1]];
  let t = inputs[index];
  let step = Math.max(t - (inputs[index - 1] ?? t), (inputs[index + 1] ?? t) - t);
  let best = sign * f.real(t);
  const [start, halfWay, end] = [0, 14, 14].map((rounds) => {
    for (let round = 0; round < rounds; round++) {
      step /= 2;
      for (const next of [Math.max(first, t - step), Math.min(last, t + step)]) {
        const value = sign * f.real(next);
        if (value > best) [t, best] = [next, value];
      }
    }
    return best;
  });
  return end === Infinity || end - halfWay > 0.1 * (halfWay - start) + 1e-9 * Math.abs(halfWay);
}
