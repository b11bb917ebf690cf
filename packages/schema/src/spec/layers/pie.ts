import { choice, either, essential, list, oneOrMany, optional, required } from "../combinators.ts";
import { channel, color, integer, literalNumber, string } from "../values.ts";
import { layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { tableKeys } from "./table.ts";

export const pieLayer = layer("pie", "Shows shares of a whole as slices, clockwise from the top.", {
  ...tableKeys,
  by: optional(essential(channel()), "A column whose values each make a pie. Default: one pie."),
  category: required(channel(), "The name of each slice: a column's name or a list."),
  value: optional(
    essential(channel()),
    "The size of each slice. A list of column names gives a pie for each. Not needed with `aggregate: count`.",
  ),
  text: optional(
    oneOrMany(choice("percent", "value", "name", "none")),
    "What each slice says: one, or a list such as `[name, percent]`. Names on the slices replace the legend. Default: `percent`.",
  ),
  decimals: optional(
    integer({ minimum: 0, maximum: 6 }),
    "The decimal places of percentages. Default: 0 where those add up to 100, else 1.",
  ),
  donut: optional(
    either([choice(true, false), literalNumber({ minimum: 0, maximum: 0.95 })]),
    "A hole in the middle: `true`, or its share of the radius. Default: `false`.",
  ),
  startAngle: optional(
    literalNumber({ minimum: -360, maximum: 360 }),
    "Where the first slice starts, in degrees clockwise from the top. Default: 0.",
  ),
  radiusBy: optional(
    channel(),
    "A value for each slice that sets its radius, so that slices of one angle have areas in proportion to it. Default: one radius.",
  ),
  explode: optional(oneOrMany(string()), "The names of slices to pull out. Default: none."),
  colors: optional(
    list(color(), { minItems: 1, expected: "a list of colours", example: "[teal, gold]" }),
    "A colour for each slice, in their order. Default: the palette.",
  ),
  hatch: fillKeys.hatch,
});
