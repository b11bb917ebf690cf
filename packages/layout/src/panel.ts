import type { Box, SceneNode } from "@plotwright/scene";
import { drawAxis } from "./axis.ts";
import { fitFrame, inset } from "./frame.ts";
import type { DrawnLegend } from "./legend/arrange.ts";
import { placeClearOfData, placeInside } from "./legend/inside.ts";
import { type OutsideLegend, planCheapestOutside, planOutside } from "./legend/outside.ts";
import type { Drawing, InsidePosition, LayoutContext, PanelInput, PanelLayout, PlacedText, Side } from "./model.ts";
import { cartesianProjection } from "./projection.ts";

export interface DrawnPanel<Drawn extends Drawing> {
  readonly layout: PanelLayout<Drawn>;
  readonly nodes: readonly SceneNode[];
  readonly texts: readonly PlacedText[];
  readonly cramped: boolean;
}

export function layoutPanel<Drawn extends Drawing>(
  panel: PanelInput<Drawn>,
  area: Box,
  context: LayoutContext,
): DrawnPanel<Drawn> {
  const { legend } = panel;
  if (!legend || legend.entries.length === 0) return drawPanel(panel, area, context);

  const besideLegend = (outside: OutsideLegend) => {
    const drawn = drawPanel(panel, inset(area, { [outside.side]: outside.thickness }), context);
    return withLegend(drawn, outside.draw(drawn.layout.frame));
  };
  const position = legend.position ?? "best";
  if (position.startsWith("outside-")) {
    return besideLegend(planOutside(legend, position.slice("outside-".length) as Side, area, context));
  }

  const drawn = drawPanel(panel, area, context);
  const inside =
    position === "best"
      ? placeClearOfData(legend, drawn.layout.frame, drawn.layout.drawn.nodes, context)
      : placeInside(legend, position as InsidePosition, drawn.layout.frame, context);
  return inside ? withLegend(drawn, inside) : besideLegend(planCheapestOutside(legend, area, context));
}

function drawPanel<Drawn extends Drawing>(
  panel: PanelInput<Drawn>,
  area: Box,
  context: LayoutContext,
): DrawnPanel<Drawn> {
  const { frame, cramped, ...plans } = fitFrame(panel, area, context);
  const x = drawAxis(plans.x, frame, context);
  const y = drawAxis(plans.y, frame, context);
  const drawn = panel.draw(cartesianProjection(frame, x.ruler, y.ruler));
  const grid = [...x.minorGrid, ...y.minorGrid, ...x.majorGrid, ...y.majorGrid];
  return {
    layout: { frame, axes: { x: x.layout, y: y.layout }, drawn },
    // Data go over the axis lines, so that a marker on the frame is whole.
    nodes: [{ kind: "group", name: "grid", children: grid }, x.node, y.node, ...drawn.nodes],
    texts: [...x.texts, ...y.texts],
    cramped,
  };
}

function withLegend<Drawn extends Drawing>(panel: DrawnPanel<Drawn>, legend: DrawnLegend): DrawnPanel<Drawn> {
  return {
    ...panel,
    layout: { ...panel.layout, legend: legend.box },
    nodes: [...panel.nodes, legend.node],
    texts: [...panel.texts, ...legend.texts],
  };
}
