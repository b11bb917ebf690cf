import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { logarithmOf } from "./compose.ts";
import { holding, keepsRising, trialValues } from "./costly-extent.ts";
import { furthest } from "./furthest.ts";
import { columnEdges } from "./grid.ts";
import { clamp, createProbe } from "./probe.ts";
import { affordableSamples } from "./rough.ts";
import { findTails } from "./tails.ts";
import type { FoundExtent, Range } from "./types.ts";
import { costOfCall, startMeter, WORK_BUDGET, withinBudget } from "./work.ts";

const CELLS = 256;
/** How far beyond the quartiles an unbounded tail is shown, in interquartile ranges. */
const FENCE = 3;
/** The most that is shown of a tail beside a well, in depths of the well. */
const WALL = 8;
const OPPOSITE = 0.4;
/** An axis that went further would overflow when padded. */
const LARGEST = 1e305;

interface ExtentOptions {
  log: boolean;
  min?: number;
  max?: number;
  /** @internal The values that will be drawn, if those are known. */
  drawn?: Float64Array;
}

/**
 * The output range that shows `f` best: all of it if it is bounded, otherwise all but the tails of its poles. A fixed
 * `min` or `max` is kept, and guides the other end. Undefined when there is nothing to show.
 */
export function graphExtent(
  f: BoundedFunction,
  domain: Range,
  input: AxisMap,
  options: ExtentOptions,
): FoundExtent | undefined {
  const { log, min, max, drawn } = options;
  const [forward, back] = log ? [Math.log, Math.exp] : [Number, Number];
  const window: Range = [min === undefined ? -Infinity : forward(min), max === undefined ? Infinity : forward(max)];
  const from = Math.min(...domain);
  const start = input.map(from) > -Infinity ? from : input.min;
  const found = linearExtent(
    log ? logarithmOf(f) : f,
    [start, Math.max(...domain)],
    input,
    window,
    drawn?.map(forward),
  );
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

function linearExtent(f: BoundedFunction, domain: Range, input: AxisMap, window: Range, drawn?: Float64Array) {
  const edge = columnEdges(domain, input, CELLS);
  const values = affordableSamples(CELLS, (index) => f.real(edge(index)), startMeter(f), WORK_BUDGET / 4);
  const inputs = values.map((_, index) => edge((index * CELLS) / (values.length - 1)));
  const search = (guarded: BoundedFunction) => ({ found: searchExtent(guarded, inputs, values, input, window) });
  const searched = values.length > CELLS ? withinBudget([f], WORK_BUDGET / 2, search) : undefined;
  const extent = searched ? searched.found?.extent : sampledExtent(f, inputs, values, window);
  if (!extent) return undefined;
  if (drawn) return holding(extent, drawn);
  // A long sum is drawn with more effort than was spent here, and may show peaks that the search gave up on.
  const isCostly = () => costOfCall(f, () => f.real(inputs[inputs.length >> 1])) > 0;
  return searched?.found?.isSure || !isCostly() ? extent : holding(extent, trialValues(f, domain, input, extent));
}

/** From samples alone, for a function too costly to search. A pole must tower over the rest, and go on rising. */
function sampledExtent(f: BoundedFunction, inputs: number[], values: number[], window: Range): FoundExtent | undefined {
  const real = values.filter(Number.isFinite);
  if (real.length === 0) return undefined;
  const [least, most] = [Math.min(...real), Math.max(...real)];
  const [low, high] = fencesOf(values, window);
  const openMin = least < low - 2 * (high - low) && keepsRising(f, inputs, values.indexOf(least), -1);
  const openMax = most > high + 2 * (high - low) && keepsRising(f, inputs, values.indexOf(most), 1);
  return { min: openMin ? low : least, max: openMax ? high : most, openMin, openMax };
}

function searchExtent(f: BoundedFunction, inputs: number[], values: number[], input: AxisMap, window: Range) {
  const domain: Range = [inputs[0], inputs[CELLS]];
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  const spread = least <= most ? clamp(Math.max(most - least, 1e6 * noiseIn(least, most)), 1e-300, LARGEST) : 1;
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
  const lowest = furthest(cells, -1, tails.down ? -lowFence : Infinity);
  const highest = furthest(cells, 1, tails.up ? highFence : Infinity);
  let [min, max] = [-lowest.best, highest.best];
  // An end that a finite peak decides cuts nothing off.
  const [openMin, openMax] = [tails.down && min >= lowFence, tails.up && max <= highFence];
  if (fences) {
    // A weak pole must not squash the rest of the curve.
    const room = max > min ? (Math.min(max, window[1]) - Math.max(min, window[0])) / 4 : 0;
    const [below, above] = room > 0 ? [min - room, max + room] : fences;
    if (tails.down) min = Math.min(min, Math.max(lowFence, below));
    if (tails.up) max = Math.max(max, Math.min(highFence, above));
    if (min === Infinity) min = Math.min(least, lowFence);
    if (max === -Infinity) max = Math.max(most, highFence);
    // Opposite a tall peak, a tail needs room in proportion to be recognised.
    const [centre, isFree] = [lowFence / 2 + highFence / 2, window[0] === -Infinity && window[1] === Infinity];
    if (openMin && max > highFence && isFree) min = Math.min(min, centre - OPPOSITE * (max - centre));
    if (openMax && min < lowFence && isFree) max = Math.max(max, centre + OPPOSITE * (centre - min));
  }
  if (!(min <= max)) return undefined;
  if (max - min <= noiseIn(min, max)) min = max = Number((min / 2 + max / 2).toPrecision(14));
  return { extent: { min, max, openMin, openMax }, isSure: Math.max(lowest.slack, highest.slack) <= 0.01 * spread };
}

const noiseIn = (min: number, max: number) => 16 * Number.EPSILON * Math.max(-min, max);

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
  const fences: [number, number] = [Math.min(low - margin, quantile(0.06)), Math.max(high + margin, quantile(0.94))];
  // Beside a steep wall, as in `1/x^12 - 1/x^6`, the depth of the well sets the scale.
  const real = values.filter(Number.isFinite);
  const ends = [real[0], real[real.length - 1]];
  const [bottom, median, top] = [quantile(0), quantile(0.5), quantile(1)];
  if (bottom < Math.min(median, ...ends) && min === -Infinity)
    fences[1] = Math.min(fences[1], median + WALL * (median - bottom));
  if (top > Math.max(median, ...ends) && max === Infinity)
    fences[0] = Math.max(fences[0], median - WALL * (top - median));
  return fences;
}
