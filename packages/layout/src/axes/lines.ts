import { PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { SIDES } from "../box.ts";
import type { Side } from "../model.ts";
import type { Ruler } from "../projection.ts";
import { type Axis, edgeOf, isHorizontal, OPPOSITE, outwards, pointOn, type Setting } from "./axis.ts";
import { zeroOf } from "./measure.ts";
import { gridPaint, lineStroke, stroked } from "./paint.ts";
import { BREAK_MARK_REACH, type StandingAxis } from "./stack.ts";

/** In points. */
const BREAK_MARK_SLANT = 1.5;

function segment(
  path: PathBuilder,
  side: Side,
  from: readonly [number, number],
  to: readonly [number, number],
): PathBuilder {
  return path.polyline([...pointOn(side, ...from), ...pointOn(side, ...to)]);
}

/** A line along a ruler, with a pair of slashes at each break. */
function spine(path: PathBuilder, side: Side, line: number, { pieces }: Ruler): PathBuilder {
  for (const [from, to] of pieces) segment(path, side, [from, line], [to, line]);
  for (const end of pieces.flat().slice(1, -1)) {
    segment(
      path,
      side,
      [end - BREAK_MARK_SLANT, line + BREAK_MARK_REACH],
      [end + BREAK_MARK_SLANT, line - BREAK_MARK_REACH],
    );
  }
  return path;
}

/** Tick marks that reach from a line by a signed distance across it. */
function marks(
  { side, ticks, ruler, input, reach }: StandingAxis,
  line: number,
  by: number,
  path = new PathBuilder(),
): PathBuilder {
  if (by === 0) return path;
  const gridIsFine = input.grid === "minor" || (typeof input.grid === "object" && input.grid.minor);
  const minor = ticks.showMinor || (gridIsFine && input.ticks?.minor !== false) ? ticks.minor : [];
  const mark = (value: number, length: number) =>
    segment(path, side, [ruler.locate(value), line], [ruler.locate(value), line + length]);
  for (const { value } of ticks.major) mark(value, by);
  for (const value of minor) mark(value, by * reach.minorShare);
  return path;
}

/** An axis's line with its outward marks; and its inward marks, which go over the data so that fills don't hide them. */
export function axisLines(axis: StandingAxis, all: readonly StandingAxis[], { frame, look, context }: Setting) {
  const { side, line, reach, arrow, ruler, input } = axis;
  const stroke: Stroke = { ...lineStroke(look, context.theme, input), cap: "square" };
  const sign = outwards(side);
  const path = new PathBuilder();
  if (look.style !== "none" || axis.crossing !== undefined) spine(path, side, line, ruler);
  const head: SceneNode[] = [];
  if (arrow) {
    const size = 3.4 + 3.5 * stroke.width;
    const back = (by: number) => arrow.tip - outwards(arrow.side) * by * size;
    segment(path, side, [edgeOf(frame, arrow.side), line], [back(0.7), line]);
    const corners = [
      [arrow.tip, line],
      [back(1), line - 0.36 * size],
      [back(0.78), line],
      [back(1), line + 0.36 * size],
    ];
    const outline = new PathBuilder()
      .polyline(corners.flatMap(([along, across]) => pointOn(side, along, across)))
      .closePath();
    head.push({ kind: "path", path: outline.build(), fill: stroke.color });
  }
  marks(axis, line, sign * reach.out, path);
  const inward = marks(axis, line, -sign * reach.in, axis.inside ? path : undefined);
  // A box with ticks inside repeats them on its far side.
  const isAlone = all.every((other) => other === axis || other.ruler.horizontal !== ruler.horizontal);
  if (look.style === "box" && isAlone && axis.crossing === undefined)
    marks(axis, edgeOf(frame, OPPOSITE[side]), sign * reach.in, inward);
  return {
    under: [...stroked(path, stroke), ...head],
    over: axis.inside ? [] : stroked(inward, { ...stroke, cap: "butt" }),
  };
}

/** The sides of a box on which no axis stands. */
export function boxLines(
  firsts: readonly Axis[],
  all: readonly StandingAxis[],
  { frame, look, context }: Setting,
): SceneNode[] {
  if (look.style !== "box") return [];
  const path = new PathBuilder();
  for (const side of SIDES.filter((one) => !all.some((axis) => axis.side === one && !axis.inside))) {
    const { ruler } = firsts[Number(firsts[0].ruler.horizontal !== isHorizontal(side))];
    spine(path, side, edgeOf(frame, side), ruler);
  }
  return stroked(path, { ...lineStroke(look, context.theme), cap: "square" });
}

/** Grid lines and zero lines. Only the first axis of each letter has a grid unasked. */
export function gridLines(
  axes: readonly Axis[],
  firsts: readonly Axis[],
  standing: readonly StandingAxis[],
  { frame, look, context: { theme } }: Setting,
) {
  const rules = ({ side, ruler }: Axis, values: readonly number[], stroke: Stroke) => {
    const path = new PathBuilder();
    const isAxisLine = (at: number) =>
      standing.some((one) => one.ruler.horizontal !== ruler.horizontal && Math.abs(one.line - at) < 0.01);
    for (const at of values.map(ruler.locate)) {
      const isShown = ruler.pieces.some(([from, to]) => at > from - 0.01 && at < to + 0.01);
      if (isShown && (look.style === "none" || !isAxisLine(at)))
        segment(path, side, [at, edgeOf(frame, side)], [at, edgeOf(frame, OPPOSITE[side])]);
    }
    return stroked(path, stroke);
  };
  const painted = axes.flatMap((axis) => {
    const paint = gridPaint(axis.input, theme.grid.visible && firsts.includes(axis), theme);
    return paint ? [{ axis, ...paint }] : [];
  });
  const grid = (over: boolean) => {
    const wanted = painted.filter((one) => one.over === over);
    return [
      ...wanted.flatMap(({ axis, minor }) => (minor ? rules(axis, axis.ticks.minor, minor) : [])),
      ...wanted.flatMap(({ axis, major }) =>
        rules(
          axis,
          axis.ticks.major.map(({ value }) => value),
          major,
        ),
      ),
    ];
  };
  const zeros = axes.flatMap((axis) =>
    axis.input.zeroLine ? rules(axis, [zeroOf(axis.input)], theme.axis.zeroLine) : [],
  );
  return { under: grid(false), over: grid(true), zeros };
}
