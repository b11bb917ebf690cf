import type { Static, TObject } from "@sinclair/typebox";
import { choice, either, essential, list, named, object, optional, required, shorthand } from "../combinators.ts";
import { layerData } from "../data.ts";
import { steps } from "../steps.ts";
import { boolean, channel, expression, literalNumber, string } from "../values.ts";

export const dataKeys = {
  data: optional(
    essential(layerData),
    "The table to plot: a name from the figure's `data`, a file's path, or a source. Default: the figure's only source.",
  ),
  steps: optional(steps, "Changes to the table, made in order and before `filter`. Default: none."),
  filter: optional(
    essential(expression()),
    'A condition that rows must meet, such as `dose >= 8 and strain == "mutant"`. Default: all rows.',
  ),
  faceted: optional(boolean(), "`false` draws all the layer's rows in every panel of a `facet`. Default: `true`."),
};

export const byKeys = {
  by: optional(
    essential(channel()),
    "A column whose values each make a series. Of two, as in `[method, size]`, colour follows the first, and dash, marker or hatch the second. Default: one series.",
  ),
};

export const eachKeys = {
  each: optional(
    essential(channel()),
    "A column whose values each get a line or shape, in the look of their series and with no entry in the legend. Default: one for each series.",
  ),
};

const sort = named(
  "sort",
  either(
    [
      choice(true),
      shorthand(
        "by",
        object("a sort", {
          by: required(
            string(),
            "A key of the layer such as `x` or `y`, or a column. A `-` before it means descending.",
          ),
          order: optional(choice("ascending", "descending"), "The direction. Default: `ascending`."),
        }),
      ),
    ],
    { expected: "`true`, `ascending`, `descending`, a key or a column", example: "-y" },
  ),
);

export const sortKeys = {
  sort: optional(
    sort,
    "The order of rows and categories: by `x`, `y` or a column, with `-` for descending. `true` is by position; `ascending` and `descending` order categories by value. Default: the order of the data.",
  ),
};

const aggregate = named(
  "aggregate",
  shorthand(
    "method",
    object("an aggregate", {
      method: required(
        choice("count", "sum", "mean", "median", "min", "max", "geomean", "quantile"),
        "How the rows of one position become one value.",
      ),
      p: optional(literalNumber({ minimum: 0, maximum: 1 }), "For a `quantile`: the share of the values below it."),
      error: optional(
        choice("sd", "sem", "ci", "iqr", "range", "percentile"),
        "Error bars. For a mean: the standard deviation, the standard error, or a confidence interval. For any average: the quartiles, the extremes, or the middle `level` of the values. Default: none.",
      ),
      level: optional(
        literalNumber({ exclusiveMinimum: 0, maximum: 0.999999 }),
        "The level of a `ci` or a `percentile`. Default: 0.95.",
      ),
      over: optional(
        list(choice("x", "y"), { minItems: 1, maxItems: 2, example: "[x, y]" }),
        "On `points`, `[x, y]` combines the rows at each place, for `sizeBy` or `colorBy`. Default: those at each position.",
      ),
    }),
    { expected: "a method or a mapping", example: "mean" },
  ),
);

export const aggregateKeys = {
  aggregate: optional(
    essential(aggregate),
    "Combines the rows that have the same position: a method, or `{method, error}`. Default: none.",
  ),
};

/** The keys of layers that draw rows of a table. */
export const tableKeys = { ...dataKeys, ...byKeys, ...sortKeys, ...aggregateKeys };

export type TableSpec = Static<TObject<typeof tableKeys>>;
