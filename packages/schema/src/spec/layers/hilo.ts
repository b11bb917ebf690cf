import { optional, required } from "../combinators.ts";
import { channel, literalNumber } from "../values.ts";
import { layer, pointKeys } from "./common.ts";
import { byKeys, dataKeys, sortKeys } from "./table.ts";

/** The keys of layers that draw a span of values for each row. */
export const spanKeys = {
  ...dataKeys,
  ...byKeys,
  ...sortKeys,
  x: pointKeys.x,
  y: optional(channel(), "Instead of `x`: the positions up the side, which lays the marks flat."),
  low: required(channel(), "The lowest value of each row."),
  high: required(channel(), "The highest value of each row."),
  barWidth: optional(
    literalNumber({ exclusiveMinimum: 0, maximum: 1 }),
    "The width of each mark, as a share of the least distance between two. Default: 0.7.",
  ),
};

export const hiloLayer = layer("hilo", "Draws a line from each row's low to its high.", {
  ...spanKeys,
  open: optional(channel(), "The first value of each row, as a tick before its line. Default: none."),
  close: optional(channel(), "The last value of each row, as a tick after its line. Default: none."),
});
