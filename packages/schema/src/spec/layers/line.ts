import { choice, named, optional } from "../combinators.ts";
import { channel } from "../values.ts";
import { dashKeys, layer, pointKeys, pointMarker } from "./common.ts";
import { traceKeys } from "./points.ts";

export const connectKeys = {
  connect: optional(
    named("connect", choice("straight", "spline", "monotone", "step-after", "step-before", "step-middle")),
    "How points are joined. `spline` is the smoothest curve, and `monotone` one that never overshoots. Default: `straight`.",
  ),
};

export const lineLayer = layer("line", "Joins data points in the order of their rows.", {
  ...pointKeys,
  ...traceKeys,
  ...connectKeys,
  gaps: optional(
    choice("break", "bridge"),
    "Whether the line stops at a missing value, or passes over it. Default: `break`.",
  ),
  widthBy: optional(channel(), "Values that set the line's width, through the panel's `sizeScale`. Default: none."),
  marker: optional(pointMarker, "A symbol at each point: a shape's name, a character, or a mapping. Default: none."),
  ...dashKeys,
  cap: optional(
    choice("round", "butt", "square"),
    "The ends of the line and of its dashes. Default: `round`; `butt` for steps and for dashes given as lengths.",
  ),
  join: optional(choice("round", "miter", "bevel"), "The line's corners. Default: `round`; `miter` for steps."),
  arrow: optional(
    choice("start", "end", "both", "none", true, false),
    "Which ends of the line have an arrowhead; `true` is `end`. Default: `none`.",
  ),
});
