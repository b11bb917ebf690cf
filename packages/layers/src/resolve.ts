import type { LayerSpec } from "@plotwright/schema";
import type { Coordinates, Layer, LayerContext } from "./layer.ts";
import { resolveArea } from "./types/area.ts";
import { resolveFunction } from "./types/function.ts";
import { resolveImplicit } from "./types/implicit.ts";
import { resolveLine, resolvePoints } from "./types/line.ts";
import { resolveParametric } from "./types/parametric.ts";
import { resolveRegion } from "./types/region.ts";
import { resolveSlopefield } from "./types/slopefield.ts";
import { resolveVectorfield } from "./types/vectorfield.ts";

type Resolver<Spec> = (spec: Spec, context: LayerContext) => Layer | undefined;

const RESOLVERS: { [Spec in LayerSpec as Spec["type"]]: Resolver<Spec> } = {
  function: resolveFunction,
  parametric: resolveParametric,
  area: resolveArea,
  implicit: resolveImplicit,
  region: resolveRegion,
  slopefield: resolveSlopefield,
  vectorfield: resolveVectorfield,
  line: resolveLine,
  points: resolvePoints,
};

/** Undefined when the layer has an error, which has then been reported. */
export function resolveLayer(spec: LayerSpec, context: LayerContext): Layer | undefined {
  if (context.coordinates === "polar" && coordinatesOf(spec) !== "polar") {
    context.site.at("type").report({
      severity: "error",
      code: "wrong-coordinates",
      message: "This layer is given in x and y, but the panel is polar.",
      hint: "Give it `r` and `theta`, or use `coordinates: cartesian`, which draws polar layers too.",
    });
    return undefined;
  }
  return (RESOLVERS[spec.type] as Resolver<LayerSpec>)(spec, context);
}

/** The coordinates that a layer is written in. */
export function coordinatesOf(spec: LayerSpec): Coordinates {
  return "r" in spec ? "polar" : "cartesian";
}
