import type { Static, TSchema } from "@sinclair/typebox";
import type { Rule } from "../../rule.ts";
import { choice, essential, named, object, optional, pair, schema, shorthand } from "../combinators.ts";
import { layerData } from "../data.ts";
import { boolean, number, size } from "../values.ts";
import { byKeys, dataKeys } from "./table.ts";

export const position = essential(
  named("position", pair(number(), { expected: "a list of two values, x and y", example: "[1, 0.5]" })),
);

/** x and y, and in a 3D panel z. */
export function pairOrTriple<T extends TSchema>(item: T, rule: Rule = {}) {
  type Item = Static<T>;
  return schema<[Item, Item] | [Item, Item, Item]>({
    type: "array",
    items: item as Rule,
    minItems: 2,
    maxItems: 3,
    ...rule,
  });
}

export const place = essential(
  named("place", pairOrTriple(number(), { expected: "a list of x and y, and in 3D z", example: "[1, 0.5]" })),
);

export const anchor = named(
  "anchor",
  choice("center", "left", "right", "top", "bottom", "top-left", "top-right", "bottom-left", "bottom-right"),
);

export const head = named(
  "head",
  shorthand(
    "shape",
    object("an arrow's head", {
      shape: optional(choice("arrow", "triangle", "open", "bar", "dot"), "The head's form. Default: `arrow`."),
      size: optional(size(), "The head's length. Default: to suit the line's width."),
    }),
    { expected: "a head's name or a mapping", example: "arrow" },
  ),
);

/** The keys of every annotation. */
export const spaceKeys = {
  space: optional(
    essential(choice("data", "panel", "figure")),
    "What positions are measured in: the axes' values, or fractions or lengths from the bottom left of the `panel`'s frame or of the `figure`. Default: `data`.",
  ),
  clip: optional(
    boolean(),
    "Whether what lies outside the frame is hidden. Default: `true` in data space, else `false`.",
  ),
};

/** With any of these, an annotation reads its positions and its text from a table. */
export const fromDataKeys = {
  ...dataKeys,
  ...byKeys,
  data: optional(
    essential(layerData),
    "A table for positions and `{expression}` in the text: a source's name, a file's path, or a source. A summary gives a mark for each series, and a column one for each row. Default: none, or with `steps`, `filter` or `by` the figure's only source.",
  ),
};
