import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { logarithmOf } from "./compose.ts";
import { columnEdges } from "./grid.ts";
import { findPeak } from "./peak.ts";
import { clamp, createProbe, isEmpty, type Probe, reach } from "./probe.ts";
import { findTails, type Tails } from "./tails.ts";
import type { FoundExtent, Range } from "./types.ts";

const CELLS = 256;
/** Interval splits for each end of the range, and the most that one cell may have of them. */
const BUDGET = 3000;
const MOST_PER_CELL = 100;
/** How far beyond the quartiles an unbounded tail is shown, in interquartile ranges. */
const FENCE = 3;
/** An axis that went further would overflow when padded. */
const LARGEST = 1e305;

/**
 * The output range that shows `f` best: all of it if it is bounded, otherwise all but the tails of its poles. A fixed
 * `min` or `max` is kept, and guides the other end. Undefined when there is nothing to show.
 */
export function graphExtent(
  f: BoundedFunction,
  domain: Range,
  input: AxisMap,
  { log, min, max }: { log: boolean; min?: number; max?: number },
): FoundExtent | undefined {
  const [forward, back] = log ? [Math.log, Math.exp] : [Number, Number];
  const window: Range = [min === undefined ? -Infinity : forward(min), max === undefined ? Infinity : forward(max)];
  const from = Math.min(...domain);
  const start = input.map(from) > -Infinity ? from : input.min;
  const found = linearExtent(log ? logarithmOf(f) : f, [start, Math.max(...domain)], input, window);
  if (!found) return undefined;
  const limit = (value: number) => {
    // Dropping digits undoes the rounding of a logarithm, which would push an exact 1000 into the next decade.
    const plain = log ? Number(back(value).toPrecision(13)) : value;
    return clamp(plain, min ?? (log ? 1 / LARGEST : -LARGEST), max ?? LARGEST);
  };
  return {
    min: min ?? limit(found.min),
    max: max ?? limit(found.max),
    openMin: min === undefined && (found.openMin || back(found.min) <= -LARGEST),
    openMax: max === undefined && (found.openMax || back(found.max) >= LARGEST),
  };
}

function linearExtent(f: BoundedFunction, domain: Range, input: AxisMap, window: Range): FoundExtent | undefined {
  const edge = columnEdges(domain, input, CELLS);
  const inputs: number[] = [];
  const values: number[] = [];
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index <= CELLS; index++) {
    inputs.push(edge(index));
    values.push(f.real(inputs[index]));
    if (!Number.isFinite(values[index])) continue;
    least = Math.min(least, values[index]);
    most = Math.max(most, values[index]);
  }
  const noise = least <= most ? 16 * Number.EPSILON * Math.max(-least, most) : 0;
  const spread = Math.min(Math.max(most - least, 1e6 * noise, 1e-300), LARGEST);
  const cellWidth = (input.map(domain[1]) - input.map(domain[0])) / CELLS;
  const probe = createProbe(
    f,
    domain,
    (from, to) => input.map(to) - input.map(from) <= 1.5 * cellWidth,
    (low, high) => high - low < spread * 1e-6,
  );
  const tails = findTails(probe, inputs, values);
  const fences = tails.up || tails.down ? fencesOf(values, window) : undefined;
  const [lowFence, highFence] = fences ?? [-Infinity, Infinity];

  const tolerance = 1e-7 * Math.min(spread, highFence - lowFence);
  const cells = { f: probe, inputs, values, tails, tolerance };
  let min = -furthest(cells, -1, tails.down ? -lowFence : Infinity);
  let max = furthest(cells, 1, tails.up ? highFence : Infinity);
  if (fences) {
    // A weak pole must not squash the rest of the curve.
    const room = max > min ? (Math.min(max, window[1]) - Math.max(min, window[0])) / 2 : 0;
    const [below, above] = room > 0 ? [min - room, max + room] : fences;
    if (tails.down) min = Math.min(min, Math.max(lowFence, below));
    if (tails.up) max = Math.max(max, Math.min(highFence, above));
    if (min === Infinity) min = Math.min(least, lowFence);
    if (max === -Infinity) max = Math.max(most, highFence);
  }
  if (!(min <= max)) return undefined;
  if (max - min <= noise) min = max = Number((min / 2 + max / 2).toPrecision(14));
  return { min, max, openMin: tails.down, openMax: tails.up };
}

