import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { clamp, GOLDEN } from "./probe.ts";
import type { Range } from "./types.ts";

/** The edges of `count` columns of one width on the page, shifted so that only the outer two are round numbers. */
export function columnEdges([from, to]: Range, input: AxisMap, count: number): (index: number) => number {
  const start = input.map(from);
  const width = (input.map(to) - start) / (count - GOLDEN);
  return (index) =>
    index <= 0 ? from : index >= count ? to : clamp(input.invert(start + (index - GOLDEN) * width), from, to);
}

/** `count` points on the graph of `f`, as input and output in turn, evenly spread on the page. */
export function sampleEvenly(f: BoundedFunction, [from, to]: Range, input: AxisMap, count: number): Float64Array {
  const [start, end] = [input.map(from), input.map(to)];
  const points = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    const t =
      index === 0 ? from : index === count - 1 ? to : input.invert(start + ((end - start) * index) / (count - 1));
    points[2 * index] = t;
    points[2 * index + 1] = f.real(t);
  }
  return points;
}
