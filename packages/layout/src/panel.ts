import type { Box, SceneNode } from "@plotwright/scene";
import { inset } from "./box.ts";
import { cartesianStage } from "./cartesian.ts";
import type { DrawnLegend } from "./legend/arrange.ts";
import { placeClearOfData, placeInside } from "./legend/inside.ts";
import { planOutside } from "./legend/outside.ts";
import type { Drawing, InsidePosition, LayoutContext, PanelInput, PanelLayout, PlacedText, Side } from "./model.ts";
import { polarStage } from "./polar/stage.ts";
import type { Stage } from "./stage.ts";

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
  const stageIn = (room: Box) =>
    panel.polar ? polarStage(panel, panel.polar, room, context) : cartesianStage(panel, room, context);
  const { legend } = panel;
  if (!legend || legend.entries.length === 0) return drawPanel(panel, stageIn(area));

  const position = legend.position ?? "best";
  if (!position.startsWith("outside-") && !(panel.polar && position === "best")) {
    const drawn = drawPanel(panel, stageIn(area));
    const inside =
      position === "best"
        ? placeClearOfData(legend, drawn.layout.frame, drawn.layout.drawn.nodes, context)
        : placeInside(legend, position as InsidePosition, drawn.layout.frame, drawn.layout.drawn.nodes, context);
    if (inside) return withLegend(drawn, inside);
  }

  const sides: Side[] = position === "best" ? ["right", "top"] : [position.slice("outside-".length) as Side];
  const choices = sides.map((side) => {
    const outside = planOutside(legend, side, area, context);
    const stage = stageIn(inset(area, { [side]: outside.thickness }));
    return { outside, stage, room: stage.cramped ? 0 : stage.projection.frame.width * stage.projection.frame.height };
  });
  const { outside, stage } = choices.reduce((best, one) => (one.room > best.room ? one : best));
  return withLegend(drawPanel(panel, stage), outside.draw(stage.projection.frame, stage.outer));
}

function drawPanel<Drawn extends Drawing>(panel: PanelInput<Drawn>, stage: Stage): DrawnPanel<Drawn> {
  const drawn = panel.draw(stage.projection);
  const { under, over, texts, axes } = stage.draw(drawn.nodes);
  return {
    layout: { frame: stage.projection.frame, axes, drawn },
    nodes: [...under, ...drawn.nodes, ...over],
    texts,
    cramped: stage.cramped,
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
