import type { Static } from "@sinclair/typebox";
import { choice, either, list, named, object, optional, shorthand, trueForDefaults } from "./combinators.ts";
import { boolean, color, integer, length, number, size, string, text } from "./values.ts";

const values = () => list(number(), { expected: "a list of values", example: "[0, 5, 10]" });

const keys = object(
  "the ticks",
  {
    values: optional(values(), "Where the ticks stand. Default: round values, as many as fit."),
    labels: optional(
      either([choice(false), list(text())], { expected: "a list of texts, or `false`", example: "[low, high]" }),
      "A text for each of `values`, or `false` for marks alone. Default: the values.",
    ),
    step: optional(
      number(),
      "The distance between ticks: `0.5`, `pi/2`, `5 cm`; `6 h` or `1 month` on a time axis; a factor or `2 decades` on a log axis; `6 dB`. Default: chosen to fit.",
    ),
    count: optional(
      integer({ minimum: 2, maximum: 25 }),
      "About how many round ticks to choose. Default: what suits the length.",
    ),
    minor: optional(
      either([boolean(), integer({ minimum: 0, maximum: 50 }), values()], {
        expected: "`true`, `false`, a count or a list of values",
        example: "4",
      }),
      "Whether there are minor ticks, how many between two major ones, or where. Default: only on a log scale.",
    ),
    from: optional(number(), "No tick lies below this, and `step` counts from it. Default: the start of the range."),
    to: optional(number(), "No tick lies above this. Default: the end of the range."),
    format: optional(
      string(),
      "`fixed`, `scientific`, `power`, `engineering`, `si`, `percent` or a d3-format specifier; on a time axis, a d3-time-format specifier. Default: the shortest that is exact.",
    ),
    decimals: optional(
      integer({ minimum: 0, maximum: 20 }),
      "The digits after the decimal mark. Default: as many as are needed.",
    ),
    decimal: optional(choice(".", ","), "The decimal mark. Default: a point."),
    prefix: optional(string(), "Plain text before each label. Default: none."),
    suffix: optional(string(), "Plain text after each label. Default: none."),
    angle: optional(
      number(),
      "How far the labels are turned anticlockwise, from -90 to 90 degrees. Default: level, if they fit.",
    ),
    direction: optional(choice("out", "in", "both"), "Which way the marks point from the frame. Default: the theme's."),
    length: optional(length(), "The length of the major marks. Default: the theme's."),
    size: optional(size(), "The font size of the labels. Default: the theme's."),
    color: optional(color(), "The colour of the labels. Default: the axis's."),
    weight: optional(choice("normal", "bold"), "The font weight of the labels. Default: the theme's."),
    style: optional(choice("normal", "italic"), "Upright or italic labels. Default: the theme's."),
    font: optional(string(), "The font family of the labels. Default: the theme's."),
  },
  { example: "{step: 5}" },
);

export const ticks = named(
  "ticks",
  either([choice(false), trueForDefaults(keys), shorthand("values", keys)], {
    expected: "`false`, a list of values or a mapping",
    example: "{step: 5}",
  }),
);

export type TicksSpec = Static<typeof ticks>;
