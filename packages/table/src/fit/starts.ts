import {
  type Bounds,
  correlation,
  isFixed,
  type Observations,
  quantile,
  sortedValues,
} from "@plotwright/stats/internal";
import type { Model } from "./model.ts";
import type { Shape } from "./named.ts";
import { isBounded } from "./parameters.ts";

/**
 * Where the parameters may be, and for a named model the starts that the data suggest. A start that the spec gives
 * replaces those.
 */
export function startsOf(
  { named, parameters }: Model,
  data: Observations,
  start: readonly number[],
): { bounds: readonly Bounds[]; guesses?: number[][] } {
  if (!named?.tries) return { bounds: parameters };
  // A step is the same curve with its levels exchanged and its slope negated, which would also evade a level's bound.
  const levels = parameters.filter((one) => ["top", "bottom"].includes(one.name) && !isFixed(one));
  const way = levels.length < 2 ? undefined : correlation(data.xs, data.ys) < 0 ? -1 : 1;
  const bounds = parameters.map(({ name, start: given, min, max }) => {
    const isSlope = ["slope", "k"].includes(name) && given === undefined && levels.some(isBounded);
    const sign = name === named.positive ? 1 : isSlope && way;
    return sign && min < 0 && max > 0 ? (sign > 0 ? { min: 0, max } : { min, max: 0 }) : { min, max };
  });
  const tries = named.tries(shapeOf(data, way ? [way] : [1, -1]));
  let guesses: number[][] = [[]];
  for (const [index, one] of parameters.entries()) {
    const values = (one.start === undefined && tries[one.name]) || [start[index]];
    guesses = guesses.flatMap((guess) => values.map((value) => [...guess, value]));
  }
  return { bounds, guesses };
}

function shapeOf({ xs, ys }: Observations, ways: readonly number[]): Shape {
  const sorted = sortedValues(xs);
  const spread = (values: Float64Array) => Array.from({ length: 9 }, (_, part) => quantile(values, part / 8));
  const extreme = (sign: number) => xs[ys.reduce((best, y, row) => (sign * y > sign * ys[best] ? row : best), 0)];
  return {
    span: sorted[sorted.length - 1] - sorted[0] || 1,
    places: spread(sorted),
    doses: spread(sorted.filter((x) => x > 0)),
    extremes: [extreme(1), extreme(-1)],
    ways,
  };
}