/** Where to cut off tails, judged by the values within the window. */
function fencesOf(values: number[], [min, max]: Range): Range {
  const shown = Float64Array.from(values.filter((value) => Number.isFinite(value) && value >= min && value <= max));
  shown.sort();
  if (shown.length < 4) {
    const anchor = [min, max, ...shown, 0].find(Number.isFinite) ?? 0;
    return [anchor - (Math.abs(anchor) || 1), anchor + (Math.abs(anchor) || 1)];
  }
  const quantile = (fraction: number) => shown[Math.round(fraction * (shown.length - 1))];
  const [low, high] = [quantile(0.25), quantile(0.75)];
  const margin = FENCE * (high - low) || Math.abs(high) || 1;
  // A function that is mostly flat has quartiles that say nothing about the part worth seeing.
  return [Math.min(low - margin, quantile(0.06)), Math.max(high + margin, quantile(0.94))];
}

interface Cells {
  f: Probe;
  inputs: number[];
  values: number[];
  tails: Tails;
  tolerance: number;
}

/** The greatest value of `sign * f`, leaving out what climbs beyond `fence` on its way to a pole. */
function furthest({ f, inputs, values, tails, tolerance }: Cells, sign: number, fence: number): number {
  const height = (index: number) => sign * values[index];
  const inTail = new Uint8Array(CELLS + 1);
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

  let best = -Infinity;
  for (let index = 0; index <= CELLS; index++) {
    const onPole = (index === 0 && tails.poleCells.has(0)) || (index === CELLS && tails.poleCells.has(CELLS - 1));
    if (!inTail[index] && !onPole && height(index) > best) best = height(index);
  }
  for (const value of tails.limits) best = Math.max(best, sign * value);
  // Among so many poles, a finite peak cannot be told from a tail.
  if (tails.poleCells.size > CELLS / 4 && fence < Infinity) return Math.min(best, fence);

  const candidates: number[] = [];
  const collect = (first: number, last: number) => {
    const bounds = f.bounds(inputs[first], inputs[last]);
    if (isEmpty(bounds)) return;
    if (reach(bounds, sign, inputs[last] - inputs[first], values[first], values[last]) <= best + tolerance) return;
    if (last - first > 1) {
      collect(first, (first + last) >> 1);
      collect((first + last) >> 1, last);
    } else if (!tails.poleCells.has(first) && !tails.holeCells.has(first)) candidates.push(first);
  };
  collect(0, CELLS);

  const search = (cell: number, budget: number) => {
    const tail = inTail[cell] || inTail[cell + 1] ? Math.max(height(cell), height(cell + 1)) : -Infinity;
    const options = { measure: Number, tolerance, budget, toBeat: sign * Math.max(best, tail) };
    const { value, slack } = findPeak(f, inputs[cell], inputs[cell + 1], sign, options);
    if (sign * value > Math.max(best, tail)) best = sign * value;
    return { cell, slack };
  };
  // A short search everywhere thins out loose bounds; what stands out after that gets a long one.
  const share = Math.min(MOST_PER_CELL, Math.floor(BUDGET / 2 / candidates.length));
  const unsettled = candidates.map((cell) => search(cell, share)).filter(({ slack }) => slack > tolerance);
  unsettled.sort((a, b) => b.slack - a.slack || a.cell - b.cell);
  for (const { cell } of unsettled.slice(0, BUDGET / 2 / MOST_PER_CELL)) search(cell, MOST_PER_CELL);
  return best;
}
