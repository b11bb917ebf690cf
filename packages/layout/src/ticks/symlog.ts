import { compose, decompose } from "./decimal.ts";
import { logValues, withLogSlack } from "./log-values.ts";
import {
  DIGIT_CLEARANCE,
  EVERY_DIGIT,
  linearCandidates,
  logCandidates,
  STRIDES,
  strideAwkwardness,
} from "./number-candidates.ts";
import { logLabels } from "./number-labels.ts";
import type { Candidate, Range } from "./types.ts";

const mirrored = (values: number[]) => values.map((value) => -value).reverse();

/** As −100, 0 and 100 do. */
const looksLinear = (values: number[]) => new Set(values.filter((value) => value !== 0).map(Math.abs)).size < 2;

/** 0 and each of `digits` × ±10ⁿ from `least` outwards, for every n that is a multiple of `stride`. */
export function symlogValues({ min, max }: Range, least: number, digits: readonly number[], stride = 1): number[] {
  const outwards = (near: number, far: number) => {
    const from = Math.max(near, least);
    return far < from ? [] : logValues(withLogSlack({ min: from, max: far }), digits, stride);
  };
  return [...mirrored(outwards(-max, -min)), ...(min <= 0 && max >= 0 ? [0] : []), ...outwards(min, max)];
}

export function symlogCandidates(range: Range, threshold: number, wholeNumbers = false): Candidate[] {
  const { min, max } = range;
  const reach = Math.max(-min, max);
  if (reach <= threshold * 1.5) return linearCandidates(range, wholeNumbers);
  if (min >= threshold) return logCandidates(range, wholeNumbers);
  if (max <= -threshold) {
    return logCandidates({ min: -max, max: -min }, wholeNumbers).map((one) => ({
      ...one,
      values: mirrored(one.values),
      subdivisions: one.subdivisions.map((part) => ({ ...part, values: () => mirrored(part.values()) })),
    }));
  }
  // The power of ten that is nearest to a decade's length from 0.
  const first = decompose(threshold * 2).exponent;
  const every = (digits: readonly number[], stride = 1, skipped = 0) =>
    symlogValues(range, compose(1, first + skipped), digits, stride);
  const subdivisions = [{ values: () => every(EVERY_DIGIT), clearance: DIGIT_CLEARANCE }, { values: () => every([1]) }];
  const decades = Math.log10(reach) - first;
  const candidates = STRIDES.filter((stride) => decades / stride <= 26).flatMap((stride): Candidate[] => {
    const usual = {
      values: every([1], stride, Math.floor(stride / 2)),
      awkwardness: strideAwkwardness(stride),
      label: logLabels,
      subdivisions: subdivisions.slice(stride === 1 ? 0 : 1),
    };
    if (stride === 1 || !looksLinear(usual.values)) return [usual];
    const [least, most] = [compose(1, first), Math.max(...usual.values.map(Math.abs))];
    const ends = every([1]).filter((value) => Math.abs(value) === least || Math.abs(value) === most);
    return [
      { ...usual, awkwardness: usual.awkwardness + 2 },
      ...(looksLinear(ends) ? [] : [{ ...usual, values: ends, awkwardness: usual.awkwardness + 0.4 }]),
    ];
  });
  if (decades > 2) return candidates;
  return [
    ...candidates,
    { values: every([1, 2, 5]), awkwardness: 0.4, label: logLabels, subdivisions },
    ...(decades < 1 ? linearCandidates(range, wholeNumbers) : []).map((one) => ({
      ...one,
      awkwardness: one.awkwardness + 0.6,
    })),
  ];
}
