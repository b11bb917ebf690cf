import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction, Enclosure } from "../bounded.ts";
import { Chord, cornerFraction, PROVEN, SMOOTH } from "./chord.ts";
import { ColumnPainter } from "./columns.ts";
import { columnEdges } from "./grid.ts";
import { clamp, createProbe, isEmpty, isUnbounded, isUnbroken, type Probe, reach } from "./probe.ts";
import { affordableSamples, joinSamples } from "./rough.ts";
import { Trace } from "./trace.ts";
import type { Range, Sampled } from "./types.ts";
import { costOfCall, startMeter, WORK_BUDGET, withinBudget } from "./work.ts";

const MAX_COLUMNS = 16_384;
/** Interval splits, shared evenly among the columns that need them. */
const BUDGET = 80_000;
const MOST_PER_COLUMN = 600;
const LEAST_PER_COLUMN = 24;
/** In points: the longest step taken on trust when there are no bounds, for a cheap function and for a costly one. */
const BLIND_STEPS: Range = [0.5, 8];
const SAMPLES_PER_STEP = 16;

/** A run of columns, and how it is to be drawn. */
interface Span {
  kind: "chord" | "gap" | "column";
  from: number;
  to: number;
  start: number;
  end: number;
}

/**
 * The graph of `f`, as (input, output) pairs. With `whole`, which suits a fill, its breaks are found beyond the
 * output range too, and inputs never go backwards.
 */
export function sampleGraph(
  f: BoundedFunction,
  domain: Range,
  input: AxisMap,
  output: AxisMap,
  { lineWidth = 1, whole = false }: { lineWidth?: number; whole?: boolean } = {},
): Sampled {
  const shown: Range = [Math.max(Math.min(...domain), input.min), Math.min(Math.max(...domain), input.max)];
  if (!(shown[0] < shown[1])) {
    const trace = new Trace();
    if (!Number.isNaN(f.real(domain[0] / 2 + domain[1] / 2))) trace.noteReal();
    return trace.finish();
  }
  const checked = withinBudget([f], WORK_BUDGET, (guarded) => check(guarded, shown, input, output, lineWidth, whole));
  if (checked) return checked;
  const count = 2048;
  const edge = columnEdges(shown, input, count);
  const sampleAt = (index: number) => ({ t: edge(index), x: edge(index), y: f.real(edge(index)) });
  return joinSamples(affordableSamples(count, sampleAt, startMeter(f), WORK_BUDGET / 2));
}

function check(f: BoundedFunction, shown: Range, input: AxisMap, output: AxisMap, lineWidth: number, whole: boolean) {
  const trace = new Trace();
  const spent = startMeter(f);
  const length = input.map(shown[1]) - input.map(shown[0]);
  const sampleCost = Math.max(
    ...[0.13, 0.52, 0.91].map((part) => costOfCall(f, () => f.real(shown[0] + (shown[1] - shown[0]) * part))),
  );
  const blindStep = clamp((2 * length * SAMPLES_PER_STEP * sampleCost) / WORK_BUDGET, ...BLIND_STEPS);
  const probe = createProbe(
    f,
    shown,
    (from, to) => input.map(to) - input.map(from) <= blindStep,
    (low, high) => output.map(high) - output.map(low) < SMOOTH,
  );
  // Strokes in neighbouring columns can be two widths apart, and must still merge into a solid.
  const columnWidth = clamp(0.4 * lineWidth, 0.1, 0.4);
  const count = clamp(Math.ceil(length / columnWidth), 8, MAX_COLUMNS);
  const spans = fitChords(probe, columnEdges(shown, input, count), count, input, output, whole);

  const hard = spans.filter(({ kind }) => kind === "column");
  const usual = clamp(Math.floor(BUDGET / hard.length), LEAST_PER_COLUMN, MOST_PER_COLUMN);
  const typical = hard[hard.length >> 1];
  // A split is a sample and two bounds, in each of two searches.
  const splitCost = typical ? 2 * sampleCost + 4 * costOfCall(f, () => probe.bounds(typical.from, typical.to)) : 0;
  const painter = new ColumnPainter(probe, output, trace, whole);
  let waiting = hard.length;
  const drawColumn = (from: number, to: number) => {
    const allowance = (0.8 * WORK_BUDGET - spent()) / waiting--;
    const share = Math.floor(allowance / (splitCost + 1));
    if (share < LEAST_PER_COLUMN && painter.skim(from, to, allowance / (sampleCost + 1))) return;
    painter.column(from, to, clamp(share, LEAST_PER_COLUMN, usual));
  };
  for (const { kind, from, to, start, end } of spans) {
    if (kind === "chord") painter.line(from, start, to, end);
    else if (kind === "column") drawColumn(from, to);
    else {
      painter.endStrands();
      trace.gap(from / 2 + to / 2);
    }
  }
  painter.endStrands();
  return trace.finish();
}

/** Halves runs of columns until the bounds prove that a chord will do, or a single column is left. */
function fitChords(
  f: Probe,
  edge: (index: number) => number,
  count: number,
  input: AxisMap,
  output: AxisMap,
  whole: boolean,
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

  const judge = (from: number, to: number, start: number, end: number, t: number, value: number): Span["kind"] => {
    const straight =
      chord.set(input.map(from), output.map(start), input.map(to), output.map(end)) && isNear(t, value, SMOOTH);
    // A sample costs far less than bounds, and is enough to refuse most chords.
    if (!straight && isShown(value)) return "column";
    const bounds = f.bounds(from, to);
    if (isEmpty(bounds)) return "gap";
    if (isHidden(bounds, to - from, start, end)) return "chord";
    if (!(straight && isUnbroken(bounds) && isConfined(bounds, from, to, start, end))) return "column";
    // A bend in an axis's own scale can hide from one sample, but not from two.
    const other = from + (to - from) * 0.3;
    return isNear(other, f.real(other), SMOOTH) ? "chord" : "column";
  };

  const visit = (first: number, last: number, from: number, to: number, start: number, end: number): void => {
    const index = (first + last) >> 1;
    const t = index === first ? from / 2 + to / 2 : edge(index);
    const value = f.real(t);
    const kind = judge(from, to, start, end, t, value);
    if (kind === "column" && index > first) {
      visit(first, index, from, t, start, value);
      visit(index, last, t, to, value, end);
    } else if (from < to) spans.push({ kind, from, to, start, end });
  };

  visit(0, count, edge(0), edge(count), f.real(edge(0)), f.real(edge(count)));
  return spans;
}
