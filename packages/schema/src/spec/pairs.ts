import { axis } from "./axis.ts";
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
  shorthand,
} from "./combinators.ts";
import { anyLayer } from "./layers/index.ts";
import { boolean, channel, string } from "./values.ts";

const typesOn = (side: string) =>
  optional(oneOrMany(string()), `The types of those \`layers\` that are drawn ${side} the diagonal. Default: all.`);

const pairs = named(
  "pairs",
  shorthand(
    "columns",
    object("a matrix of pairs", {
      columns: required(
        list(string(), { minItems: 2, expected: "a list of two or more columns", example: "[mass, length, width]" }),
        "The columns, or expressions, that each get a row and a column of panels.",
      ),
      by: optional(channel(), "A column whose values each make a series, in every panel. Default: each layer's own."),
      corner: optional(boolean(), "Leaves out the panels above the diagonal. Default: `false`."),
      upper: typesOn("above"),
      lower: typesOn("below"),
      diagonal: optional(
        either([choice("histogram", "density", "box", "none"), anyLayer]),
        "What shows each column by itself: a type, or a layer with no `value`. Default: `histogram`.",
      ),
      axes: optional(
        record(axis, { expected: "a mapping from columns to axes", example: "{mass: {scale: log}}" }),
        "The axis of any of the `columns`, by its name. Default: `x` and `y`.",
      ),
    }),
    { expected: "a list of columns, or a mapping", example: "[mass, length, width]" },
  ),
);

/** The shorthands that expand to panels. */
export const expandingKeys = {
  pairs: optional(
    essential(pairs),
    "Plots each of some columns against each other. The `layers`, by default `points`, then take no `x` or `y`. Default: none.",
  ),
  marginals: optional(
    either([choice("histogram", "density", "box", "rug"), anyLayer]),
    "Shows how the layers' `x` and `y` are each distributed, above the frame and to its right: a type, or a layer with no `value`. Default: none.",
  ),
};
