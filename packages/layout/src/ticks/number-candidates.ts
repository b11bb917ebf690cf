import { finerSteps, holdsTwoIntegers, multiples, roundSteps, type Step, withSlack } from "./linear-values.ts";
import { logValues, withLogSlack } from "./log-values.ts";
import { linearLabels, logLabels } from "./number-labels.ts";
import type { Candidate, Range } from "./types.ts";

export const EVERY_DIGIT = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** The last two ticks of a decade may stand close: the eye reads them as part of a pattern. */
export const DIGIT_CLEARANCE = 1.4;

const DIGIT_PATTERNS = [
  { digits: [1, 2, 5], awkwardness: 0.3 },
  { digits: [1, 3], awkwardness: 0.75 },
  { digits: [1, 2, 3, 5, 7], awkwardness: 0.7 },
  { digits: [1, 2, 3, 4, 5, 7], awkwardness: 0.9 },
  { digits: EVERY_DIGIT, awkwardness: 0.5 },
];

export const STRIDES = [1, 2, 3, 4, 5, 10, 20, 25, 50, 100, 200];

export function stepAwkwardness({ digits }: Step): number {
  if (digits === 1) return 0;
  return digits === 25 ? 0.3 : 0.05;
}

export function linearCandidates(range: Range, wholeNumbers = false): Candidate[] {
  return evenCandidates(withSlack(range), wholeNumbers);
}

function evenCandidates(range: Range, wholeNumbers: boolean): Candidate[] {
  const whole = wholeNumbers && holdsTwoIntegers(range);
  const allowed = (step: Step) => step.exponent >= 0 || !whole;
  // 25 and 250 read well, but 2.5 and 0.25 would add a decimal to every label.
  const readsWell = (step: Step) => step.digits !== 25 || step.exponent >= 0;
  return roundSteps(range)
    .filter((step) => allowed(step) && readsWell(step))
    .map((step) => ({
      values: multiples(range, step),
      awkwardness: stepAwkwardness(step),
      label: linearLabels,
      subdivisions: finerSteps(step)
        .filter(allowed)
        .map((finer) => ({ values: () => multiples(range, finer) })),
    }));
}

/** Parts of a turn, and ordinary steps where the range is too narrow or too wide for those. */
export function degreeCandidates(exact: Range, wholeNumbers = false): Candidate[] {
  const range = withSlack(exact);
  const span = range.max - range.min;
  const every = (digits: number) => multiples(range, { digits, exponent: 0 });
  const turns = [15, 30, 45, 60, 90, 180, 360, 720]
    .filter((step) => span >= 45 && span / step <= 26)
    .map((step) => ({
      values: every(step),
      awkwardness: step === 60 ? 0.25 : step === 15 ? 0.1 : 0,
      label: linearLabels,
      subdivisions: [{ values: () => every(step / (step <= 90 ? 3 : 2)) }],
    }));
  const penalty = turns.some(({ values }) => values.length >= 4) ? 1 : 0;
  return [
    ...turns,
    ...evenCandidates(range, wholeNumbers).map((one) => ({ ...one, awkwardness: one.awkwardness + penalty })),
  ];
}

export function logCandidates(exact: Range, wholeNumbers = false): Candidate[] {
  const range = withLogSlack(exact);
  const decades = Math.log10(range.max) - Math.log10(range.min);
  const everyDigit = { values: () => logValues(range, EVERY_DIGIT), clearance: DIGIT_CLEARANCE };
  const candidates: Candidate[] = [];
  for (const stride of STRIDES.filter((stride) => decades / stride <= 26)) {
    const skipped = STRIDES.filter((finer) => finer < stride && stride % finer === 0 && stride / finer <= 10);
    candidates.push({
      values: logValues(range, [1], stride),
      awkwardness: strideAwkwardness(stride),
      label: logLabels,
      subdivisions:
        stride === 1 ? [everyDigit] : skipped.map((finer) => ({ values: () => logValues(range, [1], finer) })),
    });
  }
  if (decades <= 4) {
    const whole = wholeNumbers && holdsTwoIntegers(range);
    for (const { digits, awkwardness } of DIGIT_PATTERNS) {
      const values = logValues(range, digits).filter((value) => !whole || value >= 1);
      // Within a decade no pattern repeats, so one is as good as another, and more labels help.
      const own = decades < 1 ? 0.3 * awkwardness + Math.max(0, 5 - values.length) * 0.15 : awkwardness;
      candidates.push({ values, awkwardness: own, label: logLabels, subdivisions: [everyDigit] });
    }
  }
  if (decades < 1) {
    // Even steps bunch up as the range nears a decade.
    for (const even of evenCandidates(range, wholeNumbers)) {
      candidates.push({ ...even, awkwardness: even.awkwardness + 1.2 * decades ** 2 });
    }
  }
  return candidates;
}

export function strideAwkwardness(stride: number): number {
  if (stride === 1) return 0;
  return stride === 3 || stride === 4 || stride === 25 ? 0.7 : 0.5;
}
