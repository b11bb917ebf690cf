import { optional } from "../combinators.ts";
import { dashKeys, layer, marker, pointKeys } from "./common.ts";

export const lineLayer = layer("line", "Joins data points in the order of their rows.", {
  ...pointKeys,
  marker: optional(marker, "A symbol at each point: a shape's name, or `{shape, size, fill}`. Default: none."),
  ...dashKeys,
});
