import type { Static, TProperties } from "@sinclair/typebox";
import {
  choice,
  either,
  essential,
  list,
  named,
  object,
  oneOrMany,
  optional,
  record,
  required,
} from "./combinators.ts";
import { confidenceLevel, modelKeys } from "./fit-model.ts";
import { boolean, expression, integer, number, string } from "./values.ts";

/** A step is known by its first key. */
function step<Keys extends TProperties>(keys: Keys) {
  const [leadKey] = Object.keys(keys);
  return named(
    `${leadKey}Step`,
    object(`${/^[aeiou]/.test(leadKey) ? "an" : "a"} \`${leadKey}\` step`, keys, { leadKey }),
  );
}

const columns = () => oneOrMany(string());
const by = optional(
  columns(),
  "Columns whose values make groups, each of which is taken apart. Default: all the rows.",
);
const formulas = (example: string) =>
  record(expression(), { expected: "a mapping from names to expressions", example });
const names = (example: string) => record(string(), { expected: "a mapping from names to names", example });
const rows = () => integer({ minimum: 1, example: "10" });

const STEPS = {
  filter: step({ filter: required(expression(), "A condition. The rows where it holds are kept."), by }),
  compute: step({
    compute: required(
      formulas("{ratio: a / b}"),
      "New or replaced columns, with their expressions. Each sees those before it.",
    ),
    by,
  }),
  summarize: step({
    summarize: required(
      formulas("{average: mean(v)}"),
      "The columns of one row for each group, with their expressions. The `by` columns come first.",
    ),
    by,
  }),
  sort: step({
    sort: required(columns(), "Columns to order the rows by, with `-` for descending. Missing values come last."),
  }),
  head: step({ head: required(rows(), "How many of the first rows of each group to keep."), by }),
  tail: step({ tail: required(rows(), "How many of the last rows of each group to keep."), by }),
  longer: step({
    longer: required(
      either(
        [
          columns(),
          object("all the other columns", { except: required(columns(), "The columns that stay as they are.") }),
        ],
        {
          expected: "a list of columns, or `{except: [...]}`",
          example: "[before, after]",
        },
      ),
      "Columns that become rows: each row gives one for each of them.",
    ),
    names: optional(string(), "The new column that holds their names. Default: `name`."),
    values: optional(string(), "The new column that holds their cells. Default: `value`."),
  }),
  wider: step({
    wider: required(string(), "A column whose values become columns. Rows that agree in all the others become one."),
    values: required(string(), "The column that fills the new ones."),
  }),
  join: step({
    join: required(string(), "The name of another source, whose columns are added to the rows that match."),
    by: required(
      either([columns(), names("{id: subject}")], {
        expected: "a column, a list of them, or a mapping",
        example: "id",
      }),
      "The columns that must match, or a mapping from their names here to those in the other source.",
    ),
    how: optional(
      choice("left", "inner", "outer"),
      "Which rows with no partner to keep: those of this table, none, or those of both. Default: `left`, with a warning if there are any.",
    ),
    many: optional(boolean(), "Whether a row may have several partners, and be repeated for each. Default: `false`."),
  }),
  append: step({
    append: required(string(), "The name of another source, whose rows are added. Columns join by name."),
  }),
  rename: step({ rename: required(names("{old: new}"), "Columns, with their new names.") }),
  explode: step({
    explode: required(columns(), "A column whose cells hold lists, or several side by side. Each item gets a row."),
  }),
  resample: step({
    resample: required(
      string(),
      "A column of numbers or dates. The rows are replaced by samples at its multiples of `every`; none are combined.",
    ),
    every: required(number(), "The distance between the new rows: a number, or for dates a period such as `month`."),
    method: optional(
      choice("linear", "previous"),
      "Whether values between two rows are interpolated, or are those of the row before. Default: `linear`.",
    ),
    maxGap: optional(
      number(),
      "The longest stretch with no rows that is filled, written as `every` is. In a longer one, the new rows have no values.",
    ),
    by,
  }),
  correlate: step({
    correlate: required(
      list(string(), { minItems: 2, expected: "a list of two or more columns", example: "[a, b, c]" }),
      "Columns of numbers. Each pair gives a row, with their names as `x` and `y` and their correlation as `r`.",
    ),
    method: optional(choice("pearson", "spearman"), "Whether values or ranks are correlated. Default: `pearson`."),
  }),
  fit: step({
    fit: required(
      object("a fit", {
        x: optional(
          essential(expression()),
          "A column or an expression: the model's `x`. Default: the row number, from 0.",
        ),
        y: required(expression(), "A column or an expression: the values to fit."),
        yError: optional(
          essential(expression()),
          "The uncertainty of each value; a row counts by one over its square. Default: all count alike.",
        ),
        ...modelKeys,
        confidence: optional(
          confidenceLevel(),
          "The level of a confidence band, such as 0.95, whose edges are `fitted_low` and `fitted_high`. Default: none.",
        ),
        prediction: optional(
          confidenceLevel(),
          "The level of a band for new points, whose edges are `prediction_low` and `prediction_high`. Default: none.",
        ),
      }),
      "A model to fit. Adds `fitted`, `residual`, and each parameter with its error, as `k` and `k_error`.",
    ),
    by,
  }),
};

const anyStep = named("step", either(Object.values(STEPS), { expected: "a step", example: "{filter: dose > 0}" }));

export const steps = essential(list(anyStep, { expected: "a list of steps", example: "[{filter: dose > 0}]" }));

export type StepName = keyof typeof STEPS;
export type StepSpecOf<Name extends StepName> = Static<(typeof STEPS)[Name]>;
export type StepSpec = { [Name in StepName]: StepSpecOf<Name> }[StepName];
export type FitSpec = StepSpecOf<"fit">["fit"];
