import { choice, either, essential, list, object, optional, required } from "../combinators.ts";
import { boolean, channel, integer, number } from "../values.ts";
import { dashKeys, layer } from "./common.ts";
import { valueKeys } from "./distribution.ts";
import { fillKeys } from "./fill.ts";
import { byKeys, dataKeys } from "./table.ts";

export const bins = either(
  [
    integer({ minimum: 1 }),
    choice("auto", "fd", "doane", "scott", "stone", "rice", "sturges", "sqrt"),
    list(number(), { minItems: 2, expected: "a list of two or more edges" }),
    object("bins of one width", {
      width: required(
        number(),
        "The width of a bin: in decades on a log axis, and for dates a period such as `month` or `2 weeks`.",
      ),
      start: optional(number(), "A value on which an edge falls. Default: 0, or the start of a calendar period."),
    }),
  ],
  { expected: "a count, a rule such as `auto` or `fd`, `{width}` or a list of edges", example: "20" },
);

export const histogramLayer = layer("histogram", "Counts values in bins.", {
  ...dataKeys,
  ...valueKeys,
  x: optional(essential(channel()), "A category for each value. Each makes a series, as with `by`. Default: none."),
  ...byKeys,
  bins: optional(
    bins,
    "A count, one of NumPy's rules, `{width}`, or a list of edges. Default: round edges, about as many as `auto` gives.",
  ),
  weight: optional(essential(channel()), "What each value counts for. Default: 1."),
  normalize: optional(
    choice("count", "density", "probability", "percent", true, false),
    "`density` (or `true`) makes the area 1; `probability` and `percent` make the heights sum to 1 and 100. Default: `count`.",
  ),
  cumulative: optional(boolean(), "Each bin also counts all those before it. Default: `false`."),
  stack: optional(
    choice(true, false, "percent"),
    "Piles the series up; `percent` shows their shares of each bin. Default: they overlap.",
  ),
  style: optional(
    choice("bars", "step"),
    "A bar for each bin, or one outline. Default: `step` where histograms overlap, else `bars`.",
  ),
  ...fillKeys,
  ...dashKeys,
});
