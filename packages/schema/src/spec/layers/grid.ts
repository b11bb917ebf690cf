import { choice, either, essential, list, named, optional, pair, schema } from "../combinators.ts";
import { boolean, cell, channel, integer } from "../values.ts";
import { aggregateKeys, dataKeys, sortKeys } from "./table.ts";

const count = () => integer({ minimum: 2 });

const places = (axis: string, lines: string) =>
  optional(
    essential(channel()),
    `A channel beside \`z\`. For a matrix, its ${lines}' centres, edges or names, or \`[first, last]\`. For an expression, \`[from, to]\`. Default: the ${lines} count from 0, and an expression fills the ${axis} axis.`,
  );

/** `true`, `false` or a number format. */
export const valueFormat = named(
  "valueFormat",
  either([boolean(), schema<string>({ type: "string" })], { expected: "`true`, `false` or a format", example: ".1f" }),
);

/** The keys of layers that show a value over the plane. */
export const gridKeys = {
  ...dataKeys,
  ...sortKeys,
  ...aggregateKeys,
  x: places("x", "columns"),
  y: places("y", "rows"),
  z: optional(
    essential(
      named(
        "gridValues",
        either([channel(), list(list(cell()), { minItems: 1 })], {
          expected: "an expression, a column's name, a list of values or a list of rows",
          example: "sin(x)*cos(y)",
        }),
      ),
    ),
    "An expression of `x` and `y` or of complex `z`, a channel beside `x` and `y`, or a list of rows. Default: the data, as a matrix.",
  ),
  part: optional(
    choice("abs", "arg", "re", "im"),
    "What is shown of a complex expression. Default: `abs`, the modulus, unless the result is real.",
  ),
  gridded: optional(
    boolean(),
    "Whether rows of `x`, `y` and `z` are cells of a grid, or scattered points to interpolate. Default: detected.",
  ),
  samples: optional(
    named("gridSamples", either([count(), pair(count())], { expected: "a count, or a list of two", example: "50" })),
    "The number of samples along each axis, or `[along x, along y]`. Default: as many as look smooth.",
  ),
};
