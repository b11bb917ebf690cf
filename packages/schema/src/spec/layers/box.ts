import { optional } from "../combinators.ts";
import { boolean, literalNumber } from "../values.ts";
import { layer } from "./common.ts";
import { summaryKeys } from "./distribution.ts";

export const boxLayer = layer("box", "Draws the median, quartiles and outliers of each category's values.", {
  ...summaryKeys,
  outliers: optional(boolean(), "Draws the values beyond the whiskers. Default: `true`."),
  notch: optional(boolean(), "Narrows the box over the 95% confidence interval of the median. Default: `false`."),
  letterValues: optional(
    boolean(),
    "Replaces the whiskers by ever narrower boxes, each of which holds half of the values that are left. Default: `false`.",
  ),
  boxWidth: optional(
    literalNumber({ exclusiveMinimum: 0, maximum: 1 }),
    "The share of a category's room that its boxes take. Default: what suits the panel.",
  ),
});
