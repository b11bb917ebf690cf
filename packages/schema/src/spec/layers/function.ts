import { oneOrMany, optional, required } from "../combinators.ts";
import { expression, integer, interval } from "../values.ts";
import { dashKeys, layer } from "./common.ts";

export const functionLayer = layer("function", "Draws the curve of a formula.", {
  y: required(
    oneOrMany(expression(), { expected: "an expression or a list of expressions", example: "sin(x)" }),
    "An expression of `x`, such as `sin(x)/x`, or a list of them for a curve each.",
  ),
  domain: optional(
    interval(),
    "The values of `x` to draw, as `[from, to]`. Default: the range of the x axis, else `[-10, 10]`.",
  ),
  samples: optional(
    integer({ minimum: 2 }),
    "A fixed number of evenly spaced samples. Default: adaptive, with more samples where the curve bends.",
  ),
  ...dashKeys,
});
