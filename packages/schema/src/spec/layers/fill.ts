import { choice, named, object, optional, shorthand } from "../combinators.ts";
import { color, size } from "../values.ts";

export const pattern = named(
  "hatchPattern",
  choice("diagonal", "back-diagonal", "horizontal", "vertical", "cross", "diagonal-cross", "dots", "none"),
);

const hatch = named(
  "hatch",
  shorthand(
    "pattern",
    object("a hatch", {
      pattern: optional(pattern, "The lines or dots that cover the inside. Default: `diagonal`."),
      spacing: optional(size(), "The distance between lines or dots, as a length of at least 1 pt. Default: 4."),
      lineWidth: optional(size(), "The thickness of the lines, or the radius of the dots. Default: the theme's."),
      color: optional(color(), "The colour of the pattern. Default: the layer's, or one that shows on the fill."),
    }),
    { expected: "a pattern's name or a mapping", example: "diagonal" },
  ),
);

export const fillKeys = {
  fill: optional(color(), "The colour of the inside. Default: the layer's colour, or a pale wash of it."),
  hatch: optional(
    hatch,
    "A pattern over the inside: a name, or `{pattern, spacing, lineWidth, color}`. Default: none.",
  ),
};
