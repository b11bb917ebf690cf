import { countBelow, regularPlaces } from "@plotwright/stats/internal";
import type { AxisDemand } from "../../model/layer.ts";
import { demandOf, type Values } from "../../series/values.ts";
import type { Evenness } from "./ranges.ts";

export const MOST_CELLS = 16_000_000;

/** With more steps than this along a side, places are not taken to be regular. */
const MOST_STEPS = 1000;

/**
 * The distinct places, ascending, and which of them each value is at: -1 for a missing one. `fillsSteps` adds those that
 * a regular series skips, and `fillsAxis` all the categories of the axis.
 */
export function latticeOf({ values, type, words }: Values, fillsSteps = false, fillsAxis = false) {
  const sorted = Float64Array.from(new Set(values)).filter(Number.isFinite).sort();
  // 0.3 and 0.30000000000000004 are one place.
  const distinct = sorted.filter((value, at) => !(value - sorted[at - 1] <= 4 * Number.EPSILON * Math.abs(value)));
  // Other layers, and other facets, may have categories between these.
  const [first, last] = fillsAxis && words ? [0, words.length - 1] : [sorted[0], sorted[sorted.length - 1]];
  const regular =
    type === "category"
      ? Float64Array.from({ length: last - first + 1 || 0 }, (_, at) => first + at)
      : fillsSteps && regularPlaces(distinct, Math.min(MOST_STEPS, 10 * distinct.length));
  const centres = regular || distinct;
  const nearestBelow = (value: number) =>
    countBelow(centres, value) - Number(centres[countBelow(centres, value)] !== value);
  const indexOf = new Map(Array.from(sorted, (value) => [value, nearestBelow(value)]));
  return { centres, indexes: Int32Array.from(values, (value) => indexOf.get(value) ?? -1), isRegular: !!regular };
}

export const placeDemand = (places: Values): AxisDemand => ({
  ...demandOf([places]),
  prefersNoGrid: places.type === "category",
});

/**
 * The cells along one axis: their edges, and the index of the centre in each. Edges lie halfway between centres, in
 * `even` terms. Where an otherwise regular series skips some steps, a cell of index -1 keeps the gap open.
 */
export function cellsAlong(centres: Float64Array, even: Evenness) {
  const shown = [...centres.keys()].filter((index) => Number.isFinite(even.to(centres[index])));
  const places = shown.map((index) => even.to(centres[index]));
  const steps = places.slice(1).map((place, index) => place - places[index]);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  // Months differ by a tenth.
  const counts = steps.map((step) =>
    Math.abs(step / usual - Math.round(step / usual)) < 0.11 ? Math.round(step / usual) : 0,
  );
  const isRegular = !counts.includes(0) && counts.filter((count) => count === 1).length >= 0.75 * counts.length;

  const [edges, indexes] = [places.length > 0 ? [places[0] - reach(0) / 2] : [], [] as number[]];
  function reach(step: number) {
    return isRegular && counts[step] > 1 ? usual : (steps[step] ?? 1);
  }
  shown.forEach((index, at) => {
    indexes.push(index);
    edges.push(places[at] + reach(Math.min(at, steps.length - 1)) / 2);
    if (!isRegular || !(counts[at] > 1)) return;
    indexes.push(-1);
    edges.push(places[at + 1] - usual / 2);
  });
  return { edges: Float64Array.from(edges, even.from), indexes };
}
