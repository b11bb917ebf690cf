import { optional, required } from "../combinators.ts";
import { expression } from "../values.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { curveKeys } from "./function.ts";

export const regionLayer = layer("region", "Shades the points that satisfy a condition.", {
  where: required(
    expression(),
    "Comparisons in `x` and `y`, joined by `and`, `or` and `not`, such as `y < x^2 and y > 0`.",
  ),
  for: curveKeys.for,
  ...fillKeys,
  dash: optional(
    dashKeys.dash,
    "The outline's pattern: a name, or the lengths of dashes and gaps in turn. Default: `dashed` where the inequality is strict, else `solid`.",
  ),
});
