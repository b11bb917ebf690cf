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

  const isConfined = (bounds: Enclosure, from: number, to: number, start: number, end: number) => {
    if (output.map(bounds.high) - output.map(bounds.low) <= PROVEN) return true;
    const offset = cornerFraction(bounds, to - from, end - start) * (to - from);
    return (
      isNear(from + offset, start + bounds.slopeHigh * offset, PROVEN) &&
      isNear(to - offset, end - bounds.slopeHigh * offset, PROVEN)
    );
  };

  const isShown = (value: number) => value >= output.min && value <= output.max;

  const judge = (from: number, to: number, start: number, end: number, straight: boolean, outer?: Enclosure) => {
    if (!(straight && outer && isConfined(outer, from, to, start, end))) {
      const bounds = f.bounds(from, to);
      if (isEmpty(bounds)) return "gap";
      if (isHidden(bounds, to - from, start, end)) return "chord";
      if (!(straight && isUnbroken(bounds) && isConfined(bounds, from, to, start, end))) return "column";
    }
    // A bend in an axis's own scale can hide from one sample, but not from two.
    const other = from + (to - from) * 0.3;
    return isNear(other, f.real(other), SMOOTH) ? "chord" : "column";
  };

  /** The halves of a gentle bend are straight, and the bounds of the whole usually prove both. */
  const boundsForHalves = (from: number, to: number): Enclosure | undefined => {
    const { low, high, defined, continuous, slopeLow, slopeHigh } = f.bounds(from, to);
    return defined && continuous ? { low, high, defined, continuous, slopeLow, slopeHigh } : undefined;
  };

  const visit = (
    first: number,
    last: number,
    from: number,
    to: number,
    start: number,
    end: number,
    outer?: Enclosure,
  ) => {
    const index = (first + last) >> 1;
    const t = index === first ? from / 2 + to / 2 : edge(index);
    const value = f.real(t);
    const isMeasurable = chord.set(input.map(from), output.map(start), input.map(to), output.map(end));
    const straight = isMeasurable && isNear(t, value, SMOOTH);
    // A sample costs far less than bounds, and is enough to refuse most chords.
    const isBent = !straight && isShown(value);
    const kind = isBent ? "column" : judge(from, to, start, end, straight, outer);
    if (kind === "column" && index > first) {
      const isGentle = isProven && isBent && isMeasurable && isNear(t, value, 4 * SMOOTH);
      const shared = isGentle ? boundsForHalves(from, to) : undefined;
      visit(first, index, from, t, start, value, shared);
      visit(index, last, t, to, value, end, shared);
    } else if (from < to) spans.push({ kind, from, to, start, end });
  };

  visit(0, count, edge(0), edge(count), f.real(edge(0)), f.real(edge(count)));
  return spans;
}
