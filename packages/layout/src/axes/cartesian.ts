import type { Box } from "@plotwright/scene";
import { boxAround, centredIn, cornersOf, type Margins, marginsBetween, marginsFrom } from "../box.ts";
import type { LayoutContext, PlacedText, Side, Size } from "../model.ts";
import { cartesianProjection } from "../projection.ts";
import type { Stage } from "../stage.ts";
import { alignZeros } from "./align-zero.ts";
import { edgeOf, isHorizontal, outwards, type Post, pointOn, rulerOf, type Setting } from "./axis.ts";
import { textsOf, untangle } from "./crossing.ts";
import { planDendrograms } from "./dendrogram.ts";
import { drawAxes } from "./draw.ts";
import { alignedIn, planFamily } from "./family.ts";
import { matchSteps } from "./match-steps.ts";
import { spanOf, zeroOf } from "./measure.ts";
import type { AxisInput, CartesianInput } from "./model.ts";
import { BREAK_MARK_REACH, type StandingAxis, stackAxes } from "./stack.ts";

/** Fits a frame and its axes to a room. One pass: the caller repeats it until `margins` hold. */
export function cartesianStage(input: CartesianInput, room: Box, cell: Size, context: LayoutContext): Stage {
  const { swap = false, overhang = 0, flanks = [] } = input;
  const families = ["x", "y"].map((letter) => {
    const axes = input.axes.filter(({ name }) => name[0] === letter);
    const inReadingOrder = (axis: AxisInput) => (axis.kind === "category" ? { ...axis, reverse: !axis.reverse } : axis);
    const [first, ...others] = swap && letter === "x" ? axes.map(inReadingOrder) : axes;
    const { ranges, findings } = alignZeros(first, others);
    return { axes: [first, ...others], aligned: ranges, findings };
  });
  const firsts = families.map((family) => alignedIn(family, family.axes[0]));
  const frame = frameIn(room, input, firsts);
  const look = { ...input.frame, style: input.frame?.style ?? context.theme.frame.style };
  const setting: Setting = { frame, look, cell, context };

  const plan = (family: (typeof families)[number], index: number) => {
    const side = (index === 0) !== swap ? "bottom" : "left";
    return planFamily(family, (axis, usual = side) => postOf(axis, usual, firsts[1 - index], frame), setting);
  };
  const planned = families.map(plan);
  const [xs, ys] = input.matchesSteps
    ? matchSteps(
        planned,
        (index, first) => plan({ ...families[index], axes: families[index].axes.with(0, first) }, index),
        context.theme.text["tick-label"].size,
      )
    : planned;
  const axes = [xs[0], ys[0], ...xs.slice(1), ...ys.slice(1)];
  const stack = stackAxes(axes, setting);
  const standing = untangle(stack.standing, setting);
  const reach = reachOf(standing, setting);
  const trees = planDendrograms(axes, stack.depths, setting);
  const outermost = standing.findLast(({ side, crossing }) => side === "left" && crossing === undefined);
  const titleReach = outermost?.title && stack.depths.left;
  const rulerNamed = (name: string, family: typeof xs) =>
    (family.find((axis) => axis.input.name === name) ?? family[0]).ruler;
  const taken = marginsFrom((side) => Math.max(trees.margins[side], overhang));
  const flanked = (side: Side) =>
    flanks.map((one) => (one.side === side ? taken[side] + one.depth : (one.heading?.[side] ?? 0)));
  return {
    frame,
    margins: marginsFrom((side) => Math.max(taken[side], reach[side], ...flanked(side))),
    projectionOf(x, y) {
      const projection = cartesianProjection(frame, rulerNamed(x, xs), rulerNamed(y, ys), overhang);
      const { major } = (xs.find((axis) => axis.input.name === x) ?? xs[0]).ticks;
      const ticks = major.flatMap(({ value, label }) => (label ? value : []));
      return { ...projection, taken, ticks, ...(input.sizeIn && { room }) };
    },
    titleReach,
    draw(data, wanted = 0) {
      const by = titleReach === undefined ? 0 : wanted - titleReach;
      // Much further, and the title would seem to belong to nothing.
      const moves = by > 0 && by < 3 * context.theme.text["axis-label"].size;
      const moved = standing
        .map((axis) =>
          moves && axis === outermost && axis.title ? { ...axis, title: shifted(axis.title, -by) } : axis,
        )
        .map((axis) => (axis.input.muted ? { ...axis, labels: [] } : axis));
      const rank = ({ input }: StandingAxis) => axes.findIndex((axis) => axis.input === input);
      const drawn = drawAxes(
        axes,
        moved.sort((a, b) => rank(a) - rank(b)),
        data,
        setting,
      );
      const findings = [...families.flatMap((family) => family.findings), ...drawn.findings];
      return { ...drawn, over: [...drawn.over, ...trees.nodes], findings };
    },
  };
}

function shifted(text: PlacedText, dx: number): PlacedText {
  const node = text.node.kind === "text" ? { ...text.node, x: text.node.x + dx } : text.node;
  return { ...text, node, corners: text.corners.map(([x, y]) => [x + dx, y]) };
}

function frameIn(room: Box, { aspect, swap, sizeIn }: CartesianInput, [x, y]: readonly AxisInput[]): Box {
  const size = sizeIn?.(room);
  if (size) return centredIn(room, size.width, size.height);
  if (aspect === undefined) return room;
  const shape = ((aspect * spanOf(y)) / spanOf(x)) ** (swap ? -1 : 1);
  if (!(shape > 0 && shape < Infinity)) return room;
  return centredIn(room, Math.min(room.width, room.height / shape), Math.min(room.height, room.width * shape));
}

function postOf({ position }: AxisInput, usual: Side, other: AxisInput, frame: Box): Post {
  if (position !== "origin" && typeof position !== "number") return { side: position ?? usual };
  const [low, high] = isHorizontal(usual) ? (["top", "bottom"] as const) : (["left", "right"] as const);
  const at = rulerOf(other, !isHorizontal(usual), frame).locate(position === "origin" ? zeroOf(other) : position);
  const edge = [low, high].find((side) => outwards(side) * (at - edgeOf(frame, side)) > -0.01);
  return edge ? { side: edge, crossing: edgeOf(frame, edge) } : { side: usual, crossing: at, inside: true };
}

/** How far text, arrows and break marks reach beyond the frame, along their axes as well as across. */
function reachOf(standing: readonly StandingAxis[], { frame, look }: Setting): Margins {
  const points = standing.flatMap(({ arrow, side, line, ruler }) => {
    const slashed =
      ruler.pieces.length === 1
        ? []
        : look.style === "box"
          ? [line, edgeOf(frame, ruler.horizontal ? "top" : "right")]
          : [line];
    return [
      ...(arrow ? [pointOn(side, arrow.tip, line)] : []),
      ...slashed.flatMap((at) =>
        [-1, 1].map((sign) => pointOn(side, ruler.pieces[0][1], at + sign * BREAK_MARK_REACH)),
      ),
    ];
  });
  const ink = standing.flatMap(textsOf).flatMap(({ corners }) => corners);
  return marginsBetween(frame, boxAround([...cornersOf(frame), ...points, ...ink]));
}
