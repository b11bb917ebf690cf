// Ticks for an axis along which round values are spread unevenly, as they are on one derived by 1/x.
import { compose, decompose, shift } from "./decimal.ts";
import { unevenLabels } from "./number-labels.ts";
import type { Candidate, TickRequest } from "./types.ts";

const BISECTIONS = 40;

/** Whether equal steps of value, or equal factors on a log axis, differ much in length. */
export function isWarped({ kind, min, max, position }: TickRequest): boolean {
  const at = (part: number) =>
    position(kind === "log" ? min ** (1 - part) * max ** part : min * (1 - part) + max * part);
  const [start, end] = [position(min), position(max)];
  const isResolved = max - min > 1e-9 * Math.abs(max);
  return isResolved && [0.25, 0.5, 0.75].some((part) => Math.abs((at(part) - start) / (end - start) - part) > 0.06);
}

/** The usual candidates, marked down for the stretches that they leave bare, and some whose step varies. */
export function gradedCandidates(request: TickRequest, usual: Candidate[]): Candidate[] {
  const { min, max, position, spacing } = request;
  const length = Math.abs(position(max) - position(min));
  const graded = [0.55, 0.75, 1, 1.4].map((part): Candidate => {
    const values = fill(request, min, max, Math.min(part * spacing, length / 2.5));
    return { values, awkwardness: 0.4, label: unevenLabels, subdivisions: [] };
  });
  return [...usual, ...graded].map((candidate) => {
    const places = [min, ...candidate.values, max].map((value) => position(value));
    const widest = Math.max(...places.slice(1).map((place, index) => Math.abs(place - places[index])));
    const bare = Math.max(0, widest - Math.max(1.5 * spacing, length / 5)) / length;
    return { ...candidate, awkwardness: candidate.awkwardness + 6 * bare };
  });
}

/** The roundest value in a range, then the same on either side of it, no two nearer than `least` points. */
function fill(request: TickRequest, low: number, high: number, least: number): number[] {
  const { position } = request;
  const value = roundest(low, high, position);
  if (value === undefined) return [];
  const clearTowards = (end: number) => {
    const origin = position(value);
    if (!(Math.abs(position(end) - origin) >= least)) return undefined;
    let [near, far] = [value, end];
    for (let round = 0; round < BISECTIONS; round++) {
      const middle =
        near * far > 0 ? Math.sign(far) * Math.sqrt(Math.abs(near)) * Math.sqrt(Math.abs(far)) : near / 2 + far / 2;
      if (Math.abs(position(middle) - origin) < least) near = middle;
      else far = middle;
    }
    return far;
  };
  const [below, above] = [clearTowards(low), clearTowards(high)];
  return [
    ...(below === undefined ? [] : fill(request, low, below, least)),
    value,
    ...(above === undefined ? [] : fill(request, above, high, least)),
  ];
}

/** Undefined where only a value with many more digits than the axis needs would do. */
function roundest(low: number, high: number, position: TickRequest["position"]): number | undefined {
  if (low <= 0 && high >= 0) return 0;
  const top = decompose(Math.max(-low, high)).exponent;
  const middle = (position(low) + position(high)) / 2;
  const off = (value: number) => Math.abs(position(value) - middle);
  for (const [digits, below] of [
    [1, -1],
    [5, 0],
    [1, 0],
    [5, 1],
    [1, 1],
    [5, 2],
  ]) {
    const exponent = top - below;
    const [first, last] = [
      Math.ceil(shift(low, -exponent) / digits - 1e-9),
      Math.floor(shift(high, -exponent) / digits + 1e-9),
    ];
    const values = Array.from({ length: last - first + 1 }, (_, index) => compose((first + index) * digits, exponent));
    const found = values.filter((value) => value !== 0).sort((a, b) => off(a) - off(b));
    if (found.length > 0) return found[0];
  }
  return undefined;
}
