import { choice, either, essential, optional, required } from "../combinators.ts";
import { boolean, channel, literalNumber } from "../values.ts";
import { marker } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { byKeys, dataKeys, sortKeys } from "./table.ts";

export const valueKeys = {
  value: required(
    essential(channel()),
    "The values: a column's name, an expression over columns, a list, or `{column: n}`. A list of column names gives a series for each.",
  ),
};

/** The keys of layers that sum up the values of each category. */
export const summaryKeys = {
  ...dataKeys,
  ...valueKeys,
  x: optional(
    essential(channel()),
    "The category of each value; numbers and dates count as names. Default: the series are the categories.",
  ),
  y: optional(essential(channel()), "Instead of `x`: the categories down the side, which lays the shapes flat."),
  ...byKeys,
  ...sortKeys,
  whiskers: optional(
    either([literalNumber({ minimum: 0 }), choice("min-max")], { example: "1.5" }),
    "Whiskers reach the last value within this many interquartile ranges of the box, or with `min-max` the extremes. Default: 1.5.",
  ),
  mean: optional(boolean(), "Marks the mean with a diamond. Default: `false`."),
  points: optional(boolean(), "Draws every value, spread sideways. Default: `false`."),
  marker: optional(marker, "The symbol for single values. Default: a small circle."),
  ...fillKeys,
};
