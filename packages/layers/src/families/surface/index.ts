import { RANGE_SEARCH } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { isOfFormula, sourceQuery } from "../grid/source.ts";
import { resolveSurface } from "./surface.ts";

export const surfaceType: DefinitionOf<"surface"> = {
  isContinuous: isOfFormula,
  query: (spec, context) => (spec.u || spec.v ? undefined : sourceQuery(spec, context)),
  resolve: resolveSurface,
  resolveInSpace: resolveSurface,
  chart: "surface plot",
  coordinates: () => "3d",
  isHeightField: (spec) => !("u" in spec),
  sideLimit: "surfaceSamples",
  effort: (_, samples) => ({ values: samples ? samples + RANGE_SEARCH : 60_000 }),
};
