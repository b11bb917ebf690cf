import type { Scale } from "@plotwright/layout";
import { isInBreak } from "./left-out.ts";

/** Spacings smaller than this, relative to the places, are rounding noise. */
const NOISE = 1e-12;

/** The least distance between different places, once each has been through `map`. Undefined when there is none. */
export function leastSpacing(all: readonly Iterable<number>[], map: (value: number) => number): number | undefined {
  const distinct = new Set<number>();
  for (const values of all) for (const value of values) distinct.add(value);
  const sorted = Float64Array.from(distinct, (value) => map(value))
    .filter(Number.isFinite)
    .sort();
  let least = Infinity;
  for (let index = 1; index < sorted.length; index++) {
    const gap = sorted[index] - sorted[index - 1];
    if (gap > NOISE * Math.max(Math.abs(sorted[index]), NOISE * (sorted[sorted.length - 1] - sorted[0])))
      least = Math.min(least, gap);
  }
  return least < Infinity ? least : undefined;
}

/** In points: the room along the axis that the marks at one place may share. */
export function roomOn(scale: Scale, all: readonly Float64Array[]): number {
  if (scale.kind === "category") return scale.map(1) - scale.map(0);
  // Places that a break has squeezed together say nothing of the room that the others have.
  const least = leastSpacing(all, (value) => (isInBreak(value, scale) ? NaN : scale.map(value)));
  return Math.min(least ?? Infinity, scale.length / 3);
}

/** Whether two series have a place in common. */
export function sharePlaces(all: readonly Float64Array[]): boolean {
  if (all.length < 2) return false;
  const each = all.flatMap((values) => [...new Set(values)].filter(Number.isFinite));
  return new Set(each).size < each.length;
}
