import { essential, optional, required } from "../combinators.ts";
import { expression, interval } from "../values.ts";
import { dashKeys, fillKeys, layer } from "./common.ts";

export const areaLayer = layer("area", "Fills the space under a curve, or between two.", {
  y: required(expression(), "One edge, as an expression of `x`."),
  y0: optional(essential(expression()), "The other edge, as an expression of `x`. Default: 0."),
  domain: optional(
    interval(),
    "The values of `x` to fill, as `[from, to]`. Default: the range of the x axis, else `[-10, 10]`.",
  ),
  ...fillKeys,
  ...dashKeys,
});
