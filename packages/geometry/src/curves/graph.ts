import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { type Course, checkedOrSampled } from "./by-samples.ts";
import { SMOOTH } from "./chord.ts";
import { ColumnPainter, MARGIN } from "./columns.ts";
import { fitChords } from "./fit-chords.ts";
import { columnEdges } from "./grid.ts";
import { clamp, createProbe } from "./probe.ts";
import { Trace } from "./trace.ts";
import type { Range, Sampled } from "./types.ts";
import { costOfCall, startMeter, WORK_BUDGET } from "./work.ts";

const MAX_COLUMNS = 16_384;
/** Interval splits, shared evenly among the columns that need them. */
const BUDGET = 80_000;
const MOST_PER_COLUMN = 600;
const LEAST_PER_COLUMN = 24;
/** In points: the longest step taken on trust when there are no bounds, for a cheap function and for a costly one. */
const BLIND_STEPS: Range = [0.5, 8];
const SAMPLES_PER_STEP = 16;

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
  const [start, end] = shown.map((t) => input.map(t));
  const [bottom, top] = [output.map(output.min) - MARGIN, output.map(output.max) + MARGIN];
  const course: Course = {
    along: [{ f, axis: output }],
    parameterAt: (share) => (share % 1 === 0 ? shown[share] : input.invert(start + share * (end - start))),
    pointAt: (t) => [t, f.real(t)],
    onPage: (t, value) => [input.map(t), clamp(output.map(value), bottom, top)],
  };
  return checkedOrSampled(course, WORK_BUDGET, (guarded) => check(guarded, shown, input, output, lineWidth, whole));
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
  const spans = fitChords(probe, columnEdges(shown, input, count), count, input, output, {
    whole,
    isProven: probe === f,
  });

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
