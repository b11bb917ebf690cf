import type { Static } from "@sinclair/typebox";
import type { Rule } from "../../rule.ts";
import { named, schema } from "../combinators.ts";
import { functionLayer } from "./function.ts";
import { lineLayer } from "./line.ts";
import { pointsLayer } from "./points.ts";

const LAYERS = {
  function: functionLayer,
  line: lineLayer,
  points: pointsLayer,
};

export type LayerSpec = Static<(typeof LAYERS)[keyof typeof LAYERS]>;
export type FunctionLayerSpec = Static<typeof functionLayer>;
export type LineLayerSpec = Static<typeof lineLayer>;
export type PointsLayerSpec = Static<typeof pointsLayer>;

/** `undefined` stands for a layer with a reported fault, so that the others keep their indexes. */
export const anyLayer = named(
  "layer",
  schema<LayerSpec | undefined>({
    type: "object",
    variants: LAYERS as Record<string, Rule>,
    expected: "a mapping with a `type`",
    example: "{type: function, y: sin(x)}",
  }),
);
