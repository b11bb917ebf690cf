// Ticks for logit and probit scales, whose two tails mirror each other about one half.
import { decimalsOf, decompose, tidy } from "./decimal.ts";
import { logValues, withLogSlack } from "./log-values.ts";
import { DIGIT_CLEARANCE, EVERY_DIGIT, linearCandidates, STRIDES, strideAwkwardness } from "./number-candidates.ts";
import { asPower, fixed, MINUS } from "./number-labels.ts";
import type { Candidate, Range, Subdivision, TickRequest } from "./types.ts";

/** The digits of each decade below 0.1, and the shares from there to one half. */
const PATTERNS = [
  { digits: [1], middle: [0.1], awkwardness: 0 },
  { digits: [1], middle: [], awkwardness: 0.4 },
  { digits: [1], middle: [0.1, 0.3], awkwardness: 0.3 },
  { digits: [1], middle: [0.1, 0.25], awkwardness: 0.45 },
  { digits: [1, 5], middle: [0.2], awkwardness: 0.35 },
  { digits: [1, 5], middle: [0.1, 0.25], awkwardness: 0.45 },
  { digits: [1, 3], middle: [0.1, 0.3], awkwardness: 0.55 },
  { digits: [1, 2, 5], middle: [0.1, 0.2], awkwardness: 0.3 },
  { digits: [1, 2, 5], middle: [0.1, 0.2, 0.3, 0.4], awkwardness: 0.3 },
];
/** Nearer to 1 than this, doubles are too far apart for round values. */
const LEAST_REST = 1e-15;

/** 1 − share, without the noise of subtraction. */
const restOf = (share: number) => Number((1 - share).toFixed(Math.min(20, Math.max(0, decimalsOf(share)))));

/** Whether a share lies in a range, give or take rounding. */
export function holdsShare({ min, max }: Range, share: number): boolean {
  return share >= min * (1 - 1e-12) && share < 1 && share <= max + Math.min(2 * Number.EPSILON, max * 1e-12);
}

function mirrored(range: Range, digits: readonly number[], middle: readonly number[], stride = 1): number[] {
  const tail = (min: number, max: number) => [
    ...(min < 0.1 ? logValues(withLogSlack({ min, max: Math.min(max, 0.09) }), digits, stride) : []),
    ...middle,
  ];
  const upper = tail(Math.max(LEAST_REST, (1 - range.max) / 2), 2 * (1 - range.min)).map(restOf);
  return [...tail(range.min, range.max), 0.5, ...upper.reverse()].filter((share) => holdsShare(range, share));
}

export const shareSubdivisions = (range: Range): Subdivision[] => [
  { values: () => mirrored(range, EVERY_DIGIT, [0.1, 0.2, 0.3, 0.4]), clearance: DIGIT_CLEARANCE },
  { values: () => mirrored(range, [1, 2, 5], [0.1, 0.2, 0.3, 0.4]), clearance: 2 * DIGIT_CLEARANCE },
  { values: () => mirrored(range, [1], [0.1]) },
];

export function shareCandidates(request: TickRequest): Candidate[] {
  const { position } = request;
  const common = { label: shareLabels, subdivisions: shareSubdivisions(request) };
  const candidates: Candidate[] = [
    ...PATTERNS.map(({ digits, middle, awkwardness }) => ({ values: mirrored(request, digits, middle), awkwardness })),
    ...STRIDES.slice(1).map((stride) => ({
      values: mirrored(request, [1], [], stride),
      awkwardness: strideAwkwardness(stride),
    })),
  ].map((one) => ({ ...one, ...common }));
  // Away from the tails, and in a narrow range, the scale is nearly linear.
  for (const even of linearCandidates(request)) {
    const values = even.values.filter((share) => holdsShare(request, share));
    const subdivisions = even.subdivisions.map((part) => ({
      values: () => part.values().filter((share) => holdsShare(request, share)),
    }));
    candidates.push({ ...even, values, subdivisions, awkwardness: even.awkwardness + 0.15 });
  }
  return candidates.map((candidate) => {
    const places = candidate.values.map((share) => position(share));
    const gaps = places.slice(1).map((place, index) => Math.abs(place - places[index]));
    const uneven = gaps.length > 1 ? Math.log(Math.max(...gaps) / Math.min(...gaps)) : 0;
    return { ...candidate, awkwardness: candidate.awkwardness + tidy(0.5 * Math.max(0, uneven - 0.4), 4) };
  });
}

/** Decimals; but where their zeros or nines would be too many to count, the tails are `10⁻⁶` and `1 − 10⁻⁶`. */
export function shareLabels(values: number[]): string[] {
  const tails = values.map((share) => (share > 0.5 ? restOf(share) : share));
  const arePlain = tails.every((tail) => decompose(tail).exponent >= -4);
  return values.map((share, index) =>
    arePlain || tails[index] >= 0.01 ? fixed(share, 0) : `${share > 0.5 ? `1 ${MINUS} ` : ""}${asPower(tails[index])}`,
  );
}
