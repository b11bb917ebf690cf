import type { Static } from "@sinclair/typebox";
import { choice, either, essential, list, named, object, optional, shorthand } from "./combinators.ts";
import { dash } from "./layers/common.ts";
import { ticks } from "./ticks.ts";
import { boolean, color, expression, interval, length, literalNumber, number, string, text } from "./values.ts";

export const grid = named(
  "grid",
  either(
    [
      choice(true, false, "minor"),
      object("a grid's style", {
        minor: optional(boolean(), "Whether there are lines at the minor ticks too. Default: `false`."),
        over: optional(boolean(), "Whether the lines lie over the data. Default: `false`."),
        color: optional(color(), "The colour of the lines. Default: the theme's."),
        lineWidth: optional(length(), "The thickness of the lines. Default: the theme's."),
        dash: optional(dash, "The pattern of the lines. Default: `solid`."),
      }),
    ],
    { expected: "`true`, `false`, `minor` or a style", example: "minor" },
  ),
);

export const frame = named(
  "frame",
  shorthand(
    "style",
    object("the frame", {
      style: optional(
        choice("open", "box", "offset", "none"),
        "`open` has a line for each axis, `box` all four sides, and `offset` lines set off from the data. Default: the theme's.",
      ),
      background: optional(color(), "The colour behind the data. Default: the theme's."),
      color: optional(color(), "The colour of the frame's lines. Default: the theme's."),
      lineWidth: optional(length(), "The thickness of the frame's lines. Default: the theme's."),
    }),
    { expected: "a style or a mapping", example: "box" },
  ),
);

const everyAxisKeys = {
  label: optional(text(), "The text beside the axis. Default: the name of the column plotted on it."),
  ticks: optional(ticks, "Where the ticks stand and how they are labelled. Default: round values, as many as fit."),
  grid: optional(
    grid,
    "Grid lines at this axis's ticks; `minor` draws them at the minor ticks too. Default: the panel's `grid`.",
  ),
  visible: optional(boolean(), "Whether the axis has a line, ticks and a label. Default: `true`."),
  color: optional(
    color(),
    "The colour of its line and text. Default: that of its series, if it is one of several y axes and has just one.",
  ),
  lineWidth: optional(length(), "The thickness of its line and tick marks. Default: that of the frame."),
};

const scaledAxisKeys = {
  range: optional(
    interval(),
    "The values at the two ends, as `[min, max]`. Each is a number, a constant expression such as `2*pi`, an ISO date, a category, or `auto` to fit the data. Default: `[auto, auto]`.",
  ),
  scale: optional(
    choice("linear", "log", "symlog", "logit", "probit", "pi", "db10", "db20", "time", "duration", "category"),
    "How values map to positions and labels. Default: `time` for dates, `category` for text, else `linear`.",
  ),
  unit: optional(
    essential(string()),
    "The unit of the values, such as `cm` or `m/s^2`. The label shows it. Default: that of `range`, else that of the first function.",
  ),
  threshold: optional(
    literalNumber({ exclusiveMinimum: 0 }),
    "On a `symlog` scale, the size of value below which it is linear. Default: 1.",
  ),
  group: optional(
    string(),
    "A name. Axes of one name, in any panels, share their range, scale and unit. Default: none.",
  ),
  ...everyAxisKeys,
};

export const axis = named(
  "axis",
  object(
    "an axis",
    {
      ...scaledAxisKeys,
      reverse: optional(boolean(), "Whether values grow leftwards or downwards. Default: `false`."),
      breaks: optional(
        list(interval(), { expected: "a list of ranges", example: "[[12, 900]]" }),
        "Stretches to cut out of the axis, each as `[from, to]`. Default: none.",
      ),
      position: optional(
        either([choice("left", "right", "top", "bottom", "origin"), number()]),
        "A side; or `origin`, or any value of the other axis, for it to pass through. Default: bottom and left, and the far side for a second axis.",
      ),
      labelAngle: optional(
        choice(0, 90, -90),
        "On an upright axis, how far its `label` is turned anticlockwise: 0 is level, and -90 reads downwards. Default: 90.",
      ),
      zeroLine: optional(boolean(), "Whether a line crosses the frame at this axis's 0. Default: `false`."),
      alignZero: optional(
        boolean(),
        "On a second axis, whether its 0 is level with the first axis's. Default: `false`.",
      ),
      from: optional(
        essential(expression()),
        "Makes a second axis another reading of the first, as a formula of `x` or `y`: `1.8*y + 32`. Default: none.",
      ),
      categories: optional(
        list(string(), { minItems: 1, expected: "a list of names", example: "[low, mid, high]" }),
        "The order of the categories; others follow as they come. Default: the order of the data.",
      ),
      timeZone: optional(
        string(),
        "The zone in which a time axis is labelled, and in which times placed on it without an offset are read, such as `Europe/Berlin`. Default: UTC.",
      ),
    },
    { example: "{label: Time, range: [0, 10]}" },
  ),
);

export const heightAxis = named(
  "heightAxis",
  object(
    "the z axis",
    { ...scaledAxisKeys, reverse: optional(boolean(), "Whether values grow downwards. Default: `false`.") },
    { example: "{range: [0, 10]}" },
  ),
);

export const radialAxis = named(
  "radialAxis",
  object("the radial axis", scaledAxisKeys, { example: "{range: [0, 10]}" }),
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
        choice("linear", "pi", "compass"),
        "`linear` labels the angles in degrees, and `pi` in multiples of π. `compass` runs clockwise from N at the top, and takes names such as `NNE` as angles. Default: `linear`.",
      ),
      rotation: optional(
        number(),
        "Where the angle 0 points, anticlockwise from the right: `90 deg` is up. Default: 0, or up on a `compass`.",
      ),
      direction: optional(
        choice("anticlockwise", "clockwise"),
        "The way in which angles grow. Default: `anticlockwise`, or `clockwise` on a `compass`.",
      ),
      ...everyAxisKeys,
    },
    { example: "{range: [0 deg, 180 deg]}" },
  ),
);

/** The keys of any axis, whose `scale` may be one that only angles have. */
export type AxisSpec = Omit<Static<typeof axis>, "scale"> &
  Pick<Static<typeof axis> | Static<typeof angleAxis>, "scale">;
export type GridSpec = Static<typeof grid>;
