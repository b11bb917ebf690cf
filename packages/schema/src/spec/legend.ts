import type { Static } from "@sinclair/typebox";
import { choice, either, named, object, optional, shorthand, trueForDefaults } from "./combinators.ts";
import { integer, text } from "./values.ts";

const position = choice(
  "best",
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

const options = object("the legend", {
  position: optional(
    named("legendPosition", position),
    "Where the legend stands: inside the frame, or `outside-` one of its sides. Default: `best`, the place that covers the least data.",
  ),
  columns: optional(
    integer({ minimum: 1 }),
    "How many columns the entries fill. Default: chosen to suit the position.",
  ),
  title: optional(text(), "A heading above the entries. Default: none."),
});

export const legend = named(
  "legend",
  either([choice(false), trueForDefaults(options), shorthand("position", options)], {
    expected: "`true`, `false`, a position or a mapping",
    example: "top-left",
  }),
);

export type LegendSpec = Static<typeof legend>;
