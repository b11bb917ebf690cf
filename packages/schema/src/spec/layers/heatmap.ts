import { choice, either, object, optional, pair } from "../combinators.ts";
import { boolean, integer } from "../values.ts";
import { layer } from "./common.ts";
import { gridKeys, valueFormat } from "./grid.ts";
import { bins } from "./histogram.ts";

const count = () => integer({ minimum: 1 });

export const heatmapLayer = layer("heatmap", "Colours the plane by a value.", {
  ...gridKeys,
  bins: optional(
    either(
      [
        choice(true),
        count(),
        pair(count()),
        object("the bins of each axis", {
          x: optional(bins, "The bins along x, as for a histogram. Default: round edges."),
          y: optional(bins, "The bins along y, as for a histogram. Default: round edges."),
        }),
      ],
      { expected: "`true`, a count, a list of two, or `{x, y}`", example: "20" },
    ),
    "Counts the rows in rectangular bins of `x` and `y`, or combines their `z`: `true` for round edges, a count, `[across, up]`, or `{x, y}`. Default: none.",
  ),
  cluster: optional(
    choice("rows", "columns", "both"),
    "Orders the rows, the columns or both by average linkage on Euclidean distances, and draws their dendrograms. Default: none.",
  ),
  smooth: optional(
    boolean(),
    "Interpolates between cells. Default: only for an expression or scattered points without `samples`.",
  ),
  text: optional(
    valueFormat,
    "Writes each cell's value on it: `true`, or a d3-format specifier such as `.1f`. Default: `false`.",
  ),
});
