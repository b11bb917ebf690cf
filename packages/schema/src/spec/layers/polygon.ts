import { either, essential, list, optional, schema } from "../combinators.ts";
import { cell, channel } from "../values.ts";
import { pairOrTriple } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { byKeys, dataKeys, eachKeys, sortKeys } from "./table.ts";

const corner = either([pairOrTriple(cell()), schema<null>({ type: "null" })], {
  expected: "`[x, y]`, `[x, y, z]` or `null`",
  example: "[0, 1]",
});

export const polygonLayer = layer("polygon", "Fills closed shapes. A gap starts a new ring, which may be a hole.", {
  ...dataKeys,
  ...byKeys,
  ...eachKeys,
  ...sortKeys,
  x: optional(essential(channel()), "The corners' horizontal values: a column's name, an expression or a list."),
  y: optional(essential(channel()), "The corners' vertical values: a column's name, an expression or a list."),
  theta: optional(essential(channel()), "Instead of `x`: the corners' polar angles."),
  r: optional(essential(channel()), "Instead of `y`: the corners' polar radii."),
  z: optional(essential(channel()), "The corners' heights, which make the panel 3D. Default: none."),
  points: optional(
    essential(list(corner, { minItems: 3, expected: "a list of corners", example: "[[0, 0], [2, 0], [1, 1]]" })),
    "Instead of `x` and `y`: the corners as `[x, y]` or `[x, y, z]`, with `null` between rings.",
  ),
  colorBy: optional(
    channel(),
    "A value for each ring that colours it, through the panel's `colorScale`. Default: none.",
  ),
  ...fillKeys,
  ...dashKeys,
});
