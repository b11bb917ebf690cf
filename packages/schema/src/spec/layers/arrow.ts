import { choice, optional, required } from "../combinators.ts";
import { text } from "../values.ts";
import { fromDataKeys, head, place, spaceKeys } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";

export const arrowLayer = layer("arrow", "Draws a straight arrow.", {
  from: required(place, "Where it starts, as `[x, y]` or `[x, y, z]`."),
  to: required(place, "Where it ends, as `[x, y]` or `[x, y, z]`."),
  heads: optional(choice("end", "start", "both", "none"), "Which ends have a head. Default: `end`."),
  head: optional(head, "The look of the heads: a name, or `{shape, size}`. Default: `arrow`."),
  text: optional(text(), "Words at the tail or, with heads at both ends or neither, along the shaft. Default: none."),
  ...dashKeys,
  ...spaceKeys,
  ...fromDataKeys,
});
