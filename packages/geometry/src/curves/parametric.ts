import type { AxisMap, Plane } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { ArcJudge } from "./arcs.ts";
import { type Course, checkedOrSampled } from "./by-samples.ts";
import { type Arc, draw, isReal, split } from "./chain.ts";
import { JUMP, PROVEN, SMOOTH, VISIBLE } from "./chord.ts";
import { Page } from "./page.ts";
import { findPeak } from "./peak.ts";
import { clamp, createProbe, GOLDEN, type Probe } from "./probe.ts";
import { approach, centreOf, climbToPole, findSpots } from "./singular.ts";
import type { Range, Sampled } from "./types.ts";
import { WORK_BUDGET } from "./work.ts";

/** Arcs judged in all; a search for spots or peaks counts as several. */
const BUDGET = 150_000;
const SEARCH_COST = 30;
/** The share of the parameter's range below which an arc is searched for spots, or trusted without bounds. */
const SHORT = 1 / 1024;

/** The curve (x(t), y(t)). On a polar plane, `x` is the angle and `y` the radius. */
export function sampleCurve(
  x: BoundedFunction,
  y: BoundedFunction,
  t: Range,
  plane: Plane,
  { lineWidth = 1 }: { lineWidth?: number } = {},
): Sampled {
  const [from, to] = [Math.min(...t), Math.max(...t)];
  const page = new Page(plane);
  const reach = 1.1 * Math.max(plane.x.map(plane.x.max), plane.y.map(plane.y.max));
  const course: Course = {
    along: [
      { f: x, axis: plane.x },
      { f: y, axis: plane.y },
    ],
    parameterAt: (share) => (share === 1 ? to : from + share * (to - from)),
    pointAt: (t) => [x.real(t), y.real(t)],
    onPage(first, second) {
      page.place(first, second);
      return [clamp(page.x, -reach, reach), clamp(page.y, -reach, reach)];
    },
  };
  return checkedOrSampled(course, 2 * WORK_BUDGET, (x, y) => check(x, y, [from, to], plane, lineWidth));
}

function check(x: BoundedFunction, y: BoundedFunction, [from, to]: Range, plane: Plane, lineWidth: number): Sampled {
  const short = (to - from) * SHORT;
  const probe = (f: BoundedFunction, axis: AxisMap) =>
    createProbe(
      f,
      [from, to],
      (start, end) => end - start <= short,
      (low, high) => axis.map(high) - axis.map(low) < SMOOTH,
    );
  const refiner = new Refiner(probe(x, plane.x), probe(y, plane.y), plane, short, clamp(0.3 * lineWidth, 0.1, 0.3));
  return draw(refiner.refine(from, to), refiner.judge);
}

class Refiner {
  readonly judge: ArcJudge;
  private readonly functions: readonly [Probe, Probe];
  private readonly axes: readonly [AxisMap, AxisMap];
  private readonly page: Page;
  private readonly short: number;
  private budget = BUDGET;

  constructor(x: Probe, y: Probe, plane: Plane, short: number, hair: number) {
    this.functions = [x, y];
    this.axes = [plane.x, plane.y];
    this.page = new Page(plane);
    this.judge = new ArcJudge(x, y, this.page, hair);
    this.short = short;
  }

  /** Breadth first, so that if the budget runs out, every part has had the same attention. */
  refine(from: number, to: number): Arc {
    const first: Arc = { start: this.judge.knot(from), end: this.judge.knot(to), kind: "open" };
    for (let level = [first]; level.length > 0 && level.length <= this.budget; ) {
      const next: Arc[] = [];
      for (const arc of level) {
        const after = arc.next;
        this.examine(arc);
        for (let part: Arc | undefined = arc; part && part !== after; part = part.next) {
          if (part.kind === "open") next.push(part);
        }
      }
      level = next;
    }
    return first;
  }

