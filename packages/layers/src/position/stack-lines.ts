import { type Piling, stack } from "./stack.ts";

/** Two edges, each as x and y in turn, that break at the same places, where they have NaN. */
export interface Band {
  readonly upper: Float64Array;
  readonly lower: Float64Array;
}

/** The band between a line and zero. */
export function bandFromZero(upper: Float64Array): Band {
  const lower: number[] = [];
  for (const run of runsOf(upper)) lower.push(run[0], 0, run[run.length - 2], 0, NaN, NaN);
  return { upper, lower: Float64Array.from(lower) };
}

export function runsOf(points: Float64Array): Float64Array[] {
  const runs: Float64Array[] = [];
  for (let start = 0, at = 0; at <= points.length; at += 2) {
    if (at < points.length && !Number.isNaN(points[at])) continue;
    if (at > start) runs.push(points.subarray(start, at));
    start = at + 2;
  }
  return runs;
}

/**
 * Piles lines whose x ascends: positive parts up from 0 and negative ones down. Each counts at the others' x by
 * interpolation, and as nothing beyond its ends and in its gaps. `along` is how x is spread on the page.
 */
export function stackLines(lines: readonly Float64Array[], piling: Piling, along: Spread): Band[] {
  const knots = knotsOf(lines, along);
  // Each knot has two values, the one that it is reached at and the one that it is left at, so that steps stay steps.
  const heights = lines.map((line) => heightsAt(knots, line, along));
  // A zero belongs to the same side as the rest of its stretch.
  const parts = stack(heights, piling, (own, at) => own[at % 2 === 0 ? at - 1 : at + 1] < 0);
  return parts.map(({ bases, tops }) => {
    const upper: number[] = [];
    const lower: number[] = [];
    const add = (x: number, top: number, base: number) => {
      const last = upper.length - 2;
      if (Object.is(upper[last], x) && Object.is(upper[last + 1], top) && Object.is(lower[last + 1], base)) return;
      upper.push(x, top);
      lower.push(x, base);
    };
    for (const [at, top] of tops.entries()) add(Number.isNaN(top) ? NaN : knots[at >> 1], top, bases[at]);
    return { upper: Float64Array.from(upper), lower: Float64Array.from(lower) };
  });
}

interface Spread {
  map(value: number): number;
  invert(position: number): number;
}

/** Every line's x, and where one crosses zero. */
function knotsOf(lines: readonly Float64Array[], { map, invert }: Spread): Float64Array {
  const all: number[] = [];
  for (const line of lines) {
    for (let at = 0; at < line.length; at += 2) {
      if (Number.isNaN(line[at])) continue;
      all.push(line[at]);
      if (!(line[at - 1] * line[at + 1] < 0 && line[at - 2] < line[at])) continue;
      const [from, to] = [map(line[at - 2]), map(line[at])];
      all.push(invert(from + ((to - from) * line[at - 1]) / (line[at - 1] - line[at + 1])));
    }
  }
  return Float64Array.from(all)
    .sort()
    .filter((x, index, sorted) => x !== sorted[index - 1]);
}

/** A line's value to the left and to the right of each knot; NaN where it has none. */
function heightsAt(knots: Float64Array, line: Float64Array, { map }: Spread): Float64Array {
  const heights = new Float64Array(2 * knots.length).fill(NaN);
  let knot = 0;
  for (const run of runsOf(line)) {
    while (knots[knot] < run[0]) knot++;
    // A lone value has no stretch to fill, but it is still shown.
    if (run.length === 2) heights.fill(run[1], 2 * knot, 2 * knot + 2);
    for (let at = 2; at < run.length; at += 2) {
      if (!(run[at] > knots[knot])) continue;
      const [y0, y1] = [run[at - 1], run[at + 1]];
      heights[2 * knot + 1] = y0;
      for (knot++; knots[knot] < run[at]; knot++) {
        const from = map(run[at - 2]);
        const height = y0 + ((y1 - y0) * (map(knots[knot]) - from)) / (map(run[at]) - from);
        // At its own crossing, rounding must not put it on the wrong side.
        heights[2 * knot] = heights[2 * knot + 1] = Math.abs(height) < 1e-9 * Math.abs(y1 - y0) ? 0 : height;
      }
      heights[2 * knot] = y1;
    }
  }
  return heights;
}
