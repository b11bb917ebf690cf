import type { AxisMap } from "../axis-map.ts";
import { type Band, surveyColumn } from "./bands.ts";
import { JUMP, PROVEN, VISIBLE } from "./chord.ts";
import { findPeak } from "./peak.ts";
import { clamp, cut, isUnbounded, isUnbroken, lastFinite, type Measure, type Probe, reach } from "./probe.ts";
import { approach, centreOf, climbToPole, findSpots } from "./singular.ts";
import { skim } from "./skim.ts";
import type { Trace } from "./trace.ts";
import type { Range } from "./types.ts";

/** Heights are told apart up to this many points beyond the frame. */
export const MARGIN = 2;

/** A line through the overlapping bands of neighbouring crowded columns. */
interface Strand extends Band {
  points: number[];
}

/** Draws a graph from left to right, looking into the columns, narrower than the line, that no chord fits. */
export class ColumnPainter {
  private readonly f: Probe;
  private readonly output: AxisMap;
  private readonly trace: Trace;
  private readonly whole: boolean;
  private readonly height: Measure;
  private readonly beyond: Range;
  private strands: Strand[] = [];
  /** The input at which the last envelope ended, if its final point only joins it to what follows. */
  private seam = NaN;
  /** In points: how much room the bounds have lately left in a skimmed column. */
  private looseness = 0;

  constructor(f: Probe, output: AxisMap, trace: Trace, whole: boolean) {
    this.f = f;
    this.output = output;
    this.trace = trace;
    this.whole = whole;
    const [bottom, top] = [output.map(output.min) - MARGIN, output.map(output.max) + MARGIN];
    this.height = (value) => clamp(output.map(value), bottom, top);
    const finite = (position: number) => clamp(output.invert(position), -Number.MAX_VALUE, Number.MAX_VALUE);
    this.beyond = [finite(bottom), finite(top)];
  }

  line(from: number, start: number, to: number, end: number): void {
    this.endStrands();
    this.add(from, start);
    this.add(to, end);
  }

  column(from: number, to: number, budget: number): void {
    const { f, trace, output } = this;
    const spots = findSpots([f], from, to);
    if (!spots || (spots.length > 2 && !isUnbounded(f.bounds(from, to)))) {
      this.crowded(from, to, budget);
      return;
    }
    const measure = (value: number) => output.map(value);
    let [position, settled] = [from, false];
    for (const [index, spot] of spots.entries()) {
      const before = approach(f, spot, -1, to - from, measure);
      const after = approach(f, spot, 1, to - from, measure);
      const [left, right] = [Math.max(position, before.t), Math.min(after.t, spots[index + 1]?.[0] ?? to)];
      if (spot[0] > from) {
        this.stretch(position, left, budget, settled || before.settles);
        if (before.pole) this.add(spot[0], before.pole * Infinity);
      }
      const pole = (spot[0] > from && before.pole) || (spot[1] < to && after.pole);
      if (pole) trace.pole(centreOf(spot));
      const step = Math.abs(measure(f.real(before.t)) - measure(f.real(after.t)));
      if (pole || !(step <= JUMP || f.real(before.t) === f.real(after.t))) trace.lift();
      if (after.pole && spot[1] < to) this.add(spot[1], after.pole * Infinity);
      [position, settled] = [right, after.settles];
    }
    if (position < to) this.stretch(position, to, budget, settled);
  }

  /** Draws a column from samples, for a function too costly to search throughout. False if its bounds call for a search. */
  skim(from: number, to: number, samples: number): boolean {
    const { f, output } = this;
    const [start, end] = [f.real(from), f.real(to)];
    const bounds = f.bounds(from, to);
    if (!isUnbroken(bounds)) return false;
    const [low, high] = [-1, 1].map((sign) => output.map(sign * reach(bounds, sign, to - from, start, end)));
    const room = high - low - Math.abs(output.map(end) - output.map(start));
    // The bounds of a long sum are evenly loose. Where they are suddenly looser, something may hide.
    const usual = 2 * this.looseness + VISIBLE;
    this.looseness = Math.max(0.9 * this.looseness, Math.min(room, usual) || 0);
    if (!(room <= usual)) return false;
    const { turns, unsure } = skim(f, from, to, this.height, samples);
    if (unsure) this.trace.suspect(from, to);
    this.endStrands();
    for (const t of [from, ...turns, to]) this.add(t, t === from ? start : t === to ? end : f.real(t));
    return true;
  }

  endStrands(): void {
    if (this.strands.length === 0) return;
    for (const strand of this.strands) this.draw(strand);
    this.strands = [];
  }

