import { choice, either, essential, named, object, oneOrMany, optional, required } from "../combinators.ts";
import { boolean, channel, integer, number, string } from "../values.ts";
import { baseKeys, dashKeys, errorBar, heightKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { tableKeys } from "./table.ts";

const centered = object("a centred stack", {
  center: required(
    oneOrMany(string(), { expected: "the name of a series, or of two", example: "Neutral" }),
    "The series whose middle lies at 0, or two that meet there.",
  ),
});

export const stackKeys = {
  stack: optional(
    essential(
      named(
        "stack",
        either([choice(true, false, "percent", "center"), centered], {
          expected: "`true`, `percent`, `center` or `{center: name}`",
          example: "true",
        }),
      ),
    ),
    "Piles the series on each other, negative values downwards. `percent` scales each pile to 100; `center` puts its middle at 0, and `{center: Neutral}` that of one series. Default: `false`.",
  ),
};

const valueLabels = object("value labels", {
  from: optional(
    channel(),
    "What the labels say: a column's name, an expression or a list. Default: the bars' values.",
  ),
  format: optional(
    string(),
    "How numbers are written, such as `.1f`, `+.0%` or `$,d`. Default: as briefly as is fair.",
  ),
  decimals: optional(integer({ minimum: 0, maximum: 20 }), "The digits after the point. Default: those of `format`."),
  prefix: optional(string(), "Text before each label. Default: none."),
  suffix: optional(string(), "Text after each label. Default: none, or `%` in a percent stack."),
  position: optional(
    choice("outside", "inside", "center"),
    "Beyond the bar's end, just within it, or in its middle. Default: `outside`, and `center` in a stack.",
  ),
});

export const barLayer = layer("bar", "Draws a bar for each row: alone, in groups or in stacks.", {
  ...tableKeys,
  x: optional(
    essential(channel()),
    "Where the bars stand: names, numbers or dates. With names in `y`, their lengths. Default: the row number, from 0.",
  ),
  y: optional(
    essential(channel()),
    "The bars' heights; a list of column names gives a series for each. Names here make horizontal bars.",
  ),
  y0: optional(essential(channel()), "Where each bar starts, for floating bars. Default: 0."),
  x0: optional(essential(channel()), "Instead of `y0`, when the names are in `y`. Default: 0."),
  theta: optional(essential(channel()), "Instead of `x`: the angles of wedges."),
  r: optional(essential(channel()), "Instead of `y`: the radii of wedges."),
  ...heightKeys,
  ...baseKeys,
  ...stackKeys,
  barWidth: optional(
    either([number(), object("a bar's width", { span: required(number(), "The width in the axis's own units.") })], {
      expected: "a share from 0 to 1, a quantity such as `20 day`, or `{span}`",
      example: "0.6",
    }),
    "The width of a bar or group: a share of the least spacing, a quantity such as `20 day`, or `{span: 5}` in axis units. Default: 0.8.",
  ),
  overlap: optional(
    boolean(),
    "Draws the series over each other and over other bar layers, rather than beside them. Default: `false`.",
  ),
  text: optional(
    either([boolean(), channel(), valueLabels], {
      expected: "`true`, a column's name, a list, a format or a mapping",
      example: "true",
    }),
    "A label on each bar: `true` for its value, a channel, a format such as `.1f`, or a mapping. Default: none.",
  ),
  colorBy: optional(channel(), "Values that colour each bar, through the panel's `colorScale`. Default: none."),
  yError: optional(
    errorBar,
    "Error bars: their reach to each side, `{low, high}`, or their ends as `{from, to}`. Default: none.",
  ),
  xError: optional(errorBar, "Instead of `yError`, when the names are in `y`. Default: none."),
  ...fillKeys,
  ...dashKeys,
});
