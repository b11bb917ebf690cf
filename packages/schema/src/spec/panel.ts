import type { Static, TObject } from "@sinclair/typebox";
import { angleAxis, axis, grid } from "./axis.ts";
import { choice, either, list, optional, required } from "./combinators.ts";
import { anyLayer } from "./layers/index.ts";
import { legend } from "./legend.ts";
import { literalNumber } from "./values.ts";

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
  r: optional(axis, "The radial axis of a polar panel. Default: from 0, fitted to the layers."),
  theta: optional(angleAxis, "The angle axis of a polar panel. Default: a full turn, anticlockwise from the right."),
  coordinates: optional(
    choice("cartesian", "polar"),
    "The kind of panel. Default: `polar` when every layer is given by `r`, else `cartesian`.",
  ),
  aspect: optional(
    either([choice("equal"), literalNumber({ exclusiveMinimum: 0 })]),
    "How long one unit of y is on the page, in units of x; `equal` is 1. Default: the frame fills the room it has.",
  ),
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
