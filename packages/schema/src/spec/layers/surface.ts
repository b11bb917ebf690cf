import { choice, either, essential, list, named, object, optional, pair, trueForDefaults } from "../combinators.ts";
import { boolean, color, integer, interval, length, literalNumber, number } from "../values.ts";
import { layer } from "./common.ts";
import { gridKeys } from "./grid.ts";

const counts = (bounds: { minimum: number; maximum?: number }) =>
  either([integer(bounds), pair(integer(bounds))], {
    expected: "a count, or a list of two",
    example: "50",
  });

const strength = () => literalNumber({ minimum: 0, maximum: 2 });

const lamp = object("a light", {
  ambient: optional(
    strength(),
    "The brightness of a face in full shade. Default: 0.55, or 0.76 when coloured by value.",
  ),
  directional: optional(
    strength(),
    "What is added for a face turned to the light. Default: 0.68, or 0.33 when coloured by value.",
  ),
  azimuth: optional(
    number(),
    "Where the light comes from, in degrees to the right of the camera, or from the x axis towards y. Default: -45.",
  ),
  elevation: optional(number(), "The light's height, in degrees above the camera, or above the floor. Default: 30."),
  relativeTo: optional(choice("camera", "box"), "What the light's angles are measured from. Default: `camera`."),
});

const light = named("light", either([choice(false), trueForDefaults(lamp), lamp]));

const contours = object("a surface's contours", {
  levels: optional(
    either([integer({ minimum: 2, maximum: 256 }), list(number(), { minItems: 1, maxItems: 256 })], {
      expected: "a count or a list of values",
      example: "[0, 0.5, 1]",
    }),
    "The most bands that round heights may make, or the heights themselves. Default: those of a stepped `colorScale`, or 12.",
  ),
  on: optional(choice("surface", "floor", "both"), "Where the lines are drawn. Default: `surface`."),
  color: optional(
    color(),
    "The lines' colour. Default: dark or pale to suit the surface, and the surface's own on the floor.",
  ),
  lineWidth: optional(length(), "The lines' thickness. Default: the theme's."),
});

const { sort: _, ...sourceKeys } = gridKeys;

export const surfaceLayer = layer("surface", "Draws a surface in three dimensions.", {
  ...sourceKeys,
  u: optional(
    essential(interval()),
    "With `v`, makes `x`, `y` and `z` expressions of both: the values of `u`, as `[from, to]`.",
  ),
  v: optional(essential(interval()), "The values of the second parameter, as `[from, to]`."),
  samples: optional(
    counts({ minimum: 2 }),
    "The number of samples of a formula each way, or `[along x or u, along y or v]`. Default: up to about 150, as its bends need.",
  ),
  style: optional(choice("solid", "mesh", "wire"), "Faces, faces with lines, or lines alone. Default: `solid`."),
  meshLines: optional(
    counts({ minimum: 2, maximum: 500 }),
    "The most lines of a `mesh` or `wire` each way, or a list of two. They follow the samples. Default: 21 for a formula, or 31 as a wire; up to 31 for given samples, or all of up to 41.",
  ),
  hiddenLines: optional(boolean(), "Whether a `wire` surface also shows what lies behind it. Default: `false`."),
  lineColor: optional(color(), "The colour of the lines of a `mesh`. Default: dark, or pale on dark faces."),
  colorBy: optional(
    gridKeys.z,
    "What colours it through the panel's `colorScale`: `height`, `arg` for a complex formula, an expression, a column, or a list shaped like `z`. Default: `height`, but plain for a wire, a parametric surface or one of several.",
  ),
  light: optional(light, "The shading, or `false` for none. Default: a soft light from the camera's upper left."),
  contours: optional(
    either([choice(false), trueForDefaults(contours), contours]),
    "Lines of equal height, on the surface or the floor. Default: none.",
  ),
});
