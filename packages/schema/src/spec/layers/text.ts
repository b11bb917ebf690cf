import { choice, either, optional, pair, required } from "../combinators.ts";
import { color, length, number, size, text } from "../values.ts";
import { anchor, fromDataKeys, head, place, spaceKeys } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";

const paint = () => either([choice(true, false), color()], { expected: "`true` or a colour", example: "white" });

export const textLayer = layer("text", "Writes a note.", {
  at: required(
    place,
    "Where the text stands, as `[x, y]` or `[x, y, z]`. With data, `left`, `right`, `top` or `bottom` as one of the two puts it beside that edge of the frame.",
  ),
  text: required(text(), "What it says."),
  heading: optional(text(), "The heading of texts that stand beside an edge of the frame. Default: none."),
  anchor: optional(anchor, "The part of the text that lies at `at`. Default: one that keeps it inside the frame."),
  offset: optional(
    pair(number(), { expected: "a list of two lengths, rightwards and upwards", example: "[4, -2]" }),
    "A shift on the page, as lengths `[right, up]`. Default: none.",
  ),
  angle: optional(number(), "Degrees anticlockwise. Default: 0."),
  width: optional(size(), "The length at which lines wrap. Default: only as the frame demands."),
  align: optional(choice("left", "center", "right"), "How several lines line up. Default: as the anchor does."),
  background: optional(paint(), "A colour behind the text, or `true` for the figure's. Default: none."),
  border: optional(paint(), "The colour of a box round the text, or `true` for the layer's. Default: none."),
  padding: optional(length(), "The space round the text. Default: a third of the font size in a box, else 0."),
  to: optional(place, "A point that a line leads to from the text. Default: none."),
  head: optional(head, "Makes the line to `to` an arrow: a head's name, or `{shape, size}`. Default: none."),
  ...dashKeys,
  ...spaceKeys,
  ...fromDataKeys,
});
