import { choice, optional } from "../combinators.ts";
import { boolean } from "../values.ts";
import { layer } from "./common.ts";
import { gridKeys, valueFormat } from "./grid.ts";

export const heatmapLayer = layer("heatmap", "Colours the plane by a value.", {
  ...gridKeys,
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
