import type { DefinitionOf } from "../../model/definition.ts";
import { densityQuery, resolveDensity } from "./density.ts";
import { resolveEcdf } from "./ecdf.ts";
import { resolveHexbin } from "./hexbin.ts";
import { resolvePlaneDensity } from "./plane-density.ts";
import { resolveQq } from "./qq.ts";
import { resolveRoc } from "./roc.ts";
import { resolveRug } from "./rug.ts";
import { resolveSmooth } from "./smooth.ts";
import { resolveSurvival } from "./survival.ts";

export const densityType: DefinitionOf<"density"> = {
  hasValueOnX: true,
  query: densityQuery,
  liesDown: ({ value, x }) => value !== undefined && x !== undefined,
  resolve: (spec, context) => (spec.value === undefined ? resolvePlaneDensity : resolveDensity)(spec, context),
  chart: "density plot",
  tracedAt: "lines",
};

export const ecdfType: DefinitionOf<"ecdf"> = {
  hasValueOnX: true,
  resolve: resolveEcdf,
  chart: "cumulative distribution",
  ink: "line",
};

export const hexbinType: DefinitionOf<"hexbin"> = {
  resolve: resolveHexbin,
  chart: "hexagonal bin plot",
  overPlane: true,
};

export const smoothType: DefinitionOf<"smooth"> = { resolve: resolveSmooth, chart: "smoothed trend", ink: "line" };

export const qqType: DefinitionOf<"qq"> = { resolve: resolveQq, chart: "Q-Q plot" };

export const rocType: DefinitionOf<"roc"> = { resolve: resolveRoc, chart: "classifier's curve", ink: "line" };

export const survivalType: DefinitionOf<"survival"> = {
  resolve: resolveSurvival,
  chart: "survival curve",
  ink: "thin",
};

export const rugType: DefinitionOf<"rug"> = { resolve: resolveRug, chart: "rug", ink: "thin", tracedAt: "points" };
