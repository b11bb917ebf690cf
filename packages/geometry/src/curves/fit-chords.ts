import type { AxisMap } from "../axis-map.ts";
import type { Enclosure } from "../bounded.ts";
import { Chord, cornerFraction, PROVEN, SMOOTH } from "./chord.ts";
import { isEmpty, isUnbounded, isUnbroken, type Probe, reach } from "./probe.ts";

/** A run of columns, and how it is to be drawn. */
interface Span {
  kind: "chord" | "gap" | "column";
  from: number;
  to: number;
  start: number;
  end: number;
}

/** A point of the graph at the edge of column `index`, with its place on the page. */
interface Sample {
  index: number;
  t: number;
  value: number;
  x: number;
  y: number;
}

/** Halves runs of columns until the bounds prove that a chord will do, or a single column is left. */
export function fitChords(
  f: Probe,
  edge: (index: number) => number,
  count: number,
  input: AxisMap,
  output: AxisMap,
  { whole, isProven }: { whole: boolean; isProven: boolean },
): Span[] {
  const spans: Span[] = [];
  const chord = new Chord();
  const isNear = (t: number, value: number, tolerance: number) =>
    chord.isNear(input.map(t), output.map(value), tolerance);

  const isHidden = (bounds: Enclosure, width: number, start: number, end: number) => {
    if (-reach(bounds, -1, width, start, end) <= output.max && reach(bounds, 1, width, start, end) >= output.min) {
      return false;
    }
    const overflowed = bounds.low > 1e300 || bounds.high < -1e300;
    return isUnbroken(bounds) || (overflowed && start === end) || (!whole && !isUnbounded(bounds));
  };

  const isConfined = (bounds: Enclosure, { t: from, value: start }: Sample, { t: to, value: end }: Sample) => {
    const offset = cornerFraction(bounds, to - from, end - start) * (to - from);
    const rise = bounds.slopeHigh * offset;
    if (isNear(from + offset, start + rise, PROVEN) && isNear(to - offset, end - rise, PROVEN)) return true;
    return output.map(bounds.high) - output.map(bounds.low) <= PROVEN;
  };

  const judge = (a: Sample, b: Sample, straight: boolean, outer?: Enclosure) => {
    if (!(straight && outer && isConfined(outer, a, b))) {
      const bounds = f.bounds(a.t, b.t);
      if (isEmpty(bounds)) return "gap";
      if (isHidden(bounds, b.t - a.t, a.value, b.value)) return "chord";
      if (!(straight && isUnbroken(bounds) && isConfined(bounds, a, b))) return "column";
    }
    // A bend in an axis's own scale can hide from one sample, but not from two.
    const other = a.t + (b.t - a.t) * 0.3;
    return isNear(other, f.real(other), SMOOTH) ? "chord" : "column";
  };

  /** The halves of a gentle bend are straight, and the bounds of the whole usually prove both. */
  const boundsForHalves = (a: Sample, b: Sample): Enclosure | undefined => {
    const { low, high, defined, continuous, slopeLow, slopeHigh } = f.bounds(a.t, b.t);
    return defined && continuous ? { low, high, defined, continuous, slopeLow, slopeHigh } : undefined;
  };

  const sampleAt = (index: number, t: number): Sample => {
    const value = f.real(t);
    return { index, t, value, x: input.map(t), y: output.map(value) };
  };

  const visit = (a: Sample, b: Sample, outer?: Enclosure): void => {
    const index = (a.index + b.index) >> 1;
    const middle = sampleAt(index, index === a.index ? a.t / 2 + b.t / 2 : edge(index));
    const isMeasurable = chord.set(a.x, a.y, b.x, b.y);
    const straight = isMeasurable && chord.isNear(middle.x, middle.y, SMOOTH);
    // A sample costs far less than bounds, and is enough to refuse most chords.
    const isBent = !straight && middle.value >= output.min && middle.value <= output.max;
    const kind = isBent ? "column" : judge(a, b, straight, outer);
    if (kind === "column" && index > a.index) {
      const isGentle = isProven && isBent && isMeasurable && chord.isNear(middle.x, middle.y, 4 * SMOOTH);
      const shared = isGentle ? boundsForHalves(a, b) : undefined;
      visit(a, middle, shared);
      visit(middle, b, shared);
    } else if (a.t < b.t) spans.push({ kind, from: a.t, to: b.t, start: a.value, end: b.value });
  };

  visit(sampleAt(0, edge(0)), sampleAt(count, edge(count)));
  return spans;
}
