import { choice, essential, optional, required } from "../combinators.ts";
import { channel } from "../values.ts";
import { dashKeys, layer, marker } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { eachKeys, tableKeys } from "./table.ts";

export const radarLayer = layer("radar", "Joins a value on each category's spoke, clockwise from the top.", {
  ...tableKeys,
  ...eachKeys,
  category: required(channel(), "The name of each spoke: a column's name or a list."),
  value: optional(
    essential(channel()),
    "The distance along each spoke. A list of column names gives a series for each. Not needed with `aggregate: count`.",
  ),
  grid: optional(choice("web", "round"), "The shape of the panel's rings. Default: `web`."),
  marker: optional(marker, "A symbol at each value: a shape's name, or `{shape, size, fill}`. Default: none."),
  ...fillKeys,
  ...dashKeys,
});