  private examine(arc: Arc): void {
    const { start, end } = arc;
    const width = end.t - start.t;
    // Slightly off centre, to stay off round numbers and out of step with whole turns.
    const middle = this.judge.knot(start.t + width * (0.5 - GOLDEN / 32));
    const verdict = this.judge.judge(start, middle, end);
    const atomic = !(middle.t > start.t && middle.t < end.t) || width < this.short * 1e-18;
    const canSearch = this.budget-- > SEARCH_COST;
    arc.broken = verdict === "broken";
    if (verdict === "chord" || verdict === "gap") arc.kind = verdict;
    else if (verdict === "hidden") arc.kind = "break";
    else if (atomic) arc.kind = arc.broken ? "break" : "chord";
    else if (canSearch && (verdict === "thin-x" || verdict === "thin-y")) this.sweep(arc, verdict === "thin-x" ? 1 : 0);
    else if (!(arc.broken && canSearch && width <= this.short && this.isolate(arc))) split(arc, middle);
  }

  /** An arc that moves along one axis only is drawn through its extremes, however often it turns. */
  private sweep(arc: Arc, axis: number): void {
    const along = this.axes[axis];
    const reachable = along.map(along.max) + 2;
    const reflects = this.page.plane.polar?.reflects;
    const measure = (value: number) =>
      reflects
        ? Math.sign(value) * clamp(along.map(Math.abs(value)), 0, reachable)
        : clamp(along.map(value), along.map(along.min) - 2, reachable);
    const search = { measure, tolerance: PROVEN / 2, budget: 80 };
    const [from, to] = [arc.start.t, arc.end.t];
    const peaks = [-1, 1].map((sign) => findPeak(this.functions[axis], from, to, sign, search));
    const turns = peaks.filter(({ t }) => t > from && t < to).sort((a, b) => a.t - b.t);
    this.budget -= SEARCH_COST;
    arc.kind = "chord";
    arc.doubtful = turns.length > 0 && peaks.some(({ slack }) => slack > VISIBLE);
    let rest = arc;
    for (const { t } of turns) rest = split(rest, this.judge.knot(t));
  }

  /** Cuts the jumps, poles and domain edges out of a short arc. False if they are too many. */
  private isolate(arc: Arc): boolean {
    const { functions, axes, judge, page } = this;
    const [from, to] = [arc.start.t, arc.end.t];
    const spots = findSpots(functions, from, to);
    this.budget -= spots ? SEARCH_COST : SEARCH_COST / 3;
    if (!spots) {
      if (to - from > this.short / 4)
        arc.pole ??= functions.map((f) => climbToPole(f, from, to, to - from)?.t).find(Number.isFinite);
      return false;
    }
    if (spots.length === 0) return false;
    let rest = arc;
    for (const [index, spot] of spots.entries()) {
      const [before, after] = [-1, 1].map((side) => {
        const ways = functions.map((f, axis) => approach(f, spot, side, this.short, (value) => axes[axis].map(value)));
        const pole = ways.some(({ pole }) => pole !== 0) && (side < 0 ? spot[0] > from : spot[1] < to);
        const t = pole ? spot[side < 0 ? 0 : 1] : side * Math.max(...ways.map(({ t }) => side * t));
        const limit = { x: functions[0].real(ways[0].t), y: functions[1].real(ways[1].t) };
        return { knot: judge.knot(t), limit, pole };
      });
      const inside = before.knot.t > rest.start.t ? split(rest, before.knot) : rest;
      const [limit, isLast] = [spots[index + 1]?.[0] ?? to, after.knot.t >= to && index === spots.length - 1];
      if (!isLast) rest = split(inside, after.knot.t < limit ? after.knot : judge.knot(limit));
      const { x, y } = page.place(before.limit.x, before.limit.y);
      page.place(after.limit.x, after.limit.y);
      if (before.pole || after.pole) inside.pole = centreOf(spot);
      const joined = inside.pole === undefined && Math.hypot(page.x - x, page.y - y) <= 4 * JUMP;
      inside.kind = joined && isReal(inside.start) && isReal(inside.end) ? "chord" : "break";
    }
    return true;
  }
}
