import { essential, optional, record, required } from "../combinators.ts";
import { boolean, channel, expression, interval, literalNumber, number } from "../values.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { byKeys, dataKeys } from "./table.ts";

export const fitLayer = layer("fit", "Fits a model to data by least squares, and draws it.", {
  ...dataKeys,
  ...byKeys,
  x: optional(essential(channel()), "The horizontal values. Default: the row number, from 0."),
  y: required(channel(), "The values to fit. A list of column names gives a fit for each."),
  yError: optional(
    essential(channel()),
    "The uncertainty of each value; a row counts by one over its square. Default: all count alike.",
  ),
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
  confidence: optional(
    literalNumber({ exclusiveMinimum: 0, maximum: 0.999999, example: "0.95" }),
    "The level of a confidence band round the curve, such as 0.95. Default: no band.",
  ),
  domain: optional(interval(), "The values of `x` to draw, as `[from, to]`. Default: those of the data."),
  ...dashKeys,
  ...fillKeys,
});
