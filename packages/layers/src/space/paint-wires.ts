import type { Facet, Occluders } from "@plotwright/geometry/internal";
import { type Color, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { seenThrough } from "./paint-sprites.ts";
import { dashFor } from "./tangle.ts";

/** An unbroken line that can be seen: page x, page y and nearness of each point in turn. */
export interface Run {
  readonly points: number[];
  readonly stroke: Stroke;
  /** What nearer faces leave of it, if they hide some of its width. */
  readonly windows?: Set<readonly number[]>;
}

interface Scenery {
  readonly occluders: Occluders;
  readonly fills: readonly Color[];
}

/** Tints are rounded to this many levels in 255, so that a line behind many faces stays in few pieces. */
const TINT_STEP = 4;
/** In points. A finer pattern of dashes looks like a plain line. */
const FINEST_PATTERN = 0.1;
/** In points. A line up to this wide is seen wherever its middle is. */
const THIN = 1;
/** In points. So is one wider than this, since cutting it round each face that it spans would take minutes. */
const THICKEST = 10;

/**
 * What can be seen of some lines, to be painted over all faces. Behind translucent faces a line takes their tint,
 * which gives the same colour as painting them over it. Dashes are cut first, so they keep step across hidden parts.
 */
export function visibleRuns(
  lines: readonly ArrayLike<number>[],
  { dash = [], ...solid }: Stroke,
  tolerance: number,
  { occluders, fills }: Scenery,
): Run[] {
  // Round caps would show where the pieces of a translucent line meet.
  const plain: Stroke = { ...solid, join: "round", ...(solid.color.a < 1 && dash.length === 0 && { cap: "butt" }) };
  const tints = new Map<number, Stroke>();
  const tinted = (veils: readonly Facet[]) => {
    const color = tint(plain.color, veils, fills);
    const key = (color.r << 16) | (color.g << 8) | color.b;
    // Round ends close the joints between tints, but would show through a translucent line.
    const stroke: Stroke = tints.get(key) ?? { ...plain, color, ...(color.a === 1 && !isDashed && { cap: "round" }) };
    tints.set(key, stroke);
    return stroke;
  };
  const isDashed = dash.reduce((sum, length) => sum + length, 0) >= FINEST_PATTERN;
  const runs: Run[] = [];
  const stretchesOf = (line: ArrayLike<number>, at: number) =>
    plain.width > THIN && plain.width <= THICKEST
      ? occluders.ribbon(line, at, at + 3, tolerance, plain.width)
      : occluders.stretches(line, at, at + 3, tolerance);
  const blunt = new Map<Stroke, Stroke>();
  /** A round cap would lie over the face that hides the rest, so the last bit before that face is drawn without. */
  const cutOff = (run: Run | undefined, isAtStart: boolean) => {
    if (run?.stroke.cap !== "round" || run.stroke.color.a < 1) return;
    const stroke: Stroke = blunt.get(run.stroke) ?? { ...run.stroke, cap: "butt" };
    blunt.set(run.stroke, stroke);
    runs.push({ points: takeEnd(run.points, stroke.width / 2, isAtStart), stroke, windows: run.windows });
  };
  const pattern = dashFor(dash, lines);
  for (const line of isDashed ? lines.flatMap((whole) => dashesOf(whole, pattern)) : lines) {
    const emerging: Run[] = [];
    let run: Run | undefined;
    for (let at = 0; at + 3 < line.length; at += 3) {
      let reached = 0;
      const isReal = Number.isFinite(line[at] + line[at + 3]);
      for (const { from, to, veils, windows } of isReal ? stretchesOf(line, at) : []) {
        const stroke = veils.length > 0 ? tinted(veils) : plain;
        const isJoined = run !== undefined && from === reached;
        if (!isJoined) cutOff(run, false);
        if (!run || !isJoined || run.stroke !== stroke || !run.windows !== !windows) {
          run = { points: [], stroke, windows: windows && new Set() };
          runs.push(run);
          if (!isJoined && at + from > 0) emerging.push(run);
          addPoint(run.points, line, at, from);
        } else if (from > 0) run.points.length -= 3;
        addPoint(run.points, line, at, to);
        if (windows) for (const window of windows) run.windows?.add(window);
        reached = to;
      }
      if (reached === 1) continue;
      cutOff(run, false);
      run = undefined;
    }
    for (const start of emerging) cutOff(start, true);
  }
  return runs.filter(({ points }) => points.length >= 6);
}

/** Removes a length from one end of a line, and returns it. */
function takeEnd(points: number[], length: number, isAtStart: boolean): number[] {
  const step = isAtStart ? 3 : -3;
  const taken: number[] = [];
  for (let left = length; points.length > 0; ) {
    const at = isAtStart ? 0 : points.length - 3;
    const size = Math.hypot(points[at + step] - points[at], points[at + step + 1] - points[at + 1]);
    taken.push(points[at], points[at + 1], points[at + 2]);
    if (size > left) {
      for (let to = at; to < at + 3; to++) points[to] += (left / size) * (points[to + step] - points[to]);
      return taken.concat(points.slice(at, at + 3));
    }
    points.splice(at, 3);
    left -= size;
  }
  return taken;
}

/** Adds the point that lies a share of the way along the segment which starts at an offset. */
export function addPoint(points: number[], line: ArrayLike<number>, at: number, share: number): void {
  for (let from = at; from < at + 3; from++) points.push(line[from] + share * (line[from + 3] - line[from]));
}

function tint({ r, g, b, a }: Color, veils: readonly Facet[], fills: readonly Color[]): Color {
  for (const { face } of veils) {
    const veil = fills[face];
    r += veil.a * (veil.r - r);
    g += veil.a * (veil.g - g);
    b += veil.a * (veil.b - b);
  }
  const round = (value: number) => Math.min(255, TINT_STEP * Math.round(value / TINT_STEP));
  return { r: round(r), g: round(g), b: round(b), a };
}

function dashesOf(line: ArrayLike<number>, pattern: readonly number[]): number[][] {
  const dashes: number[][] = [[line[0], line[1], line[2]]];
  let step = 0;
  let left = pattern[0];
  for (let at = 0; at + 3 < line.length; at += 3) {
    const length = Math.sqrt((line[at + 3] - line[at]) ** 2 + (line[at + 4] - line[at + 1]) ** 2);
    if (!(length > 0 && length < Infinity)) continue;
    for (; left < length; left += Math.max(0.02, pattern[++step % pattern.length])) {
      if (step % 2 === 1) dashes.push([]);
      addPoint(dashes[dashes.length - 1], line, at, left / length);
    }
    left -= length;
    if (step % 2 === 0) addPoint(dashes[dashes.length - 1], line, at, 1);
  }
  return dashes;
}

/** One path for each stroke. */
export function strokeRuns(runs: readonly Run[]): SceneNode[] {
  const paths = new Map<Stroke, PathBuilder>();
  const clipped: SceneNode[] = [];
  for (const { points, stroke, windows } of runs) {
    if (windows) {
      clipped.push(seenThrough(windows, strokeRuns([{ points, stroke }])));
      continue;
    }
    const path = paths.get(stroke) ?? new PathBuilder();
    paths.set(stroke, path.moveTo(points[0], points[1]));
    for (let at = 3; at < points.length; at += 3) path.lineTo(points[at], points[at + 1]);
    const last = points.length - 3;
    if (last > 6 && Math.abs(points[last] - points[0]) + Math.abs(points[last + 1] - points[1]) < 1e-6)
      path.closePath();
  }
  return clipped.concat([...paths].map(([stroke, path]) => ({ kind: "path", path: path.build(), stroke })));
}
