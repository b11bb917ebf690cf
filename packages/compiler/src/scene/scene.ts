import type { Scene } from "@plotwright/scene";
import type { LaidFigure } from "../layout/drawing.ts";
import type { Figure } from "../load/figure.ts";
import type { DataSheet } from "../source-data/model.ts";
import { describeFigure, titleOf } from "./alt-text/figure.ts";
import { rasterizeLayers } from "./rasterize.ts";

/** What drawing a figure gave. After an error it has no scene, and perhaps no layout. */
export interface Drawn {
  readonly layout?: LaidFigure;
  readonly scene?: Scene;
  readonly sourceData?: readonly DataSheet[];
}

export function buildScene({ spec, style: { size, theme } }: Figure, layout: LaidFigure, dpi: number) {
  const scene: Scene = {
    ...size,
    title: titleOf(layout),
    description: spec.description ?? describeFigure(layout),
    background: theme.background.a > 0 ? theme.background : undefined,
    children: layout.nodes,
  };
  return rasterizeLayers(scene, layout, dpi);
}
