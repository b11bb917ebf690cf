import { either, list, optional } from "../combinators.ts";
import { boolean, integer, number } from "../values.ts";
import { dashKeys, layer } from "./common.ts";
import { gridKeys, valueFormat } from "./grid.ts";

export const contourLayer = layer("contour", "Draws the lines along which a value is constant, or the bands between.", {
  ...gridKeys,
  levels: optional(
    either([integer({ minimum: 2, maximum: 256 }), list(number(), { minItems: 1, maxItems: 256 })], {
      expected: "a count or a list of values",
      example: "[0, 0.5, 1]",
    }),
    "The most bands that round levels may make, or the levels themselves. Default: those of a stepped `colorScale`, or 12.",
  ),
  filled: optional(boolean(), "Colours the bands between the levels. Default: `false`."),
  labels: optional(
    valueFormat,
    "Writes the levels along their lines: `true`, or a d3-format specifier such as `.1f`. Default: only where no colour bar tells several levels apart.",
  ),
  ...dashKeys,
});
