import type { Static } from "@sinclair/typebox";
import { choice, list, named, object, oneOrMany, optional, required } from "./combinators.ts";
import { number, string } from "./values.ts";

const step = named(
  "step",
  object("a step", {
    resample: required(
      string(),
      "A column of numbers or dates. The rows are replaced by some at its multiples of `every`.",
    ),
    every: required(number(), "The distance between the new rows: a number, or for dates a period such as `month`."),
    method: optional(
      choice("linear", "previous"),
      "Whether values between two rows are interpolated, or are those of the row before. Default: `linear`.",
    ),
    by: optional(
      oneOrMany(string()),
      "Columns whose values make groups, each of which is taken apart. Default: all the rows.",
    ),
  }),
);

export const steps = list(step, { expected: "a list of steps", example: "[{resample: time, every: 10}]" });

export type StepSpec = Static<typeof step>;
