import { required } from "../combinators.ts";
import { expression } from "../values.ts";
import { dashKeys, layer } from "./common.ts";
import { curveKeys } from "./function.ts";

export const implicitLayer = layer("implicit", "Draws the points that satisfy an equation.", {
  equation: required(expression(), "An equation in `x` and `y`, such as `x^2 + y^2 = 1`. Without `=`, it means `= 0`."),
  for: curveKeys.for,
  ...dashKeys,
});
