import { findPeak } from "./peak.ts";
import { clamp, isDrawn, isEmpty, lastFinite, type Probe, reach } from "./probe.ts";
import type { Tails } from "./tails.ts";
import { costOfCall, WORK_BUDGET } from "./work.ts";

/** Interval splits for each end of the range, and the most that one cell may have of them. */
const BUDGET = 3000;
const MOST_PER_CELL = 100;

interface Cells {
  f: Probe;
  inputs: number[];
  values: number[];
  tails: Tails;
  tolerance: number;
}

/**
 * The greatest value of `sign * f`, leaving out what climbs beyond `fence` on its way to a pole. `slack` is how much
 * further the bounds leave room for it to go. `at` is its input, or NaN if it is only approached.
 */
export function furthest({ f, inputs, values, tails, tolerance }: Cells, sign: number, fence: number) {
  const count = inputs.length - 1;
  const height = (index: number) => sign * values[index];
  const inTail = new Uint8Array(count + 1);
  for (const cell of fence < Infinity ? tails.poleCells : []) {
    for (const step of [-1, 1]) {
      for (let index = step < 0 ? cell : cell + 1; height(index) > fence; index += step) {
        const nextIsPole = tails.poleCells.has(step < 0 ? index - 1 : index);
        // The bottom of a valley between two poles is worth showing, however high.
        if (height(index + step) >= height(index) && !nextIsPole) break;
        inTail[index] = 1;
        if (nextIsPole) break;
      }
    }
  }

  let [best, at] = [-Infinity, NaN];
  const offer = (t: number, value: number) => {
    if (sign * value > best) [best, at] = [sign * value, t];
  };
  for (let index = 0; index <= count; index++) {
    const onPole = (index === 0 && tails.poleCells.has(0)) || (index === count && tails.poleCells.has(count - 1));
    if (!inTail[index] && !onPole && height(index) > best && isDrawn(f, inputs[index], values[index]))
      offer(inputs[index], values[index]);
  }
  for (const value of tails.limits) offer(NaN, value);
  // Among so many poles, a finite peak cannot be told from a tail.
  if ((tails.swings || tails.poleCells.size > count / 4) && fence < Infinity)
    return { best: Math.min(best, fence), at, slack: 0 };

  const candidates: number[] = [];
  const collect = (first: number, last: number) => {
    const bounds = f.bounds(inputs[first], inputs[last]);
    if (isEmpty(bounds)) return;
    if (reach(bounds, sign, inputs[last] - inputs[first], values[first], values[last]) <= best + tolerance) return;
    if (last - first > 1) {
      collect(first, (first + last) >> 1);
      collect((first + last) >> 1, last);
    } else if (!tails.poleCells.has(first) && !tails.holeCells.has(first)) {
      const [finite, other] = height(first) === Infinity ? [last, first] : [first, last];
      if (height(other) !== Infinity) candidates.push(first);
      else if (Number.isFinite(values[finite]) && !inTail[other]) {
        const t = lastFinite(f, inputs[finite], inputs[other]);
        offer(t, f.real(t));
      }
    }
  };
  collect(0, count);

  const search = (cell: number, budget: number) => {
    const tail = inTail[cell] || inTail[cell + 1] ? Math.max(height(cell), height(cell + 1)) : -Infinity;
    const options = { measure: Number, tolerance, budget, toBeat: sign * Math.max(best, tail) };
    const { t, value, slack } = findPeak(f, inputs[cell], inputs[cell + 1], sign, options);
    if (sign * value > Math.max(best, tail) && isDrawn(f, t, value)) offer(t, value);
    return { cell, slack };
  };
  // A short search everywhere thins out loose bounds; what stands out after that gets a long one.
  const [typical = 0] = candidates;
  const splitCost = 2.5 * costOfCall(f, () => f.bounds(inputs[typical], inputs[typical + 1]));
  const splits = Math.min(BUDGET, WORK_BUDGET / 16 / splitCost);
  const share = clamp(Math.floor(splits / 2 / candidates.length), 1, MOST_PER_CELL);
  const unsettled = candidates.map((cell) => search(cell, share)).filter(({ slack }) => slack > tolerance);
  unsettled.sort((a, b) => b.slack - a.slack || a.cell - b.cell);
  const searches = Math.ceil(splits / 2 / MOST_PER_CELL);
  const slacks = unsettled.map((one, index) => (index < searches ? search(one.cell, MOST_PER_CELL) : one).slack);
  return { best, at, slack: Math.max(0, ...slacks) };
}
