import type { AxisMap } from "./axis-map.ts";

type RealFunction = (x: number) => number;
type Range = readonly [number, number];

/** All in points on the page. */
const FIRST_STEP = 3;
const TOLERANCE = 0.05;
const JUMP = 0.5;
const MAX_DEPTH = 36;
const MAX_SAMPLES = 100_000;

/** Points on the graph of `f`, as x and y in turn, dense where it bends on the page. A NaN marks a break. */
export function sampleFunction(f: RealFunction, [from, to]: Range, x: AxisMap, y: AxisMap): Float64Array {
  const points = [from, f(from)];
  let budget = MAX_SAMPLES;

  const refine = (x0: number, y0: number, x1: number, y1: number, depth: number): void => {
    const xm = x.invert((x.map(x0) + x.map(x1)) / 2);
    const ym = f(xm);
    const hidden = (y0 > y.max && ym > y.max && y1 > y.max) || (y0 < y.min && ym < y.min && y1 < y.min);
    const undefinedThroughout = Number.isNaN(y0) && Number.isNaN(ym) && Number.isNaN(y1);
    const straight = Math.abs(y.map(ym) - (y.map(y0) + y.map(y1)) / 2) < TOLERANCE;
    if (hidden || undefinedThroughout || straight || budget-- <= 0) {
      points.push(x1, y1);
    } else if (depth === MAX_DEPTH) {
      if (!(Math.abs(y.map(y1) - y.map(y0)) < JUMP)) points.push(NaN, NaN);
      points.push(x1, y1);
    } else {
      refine(x0, y0, xm, ym, depth + 1);
      refine(xm, ym, x1, y1, depth + 1);
    }
  };

  const steps = Math.max(8, Math.ceil((x.map(to) - x.map(from)) / FIRST_STEP));
  const coarse = sampleEvenly(f, [from, to], x, steps + 1);
  for (let index = 2; index < coarse.length; index += 2) {
    refine(coarse[index - 2], coarse[index - 1], coarse[index], coarse[index + 1], 0);
  }
  return Float64Array.from(points);
}

/** `count` points on the graph of `f`, evenly spread on the page. */
export function sampleEvenly(f: RealFunction, [from, to]: Range, x: AxisMap, count: number): Float64Array {
  const [start, end] = [x.map(from), x.map(to)];
  const points = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    const value =
      index === 0 ? from : index === count - 1 ? to : x.invert(start + ((end - start) * index) / (count - 1));
    points[2 * index] = value;
    points[2 * index + 1] = f(value);
  }
  return points;
}

/** The least and greatest values of `f` above `floor`; undefined when it has none. */
export function functionExtent(f: RealFunction, domain: Range, x: AxisMap, floor: number): Range | undefined {
  const points = sampleEvenly(f, domain, x, 1001);
  let [min, max] = [Infinity, -Infinity];
  for (let index = 1; index < points.length; index += 2) {
    if (!(points[index] > floor && points[index] < Infinity)) continue;
    min = Math.min(min, points[index]);
    max = Math.max(max, points[index]);
  }
  return min <= max ? [min, max] : undefined;
}
