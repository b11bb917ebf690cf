import { optional, required } from "../combinators.ts";
import { channel, color } from "../values.ts";
import { layer } from "./common.ts";
import { spanKeys } from "./hilo.ts";

export const candlestickLayer = layer(
  "candlestick",
  "Draws a box from open to close, hollow when rising and solid when falling, with wicks to low and high.",
  {
    ...spanKeys,
    open: required(channel(), "The first value of each row."),
    close: required(channel(), "The last value of each row."),
    rising: optional(
      color(),
      "The colour where `close` is at least `open`. Default: `color`, else the palette's third.",
    ),
    falling: optional(
      color(),
      "The colour where `close` is below `open`. Default: `color`, else the palette's second.",
    ),
  },
);
