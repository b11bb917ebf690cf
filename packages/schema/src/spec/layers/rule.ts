import { named, oneOrMany, optional } from "../combinators.ts";
import { number, text } from "../values.ts";
import { fromDataKeys, position, spaceKeys } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";

const values = named("ruleValues", oneOrMany(number(), { expected: "a value or a list of values", example: "0" }));

export const ruleLayer = layer(
  "rule",
  "Draws a reference line.",
  {
    x: optional(values, "The value of x to mark right across the frame, or a list of them."),
    y: optional(values, "Instead of `x`: the value of y, or a list of them."),
    theta: optional(values, "In a polar panel: the angle of a spoke, or a list of them."),
    r: optional(values, "In a polar panel: the radius of a ring, or a list of them."),
    from: optional(position, "Instead of `x`: one end of the line, as `[x, y]`."),
    to: optional(position, "With `from`: the other end."),
    text: optional(
      oneOrMany(text(), { expected: "text, or a list with a text for each line", example: "limit" }),
      "Words along the line, or a list with some for each line. Default: none.",
    ),
    ...dashKeys,
    ...spaceKeys,
    ...fromDataKeys,
  },
  { exactlyOne: ["x", "y", "theta", "r", "from"] },
);
