import { RANGE_SEARCH } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { planClusters } from "./cluster.ts";
import { resolveContour } from "./contour.ts";
import { resolveHeatmap } from "./heatmap.ts";
import { isOfFormula, sourceQuery } from "./source.ts";

const GRID = { values: 12_000, adapts: { least: 12_000, most: 100_000, steps: 2e8 } };
/** The values that find where one contour crosses the grid, for each sample along a side. */
const CROSSINGS = 25;
/** Of a contour layer that names no number. */
const USUAL_LEVELS = 12;

const OVER_PLANE = {
  isContinuous: isOfFormula,
  query: sourceQuery,
  insteadInSpace: "Use a `surface`, which can have contours on it or below it.",
  coordinates: () => "cartesian" as const,
  overPlane: true,
  sideLimit: "gridSamples",
} as const;

export const heatmapType: DefinitionOf<"heatmap"> = {
  ...OVER_PLANE,
  resolve: resolveHeatmap,
  reorders: planClusters,
  chart: "heat map",
  effort: (_, samples) => (samples ? { values: samples + RANGE_SEARCH } : GRID),
};

export const contourType: DefinitionOf<"contour"> = {
  ...OVER_PLANE,
  resolve: resolveContour,
  chart: "contour plot",
  ink: "ground",
  tracedAt: "lines",
  effort({ levels = USUAL_LEVELS }, samples) {
    const count = Array.isArray(levels) ? levels.length : levels;
    return samples ? { values: samples + RANGE_SEARCH + CROSSINGS * count * Math.sqrt(samples) } : GRID;
  },
};
