import type { Static } from "@sinclair/typebox";
import { choice, named, object, optional } from "./combinators.ts";
import { boolean, interval, text } from "./values.ts";

export const grid = () => choice(true, false, "minor");

export const axis = named(
  "axis",
  object(
    "an axis",
    {
      range: optional(
        interval(),
        "The values at the two ends, as `[min, max]`. Each is a number, a constant expression such as `2*pi`, an ISO date, or `auto` to fit the data. Default: `[auto, auto]`.",
      ),
      scale: optional(
        choice("linear", "log", "time"),
        "How values map to positions. Default: `time` for dates, else `linear`.",
      ),
      label: optional(text(), "The text beside the axis. Default: the name of the column plotted on it."),
      reverse: optional(boolean(), "Whether values grow leftwards or downwards. Default: `false`."),
      grid: optional(
        grid(),
        "Grid lines at this axis's ticks; `minor` draws them at the minor ticks too. Default: the panel's `grid`.",
      ),
    },
    { example: "{label: Time, range: [0, 10]}" },
  ),
);

export type AxisSpec = Static<typeof axis>;
