import { either, essential, optional, pair } from "../combinators.ts";
import { number, size } from "../values.ts";
import { position, spaceKeys } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";

export const ellipseLayer = layer(
  "ellipse",
  "Draws an ellipse or a circle.",
  {
    at: optional(position, "The centre, as `[x, y]`."),
    radius: optional(
      essential(either([number(), pair(number())], { expected: "a radius, or a list of two", example: "[2, 1]" })),
      "With `at`: the radius along x and y, or one for both, measured as positions are.",
    ),
    size: optional(
      essential(either([size(), pair(size())], { expected: "a length, or a list of two", example: "8 mm" })),
      "Instead of `radius`: the width and height on the page, or one length for a circle.",
    ),
    from: optional(position, "Instead of `at`: one corner of the box that it fills."),
    to: optional(position, "With `from`: the opposite corner."),
    angle: optional(number(), "Degrees anticlockwise about the centre. Default: 0."),
    ...fillKeys,
    ...dashKeys,
    ...spaceKeys,
  },
  { exactlyOne: ["at", "from"] },
);
