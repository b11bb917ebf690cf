import type { LayerSpec } from "@plotwright/schema/internal";
import { WIND_ROSE_HINT } from "@plotwright/schema/internal";
import type { Coordinates, Layer, LayerContext } from "./layer.ts";
import { refuseHeightKeys, resolveInSpace } from "./space/resolve.ts";
import { fail } from "./table/problems.ts";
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
import { resolveSurface } from "./types/surface.ts";
import { resolveText } from "./types/text.ts";
import { resolveVectorfield } from "./types/vectorfield.ts";
import { resolveVectors } from "./types/vectors.ts";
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
  vectors: resolveVectors,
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
  surface: resolveSurface,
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
  if (context.coordinates !== "3d" && coordinatesOf(spec) === "3d") {
    const message = `This layer has three dimensions, but the panel is ${context.coordinates}.`;
    return fail(
      context.site.at("type"),
      "wrong-coordinates",
      message,
      "Leave `coordinates` out, or give the layer a panel of its own.",
    );
  }
  if (context.coordinates !== "3d" && refuseHeightKeys(spec, context)) return undefined;
  const isOnPage = "space" in spec && spec.space !== undefined && spec.space !== "data";
  if (context.coordinates === "3d" && spec.type !== "surface" && !isOnPage) return resolveInSpace(spec, context);
  if (context.coordinates === "polar" && coordinatesOf(spec) === "cartesian") {
    return fail(context.site.at("type"), "wrong-coordinates", ...whyNotPolar(spec));
  }
  return (RESOLVERS[spec.type] as Resolver<LayerSpec>)(spec, context);
}

const POLAR_TYPES: readonly LayerSpec["type"][] = [
  "function",
  "parametric",
  "line",
  "points",
  "bar",
  "stem",
  "polygon",
];

function whyNotPolar({ type }: LayerSpec): [message: string, hint: string] {
  const cartesian = "use `coordinates: cartesian`, which draws polar layers too.";
  if (POLAR_TYPES.includes(type)) {
    const keys = type === "function" ? "`r` as a formula of `theta`" : "`r` and `theta`";
    return ["This layer is given in x and y, but the panel is polar.", `Give it ${keys}, or ${cartesian}`];
  }
  return [
    `\`${type}\` layers can't be drawn in a polar panel.`,
    type === "histogram" ? WIND_ROSE_HINT : `Give it a panel of its own, or ${cartesian}`,
  ];
}

const ANNOTATIONS: readonly LayerSpec["type"][] = ["text", "arrow", "rule", "band", "rect", "ellipse", "image"];

/** The coordinates that a layer is written in. An annotation takes those of its panel. */
export function coordinatesOf(spec: LayerSpec): Coordinates | undefined {
  if (ANNOTATIONS.includes(spec.type)) return undefined;
  if (spec.type === "surface" || ("z" in spec && spec.type !== "heatmap" && spec.type !== "contour")) return "3d";
  if (
    "points" in spec &&
    Array.isArray(spec.points) &&
    spec.points.some((point) => Array.isArray(point) && point.length > 2)
  )
    return "3d";
  // Wedges that count rows need no radius.
  const isWedges = spec.type === "bar" && spec.theta !== undefined;
  return "r" in spec || isWedges || spec.type === "radar" ? "polar" : "cartesian";
}
