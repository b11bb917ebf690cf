import { optional, required } from "../combinators.ts";
import { length, text } from "../values.ts";
import { fromDataKeys, position, spaceKeys } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";

export const rectLayer = layer("rect", "Draws a rectangle.", {
  from: required(position, "One corner, as `[x, y]`."),
  to: required(position, "The opposite corner."),
  text: optional(text(), "Words in the rectangle. Default: none."),
  cornerRadius: optional(length(), "How much the corners are rounded, as a length. Default: 0."),
  ...fillKeys,
  ...dashKeys,
  ...spaceKeys,
  ...fromDataKeys,
});
