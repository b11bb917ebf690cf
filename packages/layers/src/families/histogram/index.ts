import { WIND_ROSE_HINT } from "@plotwright/schema/internal";
import type { DefinitionOf } from "../../model/definition.ts";
import { resolveHistogram } from "./histogram.ts";
import { histogramQuery } from "./read.ts";

export const histogramType: DefinitionOf<"histogram"> = {
  hasValueOnX: true,
  query: histogramQuery,
  resolve: resolveHistogram,
  chart: "histogram",
  insteadInPolar: WIND_ROSE_HINT,
  ink: "fill",
};
