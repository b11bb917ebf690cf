import { choice, either, essential, list, named, object, optional, record, required, schema } from "./combinators.ts";
import { boolean, expression, integer, literalNumber, type NumberSpec, number, string } from "./values.ts";

const polynomial = object("a polynomial", {
  polynomial: required(
    integer({ minimum: 1, maximum: 12, example: "3" }),
    "The degree. The parameters are `c0`, `c1` and so on, by their power of `x`.",
  ),
});

const parameter = object("a parameter", {
  start: optional(number(), "Where the descent starts. Default: found from the data."),
  min: optional(number(), "The least that it may be. Default: no bound."),
  max: optional(number(), "The most that it may be. Default: no bound."),
  fixed: optional(
    schema<NumberSpec | boolean>({ type: ["number", "string", "boolean"], expected: "a number or `true`" }),
    "The value that it keeps, or `true` to keep its `start`. Default: it is fitted.",
  ),
});

/** What the `fit` layer and the `fit` step have in common. */
export const modelKeys = {
  absoluteErrors: optional(
    boolean(),
    "Whether `yError` is a true standard deviation, from which the parameters' errors follow. Default: `false`, so they follow from the scatter.",
  ),
  model: optional(
    essential(
      either([expression(), named("polynomial", polynomial)], {
        expected: "a model's name, an expression or `{polynomial: n}`",
        example: "a * exp(-x/b)",
      }),
    ),
    "`linear`, `exponential`, `power`, `gaussian`, `lorentzian`, `logistic`, `hill`, `michaelis-menten`, `{polynomial: 3}`, or an expression of `x` and the `parameters`. Default: `linear`.",
  ),
  parameters: optional(
    essential(
      either([record(either([number(), named("parameter", parameter)])), list(string(), { minItems: 1 })], {
        expected: "a list of names, or a mapping from names to starting values",
        example: "{a: 1, b: 0}",
      }),
    ),
    "The model's unknowns: a list of names, or each with a starting value or `{start, min, max, fixed}`. Default: those of a named model.",
  ),
  residuals: optional(
    essential(choice("linear", "log")),
    "`log` fits in logarithms, so that a miss counts by its ratio. Default: `linear`.",
  ),
  family: optional(
    essential(choice("gaussian", "binomial")),
    "`binomial` is logistic regression: `y` is 0 or 1, or true or false, and the model gives the log odds. Default: `gaussian`, for least squares.",
  ),
};

export const confidenceLevel = () => literalNumber({ exclusiveMinimum: 0, maximum: 0.999999, example: "0.95" });
