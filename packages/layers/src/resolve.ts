import type { LayerSpec } from "@plotwright/schema";
import type { Coordinates, Layer, LayerContext } from "./layer.ts";
import { resolveArea } from "./types/area.ts";
import { resolveArrow } from "./types/arrow.ts";
import { resolveBand } from "./types/band.ts";
import { resolveBar } from "./types/bar.ts";
import { resolveBox } from "./types/box.ts";
import { resolveCandlestick } from "./types/candlestick.ts";
import { resolveContour } from "./types/contour.ts";
import { resolveEllipse } from "./types/ellipse.ts";
import { resolveFit } from "./types/fit.ts";
import { resolveFunction } from "./types/function.ts";
import { resolveHeatmap } from "./types/heatmap.ts";
import { resolveHilo } from "./types/hilo.ts";
import { resolveHistogram } from "./types/histogram.ts";
import { resolveImage } from "./types/image.ts";
import { resolveImplicit } from "./types/implicit.ts";
import { resolveLine, resolvePoints } from "./types/line.ts";
import { resolveParametric } from "./types/parametric.ts";
import { resolvePie } from "./types/pie.ts";
import { resolvePolygon } from "./types/polygon.ts";
import { resolveRadar } from "./types/radar.ts";
import { resolveRect } from "./types/rect.ts";
import { resolveRegion } from "./types/region.ts";
import { resolveRule } from "./types/rule.ts";
import { resolveSlopefield } from "./types/slopefield.ts";
import { resolveStem } from "./types/stem.ts";
import { resolveText } from "./types/text.ts";
import { resolveVectorfield } from "./types/vectorfield.ts";
import { resolveViolin } from "./types/violin.ts";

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
  bar: resolveBar,
  stem: resolveStem,
  hilo: resolveHilo,
  candlestick: resolveCandlestick,
  polygon: resolvePolygon,
  pie: resolvePie,
  radar: resolveRadar,
  histogram: resolveHistogram,
  box: resolveBox,
  violin: resolveViolin,
  fit: resolveFit,
  heatmap: resolveHeatmap,
  contour: resolveContour,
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
  return "r" in spec || spec.type === "radar" ? "polar" : "cartesian";
}
