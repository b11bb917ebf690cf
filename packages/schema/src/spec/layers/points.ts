import { optional } from "../combinators.ts";
import { layer, marker, pointKeys } from "./common.ts";

export const pointsLayer = layer("points", "Draws a symbol at each data point.", {
  ...pointKeys,
  marker: optional(marker, "The symbol: a shape's name, or `{shape, size, fill}`. Default: the theme's."),
});
