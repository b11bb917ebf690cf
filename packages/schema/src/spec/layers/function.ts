import { essential, list, named, oneOrMany, optional, record } from "../combinators.ts";
import { boolean, expression, integer, interval } from "../values.ts";
import { dashKeys, layer, marker } from "./common.ts";

const expressions = named(
  "expressions",
  oneOrMany(expression(), { expected: "an expression or a list of expressions", example: "sin(x)" }),
);

/** The keys of layers that draw formulas as curves. */
export const curveKeys = {
  for: optional(
    essential(
      record(list(expression(), { minItems: 1, expected: "a list of values", example: "[0, 1, 2]" }), {
        expected: "a mapping from names to lists of values",
        example: "{n: [0, 1, 2]}",
      }),
    ),
    "A family: a curve for each value of a name, or for each combination of the values of several. Default: none.",
  ),
  samples: optional(
    integer({ minimum: 2 }),
    "A fixed number of evenly spaced samples, joined whatever lies between them. Default: adaptive.",
  ),
  ...dashKeys,
};

export const functionLayer = layer(
  "function",
  "Draws the curve of a formula.",
  {
    y: optional(expressions, "An expression of `x`, such as `sin(x)/x`, or a list of them for a curve each."),
    x: optional(expressions, "Instead of `y`: an expression of `y`, or a list of them."),
    r: optional(expressions, "Instead of `y`: a polar radius as an expression of `theta`, or a list of them."),
    domain: optional(
      interval(),
      "The values of the variable to draw, as `[from, to]`. Default: the range of its axis, else `[-10, 10]`; a full turn for `r`.",
    ),
    asymptotes: optional(boolean(), "Whether a dashed line marks each pole. Default: `false`."),
    ...curveKeys,
    marker: optional(
      marker,
      "With `samples`, a symbol at each: a shape's name, or `{shape, size, fill}`. Default: none.",
    ),
  },
  { exactlyOne: ["y", "x", "r"] },
);
