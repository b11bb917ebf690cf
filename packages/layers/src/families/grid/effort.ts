// How many values of a formula are computed, for its range and for its picture.

import { warning } from "@plotwright/diagnostics/internal";
import { costOfCall, nearestRank, scattered, usefulRange } from "@plotwright/geometry/internal";
import type { Scale, ScaleKind } from "@plotwright/layout";
import { roundLevels } from "@plotwright/layout/internal";
import { AXES } from "../../formula/curve.ts";
import type { Finding, PerAxis } from "../../model/layer.ts";
import { type Formula, pairOf, type Scatter } from "./model.ts";
import { evennessOf, windowOf } from "./ranges.ts";

/** In steps of arithmetic: what one pass over a formula with sums or integrals usually may cost. */
const BUDGET = 5e7;
const LEAST_COST = 25;
const LEAST_SAMPLES = 40;
/** The cost may lie in a corner, so it is judged on scattered values: this share of those that seem affordable. */
const TRIED = 1 / 50;
const CELLS_JUDGED = 60;
/** As shares of the values' spread: the error between samples that calls for more of them, and that which is a fault. */
const [VISIBLE, WRONG] = [0.01, 0.05];

export type Samples = number | readonly number[];
export type Field = (a: number, b: number) => number;

/** From a share of the way along a variable to its value. */
export type Run = (share: number) => number;

export const runsOf = (source: Formula, scales: PerAxis<Scale>): Run[] =>
  windowOf(source, scales).map(([from, to], axis) => {
    const { invert } = scales[AXES[axis]];
    return (share) => invert(from + share * (to - from));
  });

/** A formula's values, or others over its x and y, by shares of the way across its window. */
export function fieldOf(
  source: Formula,
  scales: PerAxis<Scale>,
  value: Field = (x, y) => source.expression.real(x, y),
): Field {
  const [x, y] = runsOf(source, scales);
  return (u, v) => value(x(u), y(v));
}

function meanCost(source: Formula, scales: PerAxis<Scale>): number {
  const { expression } = source;
  let cost = LEAST_COST;
  if (!expression.isCounted) return cost;
  const valueAt = fieldOf(source, scales);
  let spent = 0;
  for (let count = 1; count <= 1 + (TRIED * BUDGET) / cost; count++) {
    spent += costOfCall(expression, () => valueAt(...scattered(count)));
    cost = Math.max(spent / count, LEAST_COST);
  }
  return cost;
}

/** The values that a search for the range may take: no fewer than the picture has, or it could miss what that shows. */
export function rangeSearchSize(source: Formula, scales: PerAxis<Scale>, samples?: Samples): number {
  return Math.max(BUDGET / meanCost(source, scales), Math.max(...[samples ?? 0].flat()) ** 2);
}

/** The values of a formula that are worth showing. Where a pole cuts them short, the ends are round. */
export function formulaRange(source: Formula, scales: PerAxis<Scale>, kind: ScaleKind, samples?: Samples) {
  const even = evennessOf({ kind });
  const valueAt = fieldOf(source, scales);
  const found = usefulRange((u, v) => even.to(valueAt(u, v)), rangeSearchSize(source, scales, samples));
  if (!found) return undefined;
  const [min, max] = [even.from(found.min), even.from(found.max)];
  const edges = found.hasPole.includes(true) && max > min ? roundLevels({ kind, min, max }, 12) : [min, max];
  return { min: edges[0], max: edges[edges.length - 1], hasPole: found.hasPole };
}

/**
 * How many samples a window gets along each axis: those `given`, else `density` to the point, or for a costly formula as
 * few as show it truly on a scale of this `kind`. There is a finding if that many can't be afforded.
 */
export function sampleCounts(
  source: Formula | Scatter,
  scales: PerAxis<Scale>,
  window: readonly (readonly number[])[],
  density: number,
  kind: ScaleKind,
  given: Samples | undefined,
): { counts: readonly number[]; findings: Finding[] } {
  if (given !== undefined) return { counts: pairOf(given), findings: [] };
  const wanted = window.map(([from, to]) => (to - from) * density);
  const cost = source.kind === "formula" ? meanCost(source, scales) : LEAST_COST;
  const shareFor = (steps: number) => Math.min(1, Math.sqrt(steps / cost / (wanted[0] * wanted[1] || 1)));
  const countsAt = (share: number) => wanted.map((count) => Math.max(Math.ceil(count * share), LEAST_SAMPLES));
  let share = shareFor(BUDGET);
  if (source.kind !== "formula" || cost === LEAST_COST || share === 1) return { counts: countsAt(share), findings: [] };

  const [valueAt, even] = [fieldOf(source, scales), evennessOf({ kind })];
  const errorAt = (one: number) => errorBetween((u, v) => even.to(valueAt(u, v)), countsAt(one));
  const most = shareFor(source.expression.spareWork());
  let error = errorAt(share);
  while (error > VISIBLE && share < most) {
    // The error falls as the square of the spacing.
    share = Math.min(most, share * Math.max(1.5, Math.sqrt(error / VISIBLE)));
    error = errorAt(share);
  }
  const counts = countsAt(share);
  if (!(error > WRONG && share < 1)) return { counts, findings: [] };
  const message = `The picture may show false patterns: the formula is so costly that it got only ${counts.join(" × ")} samples, and has finer detail.`;
  const hint = "Ask for more with `samples`, raise the limit `work`, narrow the range, or use a closed form.";
  return { counts, findings: [warning(source.site, "curve-uncertain", message, hint)] };
}

/** How far the middle of a cell is from the mean of its corners, in nine cells of ten, as a share of the values' spread. */
function errorBetween(valueAt: Field, counts: readonly number[]): number {
  const [across, up] = counts.map((count) => 0.5 / count);
  const middles: number[] = [];
  const errors: number[] = [];
  for (let cell = 1; cell <= CELLS_JUDGED; cell++) {
    const [u, v] = scattered(cell).map((place, axis) => place + (1 - 2 * place) * (axis ? up : across));
    const middle = valueAt(u, v);
    const corners = [-1, 1].flatMap((right) => [-1, 1].map((top) => valueAt(u + right * across, v + top * up)));
    const error = Math.abs(middle - corners.reduce((sum, one) => sum + one) / 4);
    if (!Number.isFinite(error)) continue;
    middles.push(middle);
    errors.push(error);
  }
  const [low, high] = [Math.min(...middles), Math.max(...middles)];
  return nearestRank(Float64Array.from(errors).sort(), 0.9) / Math.max(high - low, 1e-9 * Math.abs(high)) || 0;
}
