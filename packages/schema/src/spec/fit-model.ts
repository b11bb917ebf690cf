import { essential, optional, record } from "./combinators.ts";
import { boolean, expression, literalNumber, number } from "./values.ts";

/** What the `fit` layer and the `fit` step have in common. */
export const modelKeys = {
  absoluteErrors: optional(
    boolean(),
    "Whether `yError` is a true standard deviation, from which the parameters' errors follow. Default: `false`, so they follow from the scatter.",
  ),
  model: optional(
    essential(expression()),
    "`linear`, or an expression of `x` and the `parameters`. Default: `linear`.",
  ),
  parameters: optional(
    essential(record(number(), { expected: "a mapping from names to starting values", example: "{a: 1, b: 0}" })),
    "The model's unknowns, each with a starting value.",
  ),
};

export const confidenceLevel = () => literalNumber({ exclusiveMinimum: 0, maximum: 0.999999, example: "0.95" });
