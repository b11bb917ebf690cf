import { essential, optional } from "../combinators.ts";
import { boolean, expression } from "../values.ts";
import { layer } from "./common.ts";
import { fieldKeys, streamlines } from "./field.ts";

export const vectorfieldLayer = layer(
  "vectorfield",
  "Draws a field of arrows, and trajectories that follow it.",
  {
    dx: optional(essential(expression()), "The component along x, as an expression of `x` and `y`."),
    dy: optional(essential(expression()), "The component along y, as an expression of `x` and `y`."),
    complex: optional(essential(expression()), "Instead of `dx` and `dy`: `dx + i dy`, as an expression of `z`."),
    normalize: optional(boolean(), "Whether all arrows have one length, to show direction alone. Default: `false`."),
    streamlines,
    ...fieldKeys,
  },
  { exactlyOne: ["dx", "complex"] },
);
