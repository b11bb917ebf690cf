import type { Box } from "@plotwright/scene";
import type { LayoutContext, LegendInput, Side } from "../model.ts";
import { type ArrangedLegend, arrangeLegend, type DrawnLegend } from "./arrange.ts";

/** A legend in a strip along one side of an area. */
export interface OutsideLegend {
  readonly side: Side;
  /** What the strip takes from the area. */
  readonly thickness: number;
  draw(frame: Box): DrawnLegend;
}

export function planOutside(legend: LegendInput, side: Side, area: Box, context: LayoutContext): OutsideLegend {
  const em = context.theme.text["legend-label"].size;
  const beside = side === "left" || side === "right";
  const arranged = beside ? arrangeTall(legend, area, context) : arrangeWide(legend, area, context);
  const { width, height } = arranged;
  const [lastX, lastY] = [area.x + area.width - width, area.y + area.height - height];
  return {
    side,
    thickness: beside ? width + 0.6 * em : height + 0.3 * em,
    draw(frame) {
      if (beside) return arranged.draw(side === "left" ? area.x : lastX, Math.max(area.y, Math.min(frame.y, lastY)));
      // Above, it starts where the title does; below, it is centred like the axis label.
      const x = side === "top" ? frame.x - 0.4 * em : frame.x + (frame.width - width) / 2;
      return arranged.draw(Math.max(area.x, Math.min(x, lastX)), side === "top" ? area.y : lastY);
    },
  };
}

/** Above or to the right, whichever leaves the data more room. */
export function planCheapestOutside(legend: LegendInput, area: Box, context: LayoutContext): OutsideLegend {
  const top = planOutside(legend, "top", area, context);
  const right = planOutside(legend, "right", area, context);
  return top.thickness / area.height <= right.thickness / area.width ? top : right;
}

function arrangeTall(legend: LegendInput, area: Box, context: LayoutContext): ArrangedLegend {
  for (let columns = legend.columns ?? 1; ; columns++) {
    const arranged = arrangeLegend(legend, columns, area.width / 3, context);
    if (legend.columns || arranged.height <= area.height || columns >= legend.entries.length) return arranged;
  }
}

function arrangeWide(legend: LegendInput, area: Box, context: LayoutContext): ArrangedLegend {
  for (let rows = 1; ; rows++) {
    const columns = legend.columns ?? Math.ceil(legend.entries.length / rows);
    const arranged = arrangeLegend(legend, columns, area.width, context);
    if (legend.columns || arranged.width <= area.width || columns === 1) return arranged;
  }
}
