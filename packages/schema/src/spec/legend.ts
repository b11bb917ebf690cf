import type { Static } from "@sinclair/typebox";
import { choice, either, named, object, optional, pair, schema, shorthand, trueForDefaults } from "./combinators.ts";
import { boolean, color, integer, literalNumber, size, text } from "./values.ts";

const place = choice(
  "best",
  "direct",
  "top-left",
  "top",
  "top-right",
  "left",
  "center",
  "right",
  "bottom-left",
  "bottom",
  "bottom-right",
  "outside-right",
  "outside-left",
  "outside-top",
  "outside-bottom",
);

const point = pair(literalNumber({ minimum: 0, maximum: 1 }), {
  expected: "two fractions, x and y",
  example: "[0.9, 0.2]",
});

const textStyle = object("the style of the legend's text", {
  font: optional(
    schema<string>({ type: "string", expected: "a font's name", example: "serif" }),
    "The font family. Default: the theme's.",
  ),
  size: optional(size(), "The font size, as a length. The gaps follow it. Default: the theme's."),
  weight: optional(choice("normal", "bold"), "The font weight. Default: the theme's."),
  style: optional(choice("normal", "italic"), "Upright or italic letters. Default: `normal`."),
  color: optional(color(), "The colour of the letters. Default: the theme's, or the line's for `direct` labels."),
});

const options = object("the legend", {
  position: optional(
    either([named("legendPosition", place), point]),
    "Where the legend stands: inside the frame, `outside-` one of its sides, at `[x, y]` fractions from its bottom left, or `direct` for labels at the lines' ends. Default: `best`, a place that covers no data.",
  ),
  columns: optional(
    integer({ minimum: 1 }),
    "How many columns the entries fill. Default: chosen to suit the position.",
  ),
  rows: optional(
    integer({ minimum: 1 }),
    "How many rows the entries fill, in place of `columns`. Default: chosen to suit the position.",
  ),
  direction: optional(
    choice("down", "across"),
    "Whether entries fill each column in turn, or each row. Default: `down`, but `across` above or below the frame when the shape is left free.",
  ),
  reverse: optional(boolean(), "Lists the last series first. Default: `false`."),
  title: optional(text(), "A heading above the entries. Default: none."),
  boxed: optional(boolean(), "Draws a border round it. Default: the theme's choice."),
  background: optional(color(), "The colour behind it. Default: the background's inside the frame, and none outside."),
  swatch: optional(choice("left", "right"), "The side of its label that each swatch stands on. Default: `left`."),
  text: optional(textStyle, "The style of all its labels. Default: the theme's."),
});

export const legend = named(
  "legend",
  either([choice(false), trueForDefaults(options), shorthand("position", options)], {
    expected: "`true`, `false`, a position or a mapping",
    example: "top-left",
  }),
);

export type LegendSpec = Static<typeof legend>;
