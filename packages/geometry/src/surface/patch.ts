import { SHEET_STRIDE } from "./sheet.ts";

/** A surface given by formulas, over the unit square of u and v. */
export interface Patch {
  /** Writes x, y and z to `out` from `at` on, with the box as the unit cube. NaN where there is no point. */
  place(u: number, v: number, out: Float64Array, at: number): void;
  /** True when it is certain that no jump or pole lies in the rectangle. */
  isContinuous(uFrom: number, uTo: number, vFrom: number, vTo: number): boolean;
}

export const isReal = (numbers: Float64Array, at = 0) =>
  Number.isFinite(numbers[at] + numbers[at + 1] + numbers[at + 2]);

export function vertexAt(patch: Patch, u: number, v: number): Float64Array {
  const vertex = new Float64Array(SHEET_STRIDE);
  patch.place(u, v, vertex, 0);
  vertex[3] = u;
  vertex[4] = v;
  return vertex;
}

const between = (patch: Patch, a: Float64Array, b: Float64Array) =>
  vertexAt(patch, (a[3] + b[3]) / 2, (a[4] + b[4]) / 2);

const gapOf = (a: Float64Array, b: Float64Array) =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);

const HALVINGS = 30;
/** As a part of the box: a smaller jump can't be seen. */
const LEAST_JUMP = 1e-3;

/** The last real point on the way from a real one to one that is not. */
export function lastReal(patch: Patch, from: Float64Array, to: Float64Array): Float64Array {
  let [inside, outside] = [from, to];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = between(patch, inside, outside);
    if (isReal(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The two lips of a jump, a pole or a narrow hole between two real points, if there is one. */
export function findTear(patch: Patch, from: Float64Array, to: Float64Array): Float64Array[] | undefined {
  const isSuspect = (a: Float64Array, b: Float64Array) =>
    !patch.isContinuous(Math.min(a[3], b[3]), Math.max(a[3], b[3]), Math.min(a[4], b[4]), Math.max(a[4], b[4]));
  if (!isSuspect(from, to)) return undefined;
  let [a, b] = [from, to];
  for (let step = 0; step < HALVINGS; step++) {
    // Off the exact middle, which is often the very place of a pole or of 0/0.
    const middle = vertexAt(patch, a[3] + 0.4987 * (b[3] - a[3]), a[4] + 0.4987 * (b[4] - a[4]));
    if (!isReal(middle)) return [lastReal(patch, a, middle), lastReal(patch, b, middle)];
    const [inFirst, inSecond] = [isSuspect(a, middle), isSuspect(middle, b)];
    if (!inFirst && !inSecond) return undefined;
    const [first, second] = [gapOf(a, middle), gapOf(middle, b)];
    // Where bounds say nothing, samples must: over a smooth stretch each half takes half the rise.
    const isEven = Math.abs(first - second) < 0.1 * (first + second) && first + second < 1.01 * gapOf(a, b);
    if (inFirst && inSecond && (isEven || first + second < LEAST_JUMP)) return undefined;
    if (inFirst && (!inSecond || first > second)) b = middle;
    else a = middle;
  }
  const isPole = gapOf(a, from) > 1 && gapOf(b, to) > 1;
  return isPole || gapOf(a, b) > LEAST_JUMP ? [a, b] : undefined;
}

/** Where the surface itself passes `level` along an axis, between two points on either side. */
export function findCrossing(patch: Patch, from: Float64Array, to: Float64Array, axis: number, level: number) {
  let [a, b] = [from, to];
  for (let step = 0; step < 1.5 * HALVINGS; step++) {
    const middle = between(patch, a, b);
    if (!isReal(middle)) return undefined;
    if (Math.abs(middle[axis] - level) < 1e-5) return middle;
    if (middle[axis] < level === from[axis] < level) a = middle;
    else b = middle;
  }
  return undefined;
}
