import { essential, optional, required } from "../combinators.ts";
import { expression, interval } from "../values.ts";
import { layer } from "./common.ts";
import { curveKeys } from "./function.ts";

export const parametricLayer = layer("parametric", "Draws the path of a point as a parameter `t` runs.", {
  x: optional(essential(expression()), "The horizontal position, as an expression of `t`."),
  y: optional(essential(expression()), "The vertical position, as an expression of `t`."),
  z: optional(essential(expression()), "The height, as an expression of `t`. It makes the panel 3D. Default: none."),
  complex: optional(
    essential(expression()),
    "Instead of `x` and `y`: a complex expression of `t`, drawn with its real part across and its imaginary part up.",
  ),
  theta: optional(essential(expression()), "Instead of `x`: the polar angle, as an expression of `t`."),
  r: optional(essential(expression()), "Instead of `y`: the polar radius, as an expression of `t`."),
  t: required(interval(), "The values of the parameter, as `[from, to]`."),
  ...curveKeys,
});
