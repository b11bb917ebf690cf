import type { FigureLayout, Theme } from "@plotwright/layout/internal";
import type { Scene } from "@plotwright/scene";
import type { Spec } from "@plotwright/schema";
import { describeFigure, titleOf } from "./alt-text/figure.ts";
import type { PanelDrawing } from "./panels/drawing.ts";

export function sceneOf(
  spec: Spec,
  size: Pick<Scene, "width" | "height">,
  layout: FigureLayout<PanelDrawing>,
  theme: Theme,
): Scene {
  return {
    ...size,
    title: titleOf(layout),
    description: spec.description ?? describeFigure(layout),
    background: theme.background.a > 0 ? theme.background : undefined,
    children: layout.nodes,
  };
}
