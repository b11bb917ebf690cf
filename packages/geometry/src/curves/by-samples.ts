// Bounds on a long sum or an integral are loose and cost many values each, so a proof may be out of reach where samples
// alone soon settle.
import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { Chord, SMOOTH, VISIBLE } from "./chord.ts";
import { hiddenPlaces } from "./hidden.ts";
import { GOLDEN } from "./probe.ts";
import { affordableSamples } from "./rough.ts";
import { Trace } from "./trace.ts";
import type { Sampled } from "./types.ts";
import { spareWorkOf, startMeter, WORK_BUDGET, withinBudget } from "./work.ts";

/** A curve whose parameter runs from a share of 0 to one of 1. */
export interface Course {
  /** Its costly coordinates. */
  readonly along: readonly { readonly f: BoundedFunction; readonly axis: AxisMap }[];
  parameterAt(share: number): number;
  pointAt(t: number): readonly [x: number, y: number];
  onPage(x: number, y: number): readonly [number, number];
}

interface Sample {
  readonly share: number;
  readonly t: number;
  readonly point: readonly [number, number];
  readonly page: readonly [number, number];
  /** The stretch that starts here is to be halved. */
  isOpen: boolean;
}

/** Even stretches to start from, and the fewest that can be trusted. */
const [FIRST, FEWEST] = [512, 128];
const MOST_SAMPLES = 40_000;
/** As shares of the parameter's range. Values are often costliest at the edge of a domain. */
const [NARROWEST, NARROWEST_AT_EDGE] = [2 ** -44, 2 ** -20];
const SPECK = 2 ** -14;

/** Gives the result of `check`, unless that runs short of `budget` and samples do better. */
export function checkedOrSampled(
  course: Course,
  budget: number,
  check: (...guarded: BoundedFunction[]) => Sampled,
): Sampled {
  const functions = course.along.map(({ f }) => f);
  const spent = startMeter(...functions);
  const checked = withinBudget(functions, budget, check);
  if (checked && !(checked.doubt && spent() > budget / 2)) return checked;
  const sampled = bySamples(course, Math.max(WORK_BUDGET / 2, spareWorkOf(...functions)));
  return checked && sampled.doubt ? checked : sampled;
}

function bySamples(course: Course, budget: number): Sampled {
  const spent = startMeter(...course.along.map(({ f }) => f));
  const sampleAt = (share: number): Sample => {
    const t = course.parameterAt(share);
    const point = course.pointAt(t);
    return { share, t, point, page: course.onPage(...point), isOpen: true };
  };
  // Uneven, to stay out of step with any period.
  const shareOf = (index: number) => (index % FIRST === 0 ? index : index + ((index * GOLDEN) % 1) / 2) / FIRST;
  let samples = affordableSamples(FIRST, (index) => sampleAt(shareOf(index)), spent, budget / 2);
  const isTrusted = samples.length > FEWEST;
  for (let open = samples.length; isTrusted && open > 0; ) {
    if (samples.length + open > MOST_SAMPLES || spent() * (1 + open / samples.length) > budget) break;
    const finer = halved(samples, sampleAt);
    openTurns(finer);
    open = finer.length === samples.length ? 0 : finer.filter(({ isOpen }) => isOpen).length;
    samples = finer;
  }

  samples = withoutSpecks(samples);

  const trace = new Trace();
  const hidden = isTrusted ? course.along.flatMap(({ f, axis }) => hiddenPlaces(f, axis, course.parameterAt)) : [];
  samples.forEach(({ t, point, isOpen }, index) => {
    if (isReal(samples[index])) trace.add(...point);
    else trace.gap(t);
    const next = samples[index + 1];
    if (next && next.share - samples[index].share < NARROWEST && gapOf(samples[index], next) > VISIBLE) trace.lift();
    const endsDomain = next && !(isReal(next) && isReal(samples[index])) && next.share - samples[index].share < 1e-4;
    if (next && ((isOpen && !endsDomain) || hidden.some((place) => t <= place && place <= next.t)))
      trace.suspect(t, next.t);
  });
  return trace.finish();
}

const isReal = ({ point }: Sample) => Number.isFinite(point[0] + point[1]);

/** At the edge of its domain a formula may fail and succeed by turns, and each success would be drawn as a dot. */
function withoutSpecks(samples: readonly Sample[]): Sample[] {
  const kept: Sample[] = [];
  let start = 0;
  for (let end = 0; end <= samples.length; end++) {
    if (end < samples.length && isReal(samples[end])) continue;
    const room = (samples[end]?.share ?? 1) - (samples[start - 1]?.share ?? 0);
    if (room > SPECK) for (let index = start; index < end; index++) kept.push(samples[index]);
    if (end < samples.length) kept.push(samples[end]);
    start = end + 1;
  }
  return kept;
}

const gapOf = ({ page: a }: Sample, { page: b }: Sample) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Over a smooth stretch each half takes about half the way. */
function mayJump(start: Sample, middle: Sample, end: Sample): boolean {
  const [first, second] = [gapOf(start, middle), gapOf(middle, end)];
  return Math.max(first, second) > Math.max(VISIBLE, 4 * Math.min(first, second));
}

/** Beside a narrow peak, such as a null in decibels, every chord is upright and fits, though the tip lies further on. */
function openTurns(samples: readonly Sample[]): void {
  for (let index = 1; index + 1 < samples.length; index++) {
    const [before, turn, after] = [samples[index - 1], samples[index], samples[index + 1]];
    const [first, second] = [gapOf(before, turn), gapOf(turn, after)];
    const turnsBack = gapOf(before, after) < Math.hypot(first, second);
    if (turnsBack && Math.max(first, second) > VISIBLE && [before, turn, after].every(isReal))
      before.isOpen = turn.isOpen = true;
  }
}

/** One middle may lie on its chord by chance, so a stretch stays open while its neighbours are bent. */
function halved(samples: readonly Sample[], sampleAt: (share: number) => Sample): Sample[] {
  const chord = new Chord();
  const halves = samples.map((start, index) => {
    const end = samples[index + 1];
    if (
      !end ||
      !start.isOpen ||
      end.share - start.share < (isReal(start) && isReal(end) ? NARROWEST : NARROWEST_AT_EDGE)
    )
      return undefined;
    const middle = sampleAt((start.share + end.share) / 2);
    const real = [start, middle, end].filter(isReal).length;
    const isStraight =
      real === 3 &&
      chord.set(...start.page, ...end.page) &&
      chord.isNear(...middle.page, SMOOTH) &&
      !mayJump(start, middle, end);
    return { middle, isBent: real > 0 && !isStraight, isWhole: real === 3 };
  });
  return samples.flatMap((start, index) => {
    const half = halves[index];
    if (!half) return [start];
    const isBesideBend = [halves[index - 1], halves[index + 1]].some((other) => other?.isBent && other.isWhole);
    start.isOpen = half.middle.isOpen = half.isBent || (half.isWhole && isBesideBend);
    return [start, half.middle];
  });
}
