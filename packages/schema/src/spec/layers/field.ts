import { either, list, named, object, optional, pair, required } from "../combinators.ts";
import { boolean, color, expression, integer, length, number, text } from "../values.ts";
import { dashKeys } from "./common.ts";

const count = () => integer({ minimum: 1 });

const solution = named(
  "solution",
  object("a solution", {
    from: required(
      pair(number(), { expected: "a point, as `[x, y]`", example: "[0, 1]" }),
      "The point it starts from.",
    ),
    step: optional(number(), "A fixed step for the classic Runge-Kutta method, in x or in time. Default: adaptive."),
    duration: optional(
      number(),
      "In a slope field, how far it reaches along x to each side. In a vector field, how long it runs; negative goes back. Default: as far as there is something to show.",
    ),
    label: optional(text(), "Its name in the legend. Default: none."),
    color: optional(color(), "Its colour. Default: the next of the palette; solutions with no label share one."),
    lineWidth: optional(length(), "The thickness of its line, as a length. Default: the theme's."),
    ...dashKeys,
  }),
);

export const streamlines = optional(
  named(
    "streamlines",
    either([
      boolean(),
      object("streamlines", {
        spacing: optional(
          length(),
          "How far apart they start, as a length on the page. Default: what suits the panel.",
        ),
      }),
    ]),
  ),
  "Draws evenly spaced lines along the flow, in place of arrows: `true`, or `{spacing}`. Default: `false`.",
);

/** The keys that slope fields and vector fields share. */
export const fieldKeys = {
  samples: optional(
    named(
      "fieldSamples",
      either([count(), pair(count())], { expected: "a count, or a list of two for x and y", example: "20" }),
    ),
    "The number of marks along each axis, or `[along x, along y]`. Default: evenly spaced on the page.",
  ),
  colorBy: optional(
    expression(),
    "Colours the marks by `magnitude`, or by an expression of `x` and `y`. Default: one colour.",
  ),
  solutions: optional(
    list(solution, { expected: "a list of solutions", example: "[{from: [0, 1]}]" }),
    "Curves that follow the field. Default: none.",
  ),
};
