// What stands in for proof when a function's range is too costly to search for.
import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { fenceFor, framed, type Reach } from "./fences.ts";
import { sampleGraph } from "./graph.ts";
import { isDrawn } from "./probe.ts";
import { cellWidthAt, type Samples, trueHeight } from "./runaway.ts";
import type { FoundExtent } from "./types.ts";

/** In points. */
const TRIAL_LENGTH = 200;
/** After so many poles, all that passes the fence is taken for a tail. */
const MOST_POLES = 16;

interface Point {
  readonly t: number;
  readonly value: number;
  /** One of the even samples, which don't crowd round a pole. */
  readonly isEven: boolean;
}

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

const evenPoints = ({ inputs, values }: Samples) =>
  inputs.map((t, index) => ({ t, value: values[index], isEven: true }));

/** From samples alone, for a function too costly to search. */
export function sampledExtent(f: BoundedFunction, samples: Samples): FoundExtent | undefined {
  const [down, up] = [-1, 1].map((sign) => reachOf(f, samples, evenPoints(samples), sign));
  return framed(down, up, samples.fences, samples.window);
}

/** Widens each end that cuts off no tail by what the graph shows when it is drawn on an axis with room to spare. */
export function withTrial(f: BoundedFunction, samples: Samples, input: AxisMap, extent: FoundExtent): FoundExtent {
  const { min, max, openMin, openMax } = extent;
  const span = max - min;
  // A constant that is computed with rounding has no peaks, and its noise would take all the effort there is.
  if ((openMin && openMax) || !(span > 1e-9 * Math.abs(max) && Number.isFinite(10 * span))) return extent;
  // Beyond an open end there is nothing to learn, and poles are costly to follow.
  const output: AxisMap = {
    min: openMin ? min : min - 4 * span,
    max: openMax ? max : max + 4 * span,
    map: (value) => ((value - min) / span + 4) * TRIAL_LENGTH,
    invert: (position) => min + (position / TRIAL_LENGTH - 4) * span,
  };
  const { inputs, fences, window } = samples;
  const drawn = sampleGraph(f, [inputs[0], inputs[inputs.length - 1]], input, output).points;
  const points: Point[] = evenPoints(samples);
  for (let index = 0; index < drawn.length; index += 2) {
    if (!Number.isNaN(drawn[index])) points.push({ t: drawn[index], value: drawn[index + 1], isEven: false });
  }
  points.sort((a, b) => a.t - b.t);
  const [down, up] = [-1, 1].map((sign): Reach => {
    const known = sign < 0 ? -min : max;
    if (sign < 0 ? openMin : openMax) return { best: known, hasPole: false };
    const { best, hasPole } = reachOf(f, samples, points, sign);
    return { best: Math.max(best, known), hasPole };
  });
  const found = framed(down, up, fences, window) ?? extent;
  return { ...found, openMin: openMin || found.openMin, openMax: openMax || found.openMax };
}

/** Takes off the tail of the highest peak for as long as that is a pole. `all` are in order of input. */
function reachOf(f: BoundedFunction, samples: Samples, all: readonly Point[], sign: number): Reach {
  const fence = fenceFor(sign, samples.fences);
  // The end of a range is often a value apart, as an integral over no length is.
  const [first, last] = [all[0].t, all[all.length - 1].t];
  const points = all.filter(({ t, value }) =>
    t === first || t === last ? isDrawn(f, t, value) : Number.isFinite(value),
  );
  const heights = points.map(({ value }) => sign * value);
  const left = [...heights];
  const drop = (index: number) => {
    if (!points[index].isEven || heights[index] > fence) left[index] = -Infinity;
  };
  for (let poles = 0; ; poles++) {
    if (poles === MOST_POLES) for (const index of points.keys()) drop(index);
    const best = left.reduce((most, height) => Math.max(most, height), -Infinity);
    const top = left.indexOf(best);
    const height = best > fence ? trueHeight(f, samples, points[top].t, sign) : best;
    if (height < Infinity) return { best: height, hasPole: poles > 0 };
    drop(top);
    // Within its own cell a tail may be ragged with rounding. The bottom of a valley stays, however high.
    const cell = cellWidthAt(samples, points[top].t);
    for (const step of [-1, 1]) {
      const isInTail = (index: number) =>
        Math.abs(points[index].t - points[top].t) < cell || !(heights[index + step] > heights[index]);
      for (let index = top + step; points[index] && isInTail(index); index += step) drop(index);
    }
  }
}
