import { named, optional, pair, schema } from "../combinators.ts";
import { type NumberSpec, text } from "../values.ts";
import { fromDataKeys, spaceKeys } from "./annotation.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";

const end = schema<NumberSpec | null>({ type: ["number", "string", "null"], expected: "a value or `auto`" });
const span = named("bandSpan", pair(end, { expected: "a list of two values, from and to", example: "[2, 5]" }));

export const bandLayer = layer(
  "band",
  "Shades a stretch of one axis.",
  {
    x: optional(span, "The values of x to shade, as `[from, to]`. An end that is `auto` or `null` runs to the frame."),
    y: optional(span, "Instead of `x`: the values of y."),
    theta: optional(span, "In a polar panel: the angles of a wedge."),
    r: optional(span, "In a polar panel: the radii of a ring."),
    text: optional(text(), "Words in the band. Default: none."),
    ...fillKeys,
    ...dashKeys,
    ...spaceKeys,
    ...fromDataKeys,
  },
  { exactlyOne: ["x", "y", "theta", "r"] },
);
