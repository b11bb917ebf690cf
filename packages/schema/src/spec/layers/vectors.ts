import { choice, either, essential, optional, required } from "../combinators.ts";
import { boolean, channel, literalNumber } from "../values.ts";
import { layer } from "./common.ts";
import { streamlines } from "./field.ts";
import { byKeys, dataKeys } from "./table.ts";

export const vectorsLayer = layer("vectors", "Draws an arrow for each row.", {
  ...dataKeys,
  ...byKeys,
  x: optional(channel(), "The horizontal places. Default: the row number, from 0."),
  y: required(channel(), "The vertical places."),
  z: optional(essential(channel()), "The heights, which make the panel 3D. Default: none."),
  dx: required(channel(), "The components along x."),
  dy: required(channel(), "The components along y."),
  dz: optional(essential(channel()), "In 3D, the components along z."),
  streamlines,
  scale: optional(
    essential(literalNumber({ exclusiveMinimum: 0 })),
    "Measures arrows on the axes: each spans its components times this. Default: the longest fits between its neighbours.",
  ),
  normalize: optional(boolean(), "Whether all arrows have one length, to show direction alone. Default: `false`."),
  anchor: optional(
    choice("tail", "center", "tip"),
    "The part of an arrow that lies at its place. Default: `center`, or `tail` with a `scale`.",
  ),
  reference: optional(
    either([choice(false), literalNumber({ exclusiveMinimum: 0 })], {
      expected: "a magnitude, or `false`",
      example: "5",
    }),
    "The magnitude of the sample arrow above the frame, or `false` for none. Default: a round one.",
  ),
  colorBy: optional(
    channel(),
    "`magnitude`, or values that colour each arrow, through the panel's `colorScale`. Default: none.",
  ),
  text: optional(channel(), "A label at each tip: a column's name or a list. Default: none."),
});
