import { essential, optional } from "../combinators.ts";
import { channel, interval } from "../values.ts";
import { stackKeys } from "./bar.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { curveKeys } from "./function.ts";
import { connectKeys } from "./line.ts";
import { eachKeys, tableKeys } from "./table.ts";

export const areaLayer = layer("area", "Fills the space under a curve or a series, or between two.", {
  ...tableKeys,
  ...eachKeys,
  x: optional(essential(channel()), "With data, the horizontal values. Default: the row number, from 0."),
  y: optional(
    essential(channel()),
    "One edge: an expression of `x` or, with data, a channel. A list of column names gives a series for each.",
  ),
  y0: optional(essential(channel()), "The other edge, given as `y` is. Default: 0."),
  x0: optional(channel(), "Instead of `y0`, for an area of data that lies along `y`. Default: 0."),
  ...stackKeys,
  ...connectKeys,
  domain: optional(
    interval(),
    "For expressions, the values of `x` to fill, as `[from, to]`. Default: the range of the x axis, else `[-10, 10]`.",
  ),
  for: optional(
    curveKeys.for,
    "For expressions, a family: an area for each value of a name, or for each combination of the values of several. Default: none.",
  ),
  ...fillKeys,
  ...dashKeys,
});
