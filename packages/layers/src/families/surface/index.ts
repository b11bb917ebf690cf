import { RANGE_SEARCH } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { resolveSurface } from "./surface.ts";

export const surfaceType: DefinitionOf<"surface"> = {
  resolve: resolveSurface,
  resolveInSpace: resolveSurface,
  chart: "surface plot",
  coordinates: () => "3d",
  sideLimit: "surfaceSamples",
  effort: (_, samples) => ({ values: samples ? samples + RANGE_SEARCH : 60_000 }),
};
