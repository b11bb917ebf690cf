import type { Static } from "@sinclair/typebox";
import type { Rule } from "../../rule.ts";
import { named, schema } from "../combinators.ts";
import { areaLayer } from "./area.ts";
import { arrowLayer } from "./arrow.ts";
import { bandLayer } from "./band.ts";
import { barLayer } from "./bar.ts";
import { boxLayer } from "./box.ts";
import { candlestickLayer } from "./candlestick.ts";
import { contourLayer } from "./contour.ts";
import { ellipseLayer } from "./ellipse.ts";
import { fitLayer } from "./fit.ts";
import { functionLayer } from "./function.ts";
import { heatmapLayer } from "./heatmap.ts";
import { hiloLayer } from "./hilo.ts";
import { histogramLayer } from "./histogram.ts";
import { imageLayer } from "./image.ts";
import { implicitLayer } from "./implicit.ts";
import { lineLayer } from "./line.ts";
import { parametricLayer } from "./parametric.ts";
import { pieLayer } from "./pie.ts";
import { pointsLayer } from "./points.ts";
import { polygonLayer } from "./polygon.ts";
import { radarLayer } from "./radar.ts";
import { rectLayer } from "./rect.ts";
import { regionLayer } from "./region.ts";
import { ruleLayer } from "./rule.ts";
import { slopefieldLayer } from "./slopefield.ts";
import {
  compareLayer,
  densityLayer,
  ecdfLayer,
  hexbinLayer,
  qqLayer,
  rocLayer,
  rugLayer,
  smoothLayer,
  survivalLayer,
} from "./statistical.ts";
import { stemLayer } from "./stem.ts";
import { surfaceLayer } from "./surface.ts";
import { textLayer } from "./text.ts";
import { vectorfieldLayer } from "./vectorfield.ts";
import { vectorsLayer } from "./vectors.ts";
import { violinLayer } from "./violin.ts";

const LAYERS = {
  function: functionLayer,
  parametric: parametricLayer,
  area: areaLayer,
  implicit: implicitLayer,
  region: regionLayer,
  slopefield: slopefieldLayer,
  vectorfield: vectorfieldLayer,
  vectors: vectorsLayer,
  line: lineLayer,
  points: pointsLayer,
  bar: barLayer,
  stem: stemLayer,
  hilo: hiloLayer,
  candlestick: candlestickLayer,
  polygon: polygonLayer,
  pie: pieLayer,
  radar: radarLayer,
  histogram: histogramLayer,
  box: boxLayer,
  violin: violinLayer,
  fit: fitLayer,
  density: densityLayer,
  ecdf: ecdfLayer,
  hexbin: hexbinLayer,
  smooth: smoothLayer,
  qq: qqLayer,
  roc: rocLayer,
  survival: survivalLayer,
  compare: compareLayer,
  rug: rugLayer,
  heatmap: heatmapLayer,
  contour: contourLayer,
  surface: surfaceLayer,
  text: textLayer,
  arrow: arrowLayer,
  rule: ruleLayer,
  band: bandLayer,
  rect: rectLayer,
  ellipse: ellipseLayer,
  image: imageLayer,
};

export type LayerSpec = Static<(typeof LAYERS)[keyof typeof LAYERS]>;
export type LayerSpecOf<Type extends LayerSpec["type"]> = Extract<LayerSpec, { type: Type }>;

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
