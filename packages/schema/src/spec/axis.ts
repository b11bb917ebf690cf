import type { Static } from "@sinclair/typebox";
import { choice, essential, named, object, optional } from "./combinators.ts";
import { boolean, interval, number, string, text } from "./values.ts";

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
      unit: optional(
        essential(string()),
        "The unit of the values, such as `cm` or `m/s^2`. The label shows it. Default: that of `range`, else that of the first function.",
      ),
      reverse: optional(boolean(), "Whether values grow leftwards or downwards. Default: `false`."),
      grid: optional(
        grid(),
        "Grid lines at this axis's ticks; `minor` draws them at the minor ticks too. Default: the panel's `grid`.",
      ),
    },
    { example: "{label: Time, range: [0, 10]}" },
  ),
);

export const angleAxis = named(
  "angleAxis",
  object(
    "the angle axis",
    {
      range: optional(
        interval(),
        "The part of a turn to show, such as `[0 deg, 180 deg]`. Default: a full turn from 0.",
      ),
      scale: optional(
        choice("linear", "pi"),
        "`linear` labels the angles in degrees, and `pi` in multiples of π. Default: `linear`.",
      ),
      rotation: optional(
        number(),
        "Where the angle 0 points, anticlockwise from the right: `90 deg` is up. Default: 0.",
      ),
      direction: optional(
        choice("anticlockwise", "clockwise"),
        "The way in which angles grow. Default: `anticlockwise`.",
      ),
      label: optional(text(), "The text under the plot. Default: none."),
      grid: optional(
        grid(),
        "Spokes at the ticks; `minor` draws them between the ticks too. Default: the panel's `grid`.",
      ),
    },
    { example: "{range: [0 deg, 180 deg]}" },
  ),
);

export type AxisSpec = Static<typeof axis>;
