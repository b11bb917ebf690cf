import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { logarithmOf } from "./compose.ts";
import { holding, sampledExtent, withTrial } from "./costly-extent.ts";
import { fenceFor, fencesOf, framed, noiseIn } from "./fences.ts";
import { furthest } from "./furthest.ts";
import { columnEdges } from "./grid.ts";
import { clamp, createProbe } from "./probe.ts";
import { affordableSamples } from "./rough.ts";
import { type Samples, trueHeight } from "./runaway.ts";
import { findTails } from "./tails.ts";
import type { FoundExtent, Range } from "./types.ts";
import { costOfCall, startMeter, WORK_BUDGET, withinBudget } from "./work.ts";

const CELLS = 256;
/** After so many poles that bounds did not show, all that passes the fence is taken for a tail. */
const MOST_RUNAWAYS = 8;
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
  const isCostly = costOfCall(f, () => f.real(inputs[inputs.length >> 1])) > 0;
  const samples: Samples = { inputs, values, window, fences: fencesOf(values, window), isCostly };
  const search = (guarded: BoundedFunction) => searchExtent(guarded, samples, input);
  const searched = values.length > CELLS ? withinBudget([f], WORK_BUDGET / 2, search) : undefined;
  const extent = searched ? searched.extent : sampledExtent(f, samples);
  if (!extent) return undefined;
  if (drawn) return holding(extent, drawn);
  // A long sum is drawn with more effort than was spent here, and may show peaks that the search gave up on.
  return searched?.isSure || !isCostly ? extent : withTrial(f, samples, input, extent);
}

function searchExtent(f: BoundedFunction, samples: Samples, input: AxisMap) {
  const { inputs, values, window, fences } = samples;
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
  const tolerance = 1e-7 * Math.min(spread, tails.up || tails.down ? fences[1] - fences[0] : Infinity);
  const cells = { f: probe, inputs, values, tails, tolerance };

  const [down, up] = [-1, 1].map((sign) => {
    const fence = fenceFor(sign, fences);
    let hasPole = sign < 0 ? tails.down : tails.up;
    for (let runaways = 0; runaways < MOST_RUNAWAYS; runaways++) {
      const { best, at, slack } = furthest(cells, sign, hasPole ? fence : Infinity);
      const height = best > fence && !Number.isNaN(at) ? trueHeight(f, samples, at, sign) : best;
      if (height < Infinity) return { best: height, slack, hasPole };
      hasPole = true;
      for (let cell = 0; cell < CELLS; cell++)
        if (inputs[cell] <= at && at <= inputs[cell + 1]) tails.poleCells.add(cell);
    }
    return { best: fence, slack: 0, hasPole };
  });
  return { extent: framed(down, up, fences, window), isSure: Math.max(down.slack, up.slack) <= 0.01 * spread };
}
