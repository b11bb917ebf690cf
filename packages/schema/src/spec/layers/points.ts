import { choice, either, essential, list, named, object, oneOrMany, optional, schema } from "../combinators.ts";
import { channel, integer, literalNumber } from "../values.ts";
import { heightKeys, layer, pointKeys, pointMarker } from "./common.ts";
import { eachKeys } from "./table.ts";

/** What `line` and `points` have beyond other layers that place a point for each row. */
export const traceKeys = {
  ...eachKeys,
  ...heightKeys,
  complex: optional(
    essential(channel()),
    "Instead of `x` and `y`: complex numbers such as `1+2i`, as a list, a column or an expression over columns.",
  ),
  highlight: optional(
    named(
      "highlight",
      either([schema<string>({ type: "string", read: "expression" }), integer(), list(integer())], {
        expected: "a condition, or the numbers of rows",
        example: "mass > 6000",
      }),
    ),
    "Points that stand out, and alone take `text`: a condition, or rows counted from 0 (-1 is the last). Default: none.",
  ),
  dropLines: optional(
    named("dropLines", oneOrMany(choice("bottom", "left", "top", "right"))),
    "The sides of the frame that a dashed line runs to from each point, or from each that has a `highlight`. Default: none.",
  ),
};

const share = literalNumber({ minimum: 0, maximum: 1 });

export const pointsLayer = layer("points", "Draws a symbol at each data point.", {
  ...pointKeys,
  ...traceKeys,
  marker: optional(pointMarker, "The symbol: a shape's name, a character, or a mapping. Default: the theme's."),
  jitter: optional(
    either(
      [
        choice(true, false, "swarm"),
        share,
        object("a jitter", {
          x: optional(share, "The width of the spread along `x`. Default: 0."),
          y: optional(share, "The width of the spread along `y`. Default: 0."),
        }),
      ],
      { expected: "`true`, `swarm`, a width or `{x, y}`", example: "0.4" },
    ),
    "Spreads points that would coincide, the same way on every run. A width is a share of the least step between values, such as from one category to the next; `true` is 0.5. `swarm` packs them so that none overlap. Default: none.",
  ),
});
