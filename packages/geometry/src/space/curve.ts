import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { identity, sampleCurve } from "../curves/index.ts";
import type { Range, Sampled } from "../curves/types.ts";

interface Knot {
  readonly t: number;
  readonly values: readonly number[];
  /** In points along each axis. */
  readonly place: readonly number[];
}

/** In points: the length that the parameter is spread over, and how far a chord may stray from its arc. */
const [PARAMETER_LENGTH, TOLERANCE] = [4000, 0.04];
const [MOST_HALVINGS, LONGEST_RUN] = [8, 64];
/** Knots that halving may add. */
const MOST_ADDED = 200_000;
/** In points: a stand-in for infinity. */
const FAR = 1e9;

/**
 * The curve (x(t), y(t), z(t)), with three values a point. Each coordinate is sampled against `t` as a curve in the
 * plane, which finds its poles, jumps and narrow features; the path exists where all three do. The axes' lengths are
 * about those on the page, so the result holds for any view.
 */
export function sampleSpaceCurve(
  position: readonly BoundedFunction[],
  range: Range,
  axes: readonly AxisMap[],
): Sampled {
  const [min, max] = [Math.min(...range), Math.max(...range)];
  const along: AxisMap = {
    min,
    max,
    map: (t) => ((t - min) / (max - min)) * PARAMETER_LENGTH,
    invert: (at) => min + (at / PARAMETER_LENGTH) * (max - min),
  };
  const graphs = position.map((f, axis) => sampleCurve(identity, f, range, { x: along, y: axes[axis] }));
  const knotAt = (t: number): Knot => {
    const values = position.map((f) => f.real(t));
    return { t, values, place: values.map((value, axis) => Math.max(-FAR, Math.min(FAR, axes[axis].map(value)))) };
  };
  const runs = sharedRuns(graphs);
  const count = runs.reduce((sum, run) => sum + run.length, 0);
  // A curve that is all noise would otherwise be halved to the full everywhere.
  let spare = MOST_ADDED + count;
  let isRough = false;
  const points = runs.flatMap((run) => {
    const knots = run.map(knotAt).filter(({ values }) => !values.some(Number.isNaN));
    const fine = knots.slice(0, 1);
    for (const end of knots.slice(1)) addArc(fine, end, knotAt, fine.length < spare ? MOST_HALVINGS : 0);
    spare -= fine.length;
    isRough ||= spare < 0;
    return [...merged(fine).flatMap(({ values }) => values), NaN, NaN, NaN];
  });
  return {
    points: Float64Array.from(points),
    poles: graphs.flatMap(({ poles }) => poles).sort((a, b) => a - b),
    doubt: graphs.find(({ doubt }) => doubt)?.doubt ?? (isRough ? [min, max] : undefined),
    notRealAt: graphs.flatMap(({ notRealAt }) => notRealAt),
    realSomewhere: graphs.every(({ realSomewhere }) => realSomewhere),
  };
}

/** The inputs of all the graphs, in runs over which none of them breaks. */
function sharedRuns(graphs: readonly Sampled[]): number[][] {
  const inputs = graphs.map(({ points }) => points.filter((_, at) => at % 2 === 0));
  const all = Float64Array.from(new Set(inputs.flatMap((own) => [...own])))
    .filter(Number.isFinite)
    .sort();
  const cursors = inputs.map(() => 0);
  const runs: number[][] = [];
  for (let index = 1; index < all.length; index++) {
    const [from, to] = [all[index - 1], all[index]];
    const isJoined = inputs.every((own, axis) => {
      while (cursors[axis] < own.length && !(own[cursors[axis]] >= to)) cursors[axis]++;
      return cursors[axis] < own.length && own[cursors[axis] - 1] <= from;
    });
    if (!isJoined) continue;
    if (runs.at(-1)?.at(-1) !== from) runs.push([from]);
    runs[runs.length - 1].push(to);
  }
  return runs;
}

/** Where two coordinates are steep at once, their graphs are straight though the path need not be. */
function addArc(knots: Knot[], end: Knot, knotAt: (t: number) => Knot, halvings: number): void {
  const start = knots[knots.length - 1];
  const middle = knotAt(start.t / 2 + end.t / 2);
  if (halvings > 0 && stray(start, middle, end) > TOLERANCE) {
    addArc(knots, middle, knotAt, halvings - 1);
    addArc(knots, end, knotAt, halvings - 1);
  } else knots.push(end);
}

/** Without the knots that a longer chord passes anyway. */
function merged(knots: readonly Knot[]): Knot[] {
  const kept = knots.slice(0, 1);
  for (let start = 0, end = 1; end < knots.length; end++) {
    const next = knots[end + 1];
    let passes = !!next && end - start < LONGEST_RUN;
    for (let at = start + 1; passes && at <= end; at++) passes = stray(knots[start], knots[at], next) <= TOLERANCE;
    if (passes) continue;
    kept.push(knots[end]);
    start = end;
  }
  return kept;
}

/** The distance of a knot from the chord between two others. */
function stray({ place: a }: Knot, { place: p }: Knot, { place: b }: Knot): number {
  const [dx, dy, dz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const [px, py, pz] = [p[0] - a[0], p[1] - a[1], p[2] - a[2]];
  const share = Math.max(0, Math.min(1, (px * dx + py * dy + pz * dz) / (dx * dx + dy * dy + dz * dz || 1)));
  return Math.hypot(px - share * dx, py - share * dy, pz - share * dz);
}