  private add(t: number, value: number): void {
    this.trace.add(t, value === Infinity ? this.beyond[1] : value === -Infinity ? this.beyond[0] : value);
  }

  /** Part of a column with no break inside. It takes every height between its extremes, so these are all it needs. */
  private stretch(from: number, to: number, budget: number, settled: boolean): void {
    const { f, trace, height } = this;
    this.endStrands();
    const [start, end, middle] = [f.real(from), f.real(to), from + (to - from) / 2];
    if (Number.isNaN(f.real(middle))) {
      trace.gap(middle);
      return;
    }
    if (this.overflows(from, to, start, end)) return;
    const search = { measure: height, tolerance: PROVEN / 2, budget };
    const peaks = settled ? [] : [findPeak(f, from, to, -1, search), findPeak(f, from, to, 1, search)];
    const [low, high] = [height(Math.min(start, end)), height(Math.max(start, end))];
    const turns = peaks.filter(({ value }) => !(height(value) >= low - JUMP && height(value) <= high + JUMP));
    if (turns.length > 0 && peaks.some(({ slack }) => slack > VISIBLE)) trace.suspect(from, to);

    if (turns.length === 2 && this.seam === from) trace.points.length -= 2;
    else this.add(from, start);
    for (const { t, value } of turns.sort((a, b) => a.t - b.t)) this.add(t, value);
    this.add(to, end);
    this.seam = turns.length === 2 && !Number.isNaN(end) ? to : NaN;
  }

  /** A leap from within the frame to Infinity is an overflow on the way, as in `log(1 + exp(x))`, and no line. */
  private overflows(from: number, to: number, start: number, end: number): boolean {
    const { f, trace, output } = this;
    if (Math.abs(start + end) !== Infinity || Number.isFinite(start) === Number.isFinite(end)) return false;
    const rising = Number.isFinite(start);
    const t = rising ? lastFinite(f, from, to) : lastFinite(f, to, from);
    const value = f.real(t);
    if (value < output.min || value > output.max) return false;
    if (rising) this.line(from, start, t, value);
    trace.lift();
    if (!rising) this.line(t, value, to, end);
    trace.suspect(from, to);
    return true;
  }

  private crowded(from: number, to: number, budget: number): void {
    const { f, trace, output } = this;
    const pole = isUnbounded(f.bounds(from, to)) ? climbToPole(f, from, to, to - from) : undefined;
    if (pole) {
      trace.pole(pole.t);
      this.line(from, f.real(from), pole.t, pole.before * Infinity);
      trace.lift();
      this.line(pole.t, pole.after * Infinity, to, f.real(to));
      return;
    }
    const { bands, straight, unsure, notRealAt } = surveyColumn(f, from, to, this.height, budget);
    if (straight) {
      this.line(from, f.real(from), to, f.real(to));
      return;
    }
    if (unsure) trace.suspect(from, to);
    if (notRealAt !== undefined && (bands.length === 0 || this.strands.length === 0)) trace.gap(notRealAt);
    if (!this.whole) {
      this.extendStrands(from, to, bands);
    } else if (bands.length > 0) {
      // A fill has one edge, and reaches the furthest value.
      const [low, high] = [output.invert(bands[0].low), output.invert(bands[bands.length - 1].high)];
      const middle = cut(from, to);
      this.line(from, low, middle, low);
      this.line(middle, high, to, high);
    }
  }

  private extendStrands(from: number, to: number, bands: Band[]): void {
    const { output } = this;
    const waiting = new Set(this.strands);
    this.strands = bands.map(({ low, high }) => {
      const fits = (strand: Strand) => strand.low <= high + PROVEN && low <= strand.high + PROVEN;
      const strand = [...waiting].find(fits);
      if (strand) waiting.delete(strand);
      const points = strand?.points ?? [];
      const [bottom, top] = [output.invert(low), output.invert(high)];
      const level = low === high && points.at(-1) === bottom && points.at(-3) === bottom;
      // The join runs along the columns' common edge, where both bands are within half a line's width.
      if (level) points.length -= 2;
      else points.push(from, bottom);
      if (low < high) points.push(from + (to - from) / 2, top);
      else points.push(to, top);
      return { low, high, points };
    });
    for (const strand of waiting) this.draw(strand);
  }

  private draw({ points }: Strand): void {
    this.trace.lift();
    for (let index = 0; index < points.length; index += 2) this.add(points[index], points[index + 1]);
    this.trace.lift();
  }
}
