import type { ScaleKind } from "@plotwright/layout";
import { isBounded, showsShares } from "@plotwright/layout/internal";
import { sortedValues, valuesBetween } from "@plotwright/stats/internal";

/** Of ascending values, those that a scale has a place for. */
export function placeable(sorted: Float64Array, kind: ScaleKind): Float64Array {
  const least = isBounded(kind) ? Number.MIN_VALUE : -Number.MAX_VALUE;
  return valuesBetween(sorted, least, showsShares(kind) ? 1 - Number.EPSILON / 2 : Number.MAX_VALUE);
}

/** All the values of several samples, ascending. */
export function pooled(samples: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(samples.reduce((count, { length }) => count + length, 0));
  let at = 0;
  for (const sample of samples) {
    all.set(sample, at);
    at += sample.length;
  }
  return sortedValues(all);
}
