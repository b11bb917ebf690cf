import type { Box } from "@plotwright/scene";
import { type AxisPlan, drawAxis, planAxis } from "./axis.ts";
import { centredIn, inset, type Margins, outset, SIDES } from "./box.ts";
import type { AxisInput, LayoutContext, PanelInput } from "./model.ts";
import { cartesianProjection } from "./projection.ts";
import { SMALLEST_FRAME, type Stage } from "./stage.ts";

const MAX_ROUNDS = 8;

/** The largest frame that fits an area together with its axes. Ticks depend on the frame and it on them, so: rounds. */
export function cartesianStage(panel: PanelInput, area: Box, context: LayoutContext): Stage {
  const em = context.theme.text["tick-label"].size;
  const overhang = panel.overhang ?? 0;
  let margins: Margins = { left: 4 * em, right: em, top: em / 2, bottom: 3 * em };
  for (let round = 0; ; round++) {
    const room = inset(area, margins);
    const frame = frameIn(room, panel);
    const x = planAxis(panel.x, true, frame.width, context);
    const y = planAxis(panel.y, false, frame.height, context);
    const needed: Margins = {
      left: Math.max(y.depth, x.overhang[0], overhang),
      right: Math.max(x.overhang[1], overhang),
      top: Math.max(y.overhang[0], overhang),
      bottom: Math.max(x.depth, y.overhang[1], overhang),
    };
    const settled = round > 0 && SIDES.every((side) => needed[side] <= margins[side] + 0.05);
    if (settled || round === MAX_ROUNDS) {
      const cramped = Math.min(room.width, room.height) < SMALLEST_FRAME;
      return { ...stageOf(frame, x, y, context), outer: outset(frame, margins), cramped };
    }
    // After the first guess margins only grow, or two choices of ticks could take turns for ever.
    margins = round === 0 ? needed : largest(margins, needed);
  }
}

function frameIn(room: Box, { x, y, aspect }: PanelInput): Box {
  const [width, height] = [Math.max(SMALLEST_FRAME, room.width), Math.max(SMALLEST_FRAME, room.height)];
  if (aspect === undefined) return { ...room, width, height };
  // On a log axis, the unit is a decade.
  const span = ({ kind, min, max }: AxisInput) => (kind === "log" ? Math.log10(max / min) : max - min);
  const shape = (aspect * span(y)) / span(x);
  return centredIn(room, Math.min(width, height / shape), Math.min(height, width * shape));
}

function stageOf(
  frame: Box,
  xPlan: AxisPlan,
  yPlan: AxisPlan,
  context: LayoutContext,
): Pick<Stage, "projection" | "draw"> {
  const [x, y] = [drawAxis(xPlan, frame, context), drawAxis(yPlan, frame, context)];
  const grid = [...x.minorGrid, ...y.minorGrid, ...x.majorGrid, ...y.majorGrid];
  return {
    projection: cartesianProjection(frame, x.ruler, y.ruler),
    draw: () => ({
      // Data go over the axis lines, so that a marker on the frame is whole.
      under: [{ kind: "group", name: "grid", children: grid }, x.node, y.node],
      over: [],
      texts: [...x.texts, ...y.texts],
      axes: { x: x.layout, y: y.layout },
    }),
  };
}

function largest(a: Margins, b: Margins): Margins {
  return {
    left: Math.max(a.left, b.left),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
  };
}
