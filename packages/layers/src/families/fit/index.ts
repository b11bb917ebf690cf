import type { DefinitionOf } from "../../model/definition.ts";
import { resolveFit } from "./fit.ts";

export const fitType: DefinitionOf<"fit"> = {
  resolve: resolveFit,
  chart: "fitted curve",
  ink: "line",
};
