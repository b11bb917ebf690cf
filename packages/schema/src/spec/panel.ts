import type { Static, TObject } from "@sinclair/typebox";
import { axis, grid } from "./axis.ts";
import { list, optional, required } from "./combinators.ts";
import { anyLayer } from "./layers/index.ts";
import { legend } from "./legend.ts";

export const panelKeys = {
  layers: required(
    list(anyLayer, {
      minItems: 1,
      keepsGaps: true,
      expected: "a list of layers",
      example: "[{type: function, y: sin(x)}]",
    }),
    "What to draw, in order: later layers cover earlier ones.",
  ),
  x: optional(axis, "The horizontal axis. Default: fitted to the layers."),
  y: optional(axis, "The vertical axis. Default: fitted to the layers."),
  grid: optional(
    grid(),
    "Grid lines for all the axes; `minor` draws them at the minor ticks too. Default: the theme's.",
  ),
  legend: optional(
    legend,
    "`false` hides the legend; a position or a mapping arranges it. Default: shown when a layer has a `label` or there are several series.",
  ),
};

export type PanelSpec = Static<TObject<typeof panelKeys>>;
