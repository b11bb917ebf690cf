import type { Static, TSchema } from "@sinclair/typebox";
import type { Rule } from "../rule.ts";
import { choice, named, object, optional, schema } from "./combinators.ts";
import { color, literalNumber, number } from "./values.ts";

const triple = <T extends TSchema>(item: T, example: string) =>
  schema<[Static<T>, Static<T>, Static<T>]>({
    type: "array",
    items: item as Rule,
    minItems: 3,
    maxItems: 3,
    expected: "a list of three values, for x, y and z",
    example,
  });

const plane = (which: string) =>
  optional(color(), `The colour of ${which}. Default: the frame's \`background\`, else the theme's.`);

export const view = named(
  "view",
  object(
    "the view",
    {
      azimuth: optional(
        number(),
        "Where the eye is round the z axis, from x towards y. A plain number is in degrees. Default: -60.",
      ),
      elevation: optional(number(), "The angle of the eye above the floor: 90 looks straight down. Default: 30."),
      roll: optional(number(), "The angle by which the picture is turned anticlockwise. Default: 0."),
      eye: optional(
        triple(number(), "[10, -10, 5]"),
        "Instead of `azimuth` and `elevation`: where the eye is, in axis values.",
      ),
      center: optional(
        triple(number(), "[0, 0, 0]"),
        "The point at which the `eye` looks, in axis values. Default: the middle of the box.",
      ),
      up: optional(
        triple(number(), "[0, 0, 1]"),
        "With `eye`, the direction that is up on the page. Default: up the box.",
      ),
      projection: optional(
        choice("orthographic", "perspective"),
        "Whether far things are smaller. Default: `perspective` with an `eye` or a `distance`, else `orthographic`.",
      ),
      distance: optional(
        literalNumber({ minimum: 0.6 }),
        "How far the eye is from the middle of the box, in diagonals of the box. The nearer, the stronger the perspective. Default: 2.5.",
      ),
      box: optional(
        triple(literalNumber({ exclusiveMinimum: 0 }), "[2, 1, 1]"),
        "The relative lengths of the box along x, y and z. Default: a square floor, and a height that suits the panel.",
      ),
      planes: optional(
        object(
          "the back planes",
          { xy: plane("the floor"), xz: plane("the wall along x"), yz: plane("the wall along y") },
          { example: "{xy: wheat}" },
        ),
        "The colours of the back planes, each by the axes that lie in it.",
      ),
    },
    { example: "{azimuth: -60, elevation: 30}" },
  ),
);
