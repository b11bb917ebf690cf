import type { Static } from "@sinclair/typebox";
import { object, optional, record } from "./combinators.ts";
import { dash, pointMarker } from "./layers/common.ts";
import { pattern } from "./layers/fill.ts";
import { color, text } from "./values.ts";

const look = object("a series' look", {
  color: optional(color(), "Its colour. Default: the next of the palette."),
  label: optional(text(), "What the legend calls it. Default: its name."),
  dash: optional(dash, "The pattern of its lines. Default: `solid`."),
  marker: optional(pointMarker, "Its symbol, in layers that draw symbols. Default: the next shape."),
  hatch: optional(pattern, "The pattern over its bars, boxes and areas. Default: none."),
});

export const seriesKeys = {
  series: optional(
    record(look, { expected: "a mapping from the names of series to their looks", example: "{WT: {color: gray}}" }),
    "How the series of each name looks, wherever a layer doesn't say. They come first, in this order. Default: none.",
  ),
};

export type SeriesLookSpec = Static<typeof look>;
