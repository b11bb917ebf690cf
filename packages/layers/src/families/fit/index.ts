import type { DefinitionOf } from "../../model/definition.ts";
import { fitQuery, resolveFit } from "./fit.ts";

export const fitType: DefinitionOf<"fit"> = {
  isContinuous: true,
  hasOutcomes: ({ family }) => family === "binomial",
  query: fitQuery,
  resolve: resolveFit,
  chart: "fitted curve",
  ink: "line",
};
