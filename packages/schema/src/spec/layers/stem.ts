import { essential, optional } from "../combinators.ts";
import { channel } from "../values.ts";
import { baseKeys, dashKeys, heightKeys, layer, marker, pointKeys } from "./common.ts";
import { tableKeys } from "./table.ts";

const { x, y, theta, r, xError, yError } = pointKeys;

export const stemLayer = layer("stem", "Draws a line from a baseline to each data point, with a marker at its end.", {
  ...tableKeys,
  ...{ x, y, theta, r, xError, yError },
  y0: optional(
    essential(channel()),
    "Where the stems start: a number or a channel. Default: 0, or a log axis's floor.",
  ),
  x0: optional(channel(), "Instead of `y0`, for stems that lie flat. Default: 0."),
  ...heightKeys,
  ...baseKeys,
  marker: optional(marker, "The symbol at each end: a shape's name, or `{shape, size, fill}`. Default: a circle."),
  ...dashKeys,
});
