import { candidatesFor, labellerFor } from "./candidates.ts";
import { decimalsOf, decompose } from "./decimal.ts";
import type { Candidate, TickRequest, Ticks } from "./types.ts";

export type { TickRequest, Ticks } from "./types.ts";

/** The least distance between minor ticks, in points. */
const MINOR_CLEARANCE = 4;
/** The most that labels which only just fit can add to a cost. */
const CROWDING_COST = 0.4;

/** Picks the round ticks that suit an axis best, of those whose labels are true and stand clear of each other. */
export function chooseTicks(request: TickRequest): Ticks {
  const measured = { ...request, labelSize: remembered((label) => request.labelSize(label)) };
  const offered = candidatesFor(measured).filter(({ values }) => values.length >= 2);
  const truthful = request.write ? offered.filter((candidate) => readsTrue(candidate, request)) : offered;
  const candidates = truthful.length > 0 ? truthful : offered;
  const last = [ends(request)].filter(
    (one) => candidates.length === 0 || (hasRoundEnds(request) && readsTrue(one, request)),
  );
  const best =
    cheapestThatFits(onePerPlace(candidates, request), { ...measured, gap: request.gap / 2 }) ??
    cheapestThatFits(candidates, measured) ??
    cheapestThatFits(candidates.flatMap(thinned), measured) ??
    cheapestThatFits(last, measured);
  if (best) return { major: labelled(best, request), minor: minorTicks(best, request), fits: true, label: best.label };

  const [sparsest = ends(request)] = candidates.toSorted((a, b) => a.values.length - b.values.length);
  const values = [sparsest.values.includes(0) ? 0 : sparsest.values[0]];
  return { major: labelled({ ...sparsest, values }, request), minor: [], fits: false, label: sparsest.label };
}

function onePerPlace(candidates: Candidate[], { places = [], count, min, max }: TickRequest): Candidate[] {
  const shown = new Set(count ? [] : places.filter((place) => place >= min && place <= max));
  return candidates.filter(({ values }) => values.length === shown.size && values.every((value) => shown.has(value)));
}

function readsTrue({ values, label }: Candidate, { write }: TickRequest): boolean {
  if (!write) return true;
  const { readings } = write(values, label);
  return readings.every((reading, index) => reading === values[index]);
}

/** The first and last tick, with and without the middle one, for an axis too short for any whole series. */
function thinned(candidate: Candidate): Candidate[] {
  const { values } = candidate;
  const last = values.length - 1;
  const picks = [[0, last]];
  const decimals = Math.max(0, decimalsOf(values[0]), decimalsOf(values[last]));
  if (last % 2 === 0 && decimalsOf(values[last / 2]) <= decimals) picks.push([0, last / 2, last]);
  const awkwardness = candidate.awkwardness + last / 20;
  return picks.map((pick) => ({
    ...candidate,
    values: pick.map((index) => values[index]),
    awkwardness,
    subdivisions: [],
  }));
}

function hasRoundEnds({ kind, notation, min, max, wholeNumbers }: TickRequest): boolean {
  const isRound = (end: number) => decompose(end).digits.length <= 4 && (!wholeNumbers || Number.isInteger(end));
  return kind !== "time" && !notation && isRound(min) && isRound(max);
}

/** The last resort, and the only one in a range so narrow that floating point holds no round numbers in it. */
function ends(request: TickRequest): Candidate {
  const { min, max } = request;
  const label = labellerFor(request);
  // Adding zero turns −0 into 0.
  return { values: [min + 0, max + 0], awkwardness: 0, label, subdivisions: [] };
}

/** Measures candidates in order of cost, and stops as soon as none of the rest can win. */
function cheapestThatFits(candidates: Candidate[], request: TickRequest): Candidate | undefined {
  const ranked = candidates.map((candidate) => ({ candidate, cost: costOf(candidate, request) }));
  let best: Candidate | undefined;
  let lowest = Infinity;
  for (const { candidate, cost } of ranked.sort((a, b) => a.cost - b.cost)) {
    if (cost >= lowest) break;
    const total = cost + crowding(candidate, request);
    if (total < lowest) [best, lowest] = [candidate, total];
  }
  return best;
}

/** Weighs roundness, density and how much of the axis the ticks cover. Lower is better. */
function costOf({ values, awkwardness, spacing }: Candidate, request: TickRequest): number {
  const count = values.length;
  const length = Math.abs(request.position(request.max) - request.position(request.min));
  const covered = Math.abs(request.position(values[count - 1]) - request.position(values[0])) / length;
  if (!(covered > 0)) return awkwardness + count;
  if (request.count) return 0.5 * awkwardness + Math.abs(count - request.count) + (1 - covered) ** 2;
  const idealParts = Math.min(Math.max(length / (spacing ?? request.spacing), 2.5), 8);
  const density = Math.log((count - 1) / covered / idealParts);
  const tooFew = count === 2 ? 0.9 : count === 3 ? 0.3 : 0;
  const tooMany = Math.max(0, count - 9) * 0.12;
  // A sparse axis looks calm where a dense one looks busy.
  const cost = awkwardness + (density > 0 ? density : -0.8 * density) + 1.5 * (1 - covered) ** 2 + tooFew + tooMany;
  // Rounded, so that noise in the positions can't break a tie.
  return Math.round(cost * 1e6) / 1e6;
}

/** 0 if the labels have room to breathe, more as they near the least gap, and infinite below it. */
function crowding(candidate: Candidate, request: TickRequest): number {
  const { values } = candidate;
  const labels = labelsOf(candidate, request);
  let least = Infinity;
  for (let index = 1; index < values.length; index++) {
    const distance = Math.abs(request.position(values[index]) - request.position(values[index - 1]));
    const clear = distance - (request.labelSize(labels[index - 1]) + request.labelSize(labels[index])) / 2;
    if (!(clear >= request.gap)) return Infinity;
    least = Math.min(least, clear);
  }
  return least < 2 * request.gap ? CROWDING_COST * (2 - least / request.gap) : 0;
}

function labelsOf({ values, label }: Candidate, { write }: TickRequest): string[] {
  return write ? write(values, label).labels : label(values);
}

function labelled(candidate: Candidate, request: TickRequest): Ticks["major"] {
  return labelsOf(candidate, request).map((label, index) => ({ value: candidate.values[index], label }));
}

/** The first subdivision that isn't crowded. */
export function minorTicks(
  { values: major, subdivisions }: Pick<Candidate, "values" | "subdivisions">,
  request: Pick<TickRequest, "position">,
): number[] {
  for (const { values, clearance = MINOR_CLEARANCE } of subdivisions) {
    const all = values();
    const places = all.map((value) => request.position(value));
    const clear = places.every((place, index) => index === 0 || Math.abs(place - places[index - 1]) >= clearance);
    if (clear && all.length > 0) return all.filter((value) => !major.includes(value));
  }
  return [];
}

function remembered(measure: (label: string) => number): (label: string) => number {
  const sizes = new Map<string, number>();
  return (label) => {
    const size = sizes.get(label) ?? measure(label);
    sizes.set(label, size);
    return size;
  };
}
