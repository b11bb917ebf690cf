import type { LayerSpec } from "@plotwright/schema";
import type { Coordinates, Layer, LayerContext } from "./layer.ts";
import { resolveArea } from "./types/area.ts";
import { resolveArrow } from "./types/arrow.ts";
import { resolveBand } from "./types/band.ts";
import { resolveEllipse } from "./types/ellipse.ts";
import { resolveFunction } from "./types/function.ts";
import { resolveImage } from "./types/image.ts";
import { resolveImplicit } from "./types/implicit.ts";
import { resolveLine, resolvePoints } from "./types/line.ts";
import { resolveParametric } from "./types/parametric.ts";
import { resolveRect } from "./types/rect.ts";
import { resolveRegion } from "./types/region.ts";
import { resolveRule } from "./types/rule.ts";
import { resolveSlopefield } from "./types/slopefield.ts";
import { resolveText } from "./types/text.ts";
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
  text: resolveText,
  arrow: resolveArrow,
  rule: resolveRule,
  band: resolveBand,
  rect: resolveRect,
  ellipse: resolveEllipse,
  image: resolveImage,
};

/** Undefined when the layer has an error, which has then been reported. */
export function resolveLayer(spec: LayerSpec, context: LayerContext): Layer | undefined {
  if (context.coordinates === "polar" && coordinatesOf(spec) === "cartesian") {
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

const ANNOTATIONS: readonly LayerSpec["type"][] = ["text", "arrow", "rule", "band", "rect", "ellipse", "image"];

/** The coordinates that a layer is written in. An annotation takes those of its panel. */
export function coordinatesOf(spec: LayerSpec): Coordinates | undefined {
  if (ANNOTATIONS.includes(spec.type)) return undefined;
  return "r" in spec ? "polar" : "cartesian";
}
