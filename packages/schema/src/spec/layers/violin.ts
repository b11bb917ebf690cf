import { choice, either, optional } from "../combinators.ts";
import { boolean, literalNumber } from "../values.ts";
import { layer } from "./common.ts";
import { summaryKeys } from "./distribution.ts";

export const violinLayer = layer("violin", "Draws the estimated density of each category's values.", {
  ...summaryKeys,
  bandwidth: optional(
    either([choice("scott", "silverman"), literalNumber({ exclusiveMinimum: 0 })], { example: "scott" }),
    "The standard deviation of the Gaussian kernel: one of SciPy's rules, or a number in the axis's unit (decades on a log axis). Default: `scott`.",
  ),
  extend: optional(
    literalNumber({ minimum: 0, maximum: 5 }),
    "How many bandwidths the shape runs past the extreme values. Default: 0.",
  ),
  split: optional(boolean(), "Whether two series are the two halves of one violin. Default: `false`."),
  inner: optional(choice("box", "quartiles", "none"), "What is drawn inside. Default: `box`."),
  normalize: optional(
    choice("width", "area", "count"),
    "Gives all violins one `width`, one `area`, or areas in proportion to their `count`. Default: `width`.",
  ),
  violinWidth: optional(
    literalNumber({ exclusiveMinimum: 0, maximum: 1 }),
    "The share of a category's room that its violins take. Default: what suits the panel.",
  ),
});
