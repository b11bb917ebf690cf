import type { LayerSpec } from "@plotwright/schema/internal";
import {
  arrowType,
  bandType,
  ellipseType,
  imageType,
  rectType,
  ruleType,
  textType,
} from "./families/annotation/index.ts";
import { areaType } from "./families/area/index.ts";
import { barType } from "./families/bar/index.ts";
import { compareType } from "./families/compare/index.ts";
import { functionType, parametricType } from "./families/curve/index.ts";
import { boxType, violinType } from "./families/distribution/index.ts";
import { slopefieldType, vectorfieldType } from "./families/field/index.ts";
import { fitType } from "./families/fit/index.ts";
import { contourType, heatmapType } from "./families/grid/index.ts";
import { histogramType } from "./families/histogram/index.ts";
import { implicitType, regionType } from "./families/locus/index.ts";
import { polygonType } from "./families/polygon/index.ts";
import { pieType, radarType } from "./families/round/index.ts";
import { candlestickType, hiloType } from "./families/span/index.ts";
import {
  densityType,
  ecdfType,
  hexbinType,
  qqType,
  rocType,
  rugType,
  smoothType,
  survivalType,
} from "./families/statistic/index.ts";
import { stemType } from "./families/stem/index.ts";
import { surfaceType } from "./families/surface/index.ts";
import { lineType, pointsType } from "./families/trace/index.ts";
import { vectorsType } from "./families/vectors/index.ts";
import type { Definition, DefinitionOf } from "./model/definition.ts";
import type { Coordinates } from "./model/layer.ts";

const TYPES: { [Type in LayerSpec["type"]]: DefinitionOf<Type> } = {
  function: functionType,
  parametric: parametricType,
  area: areaType,
  implicit: implicitType,
  region: regionType,
  slopefield: slopefieldType,
  vectorfield: vectorfieldType,
  vectors: vectorsType,
  line: lineType,
  points: pointsType,
  bar: barType,
  stem: stemType,
  hilo: hiloType,
  candlestick: candlestickType,
  polygon: polygonType,
  pie: pieType,
  radar: radarType,
  histogram: histogramType,
  box: boxType,
  violin: violinType,
  fit: fitType,
  density: densityType,
  ecdf: ecdfType,
  hexbin: hexbinType,
  smooth: smoothType,
  qq: qqType,
  roc: rocType,
  survival: survivalType,
  compare: compareType,
  rug: rugType,
  heatmap: heatmapType,
  contour: contourType,
  surface: surfaceType,
  text: textType,
  arrow: arrowType,
  rule: ruleType,
  band: bandType,
  rect: rectType,
  ellipse: ellipseType,
  image: imageType,
};

export const definitionOf = ({ type }: Pick<LayerSpec, "type">) => TYPES[type] as Definition;

/** The coordinates that a layer is written in. An annotation takes those of its panel. */
export function coordinatesOf(spec: LayerSpec): Coordinates | undefined {
  const { chart, coordinates } = definitionOf(spec);
  if (!chart) return undefined;
  return coordinates?.(spec) ?? ("z" in spec ? "3d" : "r" in spec ? "polar" : "cartesian");
}
