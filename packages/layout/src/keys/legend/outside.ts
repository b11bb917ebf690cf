import type { Box } from "@plotwright/scene";
import type { LayoutContext, LegendInput, Side } from "../model.ts";
import { type ArrangedLegend, arrangeLegend, type DrawnLegend } from "./arrange.ts";

/** A legend in a strip along one side of an area. */
export interface OutsideLegend {
  /** What the strip takes from the area. */
  readonly thickness: number;
  /** `outer` is the frame together with its axes. */
  draw(frame: Box, outer: Box): DrawnLegend;
}

export function planOutside(legend: LegendInput, side: Side, area: Box, context: LayoutContext): OutsideLegend {
  const em = context.theme.text["legend-label"].size;
  const beside = side === "left" || side === "right";
  const arranged = beside ? arrangeTall(legend, area, context) : arrangeWide(legend, area, context);
  const { width, height } = arranged;
  const [lastX, lastY] = [area.x + area.width - width, area.y + area.height - height];
  const thickness = beside ? width + 0.6 * em : height + 0.3 * em;
  return {
    thickness,
    draw(frame, outer) {
      if (beside) {
        const x = side === "left" ? outer.x - thickness : outer.x + outer.width + thickness - width;
        return arranged.draw(x, Math.max(area.y, Math.min(frame.y, lastY)));
      }
      // Above, it starts where the title does; below, it is centred like the axis label.
      const x = side === "top" ? frame.x - 0.4 * em : frame.x + (frame.width - width) / 2;
      const y = side === "top" ? outer.y - thickness : outer.y + outer.height + thickness - height;
      return arranged.draw(Math.max(area.x, Math.min(x, lastX)), y);
    },
  };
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
