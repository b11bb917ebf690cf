import type { Box } from "@plotwright/scene";
import type { LayoutContext, Point, Side, Size } from "../model.ts";
import { createRuler, type Ruler } from "../projection.ts";
import { createScale } from "../scale.ts";
import type { AxisLayout } from "../stage.ts";
import type { Theme } from "../theme.ts";
import type { TickPlan } from "../ticks/model.ts";
import { planTicks } from "../ticks/plan.ts";
import type { AxisInput, FrameInput } from "./model.ts";
import { textColor } from "./paint.ts";

/** What all the axes of a frame have in common. */
export interface Setting {
  readonly frame: Box;
  readonly look: FrameInput & Required<Pick<FrameInput, "style">>;
  readonly cell: Size;
  readonly context: LayoutContext;
}

/** Where an axis stands. */
export interface Post {
  /** The side of its line that its labels are on. */
  readonly side: Side;
  /** For an axis through a value of the other: the page coordinate of its line. */
  readonly crossing?: number;
  /** That line runs through the data, not along an edge. */
  readonly inside?: boolean;
}

/** An axis laid along a frame, with its ticks chosen. */
export interface Axis extends Post {
  readonly input: AxisInput;
  readonly ruler: Ruler;
  readonly ticks: TickPlan;
}

/** The share of a panel that one axis's tick labels may take. */
const DEPTH_SHARE = 0.36;

export const OPPOSITE = { left: "right", right: "left", top: "bottom", bottom: "top" } as const;

export const isHorizontal = (side: Side) => side === "top" || side === "bottom";

/** Whether page coordinates grow or shrink away from a side. */
export const outwards = (side: Side) => (side === "right" || side === "bottom" ? 1 : -1);

export function edgeOf({ x, y, width, height }: Box, side: Side): number {
  return { left: x, right: x + width, top: y, bottom: y + height }[side];
}

/** The point at a page coordinate along a side, and another across it. */
export const pointOn = (side: Side, along: number, across: number): Point =>
  isHorizontal(side) ? [along, across] : [across, along];

export function rulerOf(input: AxisInput, horizontal: boolean, frame: Box): Ruler {
  const scale = createScale(input.kind, input.min, input.max, horizontal ? frame.width : frame.height, input);
  return createRuler(scale, frame, horizontal, !!input.reverse);
}

export function planAxis(
  input: AxisInput,
  post: Post,
  setting: Setting,
  ruler = rulerOf(input, isHorizontal(post.side), setting.frame),
): Axis {
  const { cell, context } = setting;
  const maxDepth = DEPTH_SHARE * (ruler.horizontal ? cell.height : cell.width);
  const place = { position: ruler.locate, side: post.side, color: textColor(input, context.theme) };
  const own = planTicks(input, { ...place, maxDepth }, context);
  // Rather than be cut short, names that serve a row of panels take their share of the whole row.
  const { readers = 1 } = input;
  const isCut = readers > 1 && own.findings.some(({ problem }) => problem.code === "tick-labels-shortened");
  const ticks = isCut ? planTicks(input, { ...place, maxDepth: readers * maxDepth }, context) : own;
  return { side: post.side, crossing: post.crossing, inside: post.inside, input, ruler, ticks };
}

/** How far major tick marks reach towards the labels and away from them, and the size of minor ones against that. */
export function tickReach({ ticks }: AxisInput, { axis }: Theme, usual: Theme["axis"]["tickDirection"] | "none") {
  const direction = ticks?.direction ?? (usual === "none" && ticks?.length !== undefined ? axis.tickDirection : usual);
  const length = direction === "none" ? 0 : (ticks?.length ?? axis.tickLength);
  return {
    out: direction === "in" ? 0 : length,
    in: direction === "out" ? 0 : length,
    minorShare: axis.tickLength > 0 ? axis.minorTickLength / axis.tickLength : 0.5,
  };
}

export type TickReach = ReturnType<typeof tickReach>;

export function layoutOf(
  { min, max, unit }: AxisInput,
  reverse: boolean,
  labelled: Readonly<TickPlan["major"]>,
): AxisLayout {
  return {
    range: reverse ? [max, min] : [min, max],
    unit,
    ticks: labelled.flatMap(({ value, label }) => (label ? [{ value, label: label.block.text }] : [])),
  };
}
