import type { Box } from "@plotwright/scene";
import { type AxisPlan, planAxis } from "./axis.ts";
import type { LayoutContext, PanelInput, Side } from "./model.ts";

export type Margins = Readonly<Record<Side, number>>;

export interface FittedFrame {
  readonly frame: Box;
  readonly x: AxisPlan;
  readonly y: AxisPlan;
  /** What the axes take outside the frame. */
  readonly margins: Margins;
  /** True when the area can't hold the margins and a frame worth drawing in. */
  readonly cramped: boolean;
}

export const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];
const SMALLEST_FRAME = 20;
const MAX_ROUNDS = 8;

/** The largest frame that fits an area together with its axes. Ticks depend on the frame and it on them, so: rounds. */
export function fitFrame(panel: PanelInput, area: Box, context: LayoutContext): FittedFrame {
  const em = context.theme.text["tick-label"].size;
  const overhang = panel.overhang ?? 0;
  let margins: Margins = { left: 4 * em, right: em, top: em / 2, bottom: 3 * em };
  for (let round = 0; ; round++) {
    const inner = inset(area, margins);
    const frame = {
      ...inner,
      width: Math.max(SMALLEST_FRAME, inner.width),
      height: Math.max(SMALLEST_FRAME, inner.height),
    };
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
      return { frame, x, y, margins, cramped: Math.min(inner.width, inner.height) < SMALLEST_FRAME };
    }
    // After the first guess margins only grow, or two choices of ticks could take turns for ever.
    margins = round === 0 ? needed : largest(margins, needed);
  }
}

function largest(a: Margins, b: Margins): Margins {
  return {
    left: Math.max(a.left, b.left),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function inset(box: Box, { left = 0, right = 0, top = 0, bottom = 0 }: Partial<Margins>): Box {
  return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
}

export function grow(box: Box, by: number): Box {
  return inset(box, { left: -by, right: -by, top: -by, bottom: -by });
}
