import type { Static } from "@sinclair/typebox";
import { choice, either, list, named, object, optional, pair, schema, shorthand } from "./combinators.ts";
import { ticks } from "./ticks.ts";
import { boolean, color, integer, interval, length, literalNumber, number, size, string, text } from "./values.ts";

const keyOf = (noun: string, channel: string) => ({
  label: optional(
    text(),
    `The ${noun}'s label, to which the unit is added. Default: the name of the \`${channel}\` column.`,
  ),
  unit: optional(string(), "The unit that values are converted to. Default: that of the first values."),
  position: optional(
    choice("right", "left", "top", "bottom"),
    `The side of the frame that the ${noun} stands on. Default: \`right\`.`,
  ),
  visible: optional(boolean(), `Whether the ${noun} is drawn. Default: \`true\`.`),
});

const colorOptions = object("the colour scale", {
  scheme: optional(
    either([schema<string>({ type: "string" }), list(color(), { minItems: 2 })], {
      expected: "a scheme's name or a list of colours",
      example: "magma",
    }),
    "A scheme's name, or colours from low to high. Default: the theme's, `viridis`, or `blue-red` about a `center`.",
  ),
  reverse: optional(boolean(), "Runs the colours the other way. Default: `false`."),
  range: optional(interval(), "The values at the two ends; either may be `auto`. Default: those of the data."),
  scale: optional(
    choice("linear", "log", "symlog", "pi"),
    "How values are spread over the colours. Default: `linear`, or time for dates.",
  ),
  threshold: optional(
    literalNumber({ exclusiveMinimum: 0 }),
    "Where a `symlog` scale turns from linear to logarithmic. Default: 1.",
  ),
  center: optional(number(), "The value that takes the middle colour of a diverging scheme. Default: none."),
  levels: optional(
    either([integer({ minimum: 2, maximum: 256 }), list(number(), { minItems: 2 })], {
      expected: "a count or a list of edges",
      example: "8",
    }),
    "Makes the scale stepped: the most bands to have, or their edges. Default: continuous.",
  ),
  under: optional(color(), "The colour of values below the range. Default: that of its low end."),
  over: optional(color(), "The colour of values above the range. Default: that of its high end."),
  missing: optional(color(), "The colour of marks that have no value. Default: they are not drawn."),
  ticks: optional(
    ticks,
    "The ticks of the colour bar, as on an axis. Default: automatic, or the edges of the `levels`.",
  ),
  ...keyOf("colour bar", "colorBy"),
});

export const colorScale = named(
  "colorScale",
  shorthand("scheme", colorOptions, { expected: "a scheme or a mapping", example: "magma" }),
);

export const sizeScale = named(
  "sizeScale",
  object("the size scale", {
    range: optional(
      interval(),
      "The values of the smallest and the largest marker; either may be `auto`. Default: from 0 to the greatest value.",
    ),
    sizes: optional(
      either([size(), pair(length())], { expected: "a length or a list of two", example: "[2, 20]" }),
      "The width of the largest marker, or the widths at both ends of the range. Default: from 0 to 3.5 times the theme's marker size.",
    ),
    values: optional(list(number(), { minItems: 1 }), "The values that the key shows. Default: a few round ones."),
    ...keyOf("key", "sizeBy"),
  }),
);

export type ColorScaleSpec = Static<typeof colorScale>;
export type SizeScaleSpec = Static<typeof sizeScale>;
