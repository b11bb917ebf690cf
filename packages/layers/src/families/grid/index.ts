import { RANGE_SEARCH } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { resolveContour } from "./contour.ts";
import { resolveHeatmap } from "./heatmap.ts";
import { isOfFormula, sourceQuery } from "./source.ts";

const GRID = { values: 12_000, adapts: { least: 12_000, most: 100_000, steps: 2e8 } };
/** The values that find where one contour crosses the grid, for each sample along a side. */
const CROSSINGS = 25;
/** Of a contour layer that names no number. */
const USUAL_LEVELS = 12;
const AS_SURFACE = "Use a `surface`, which can have contours on it or below it.";

export const heatmapType: DefinitionOf<"heatmap"> = {
  isContinuous: isOfFormula,
  query: sourceQuery,
  resolve: resolveHeatmap,
  insteadInSpace: AS_SURFACE,
  chart: "heat map",
  coordinates: () => "cartesian",
  overPlane: true,
  sideLimit: "gridSamples",
  effort: (_, samples) => (samples ? { values: samples + RANGE_SEARCH } : GRID),
};

export const contourType: DefinitionOf<"contour"> = {
  isContinuous: isOfFormula,
  query: sourceQuery,
  resolve: resolveContour,
  insteadInSpace: AS_SURFACE,
  chart: "contour plot",
  coordinates: () => "cartesian",
  overPlane: true,
  ink: "ground",
  sideLimit: "gridSamples",
  effort({ levels = USUAL_LEVELS }, samples) {
    const count = Array.isArray(levels) ? levels.length : levels;
    return samples ? { values: samples + RANGE_SEARCH + CROSSINGS * count * Math.sqrt(samples) } : GRID;
  },
};
