import type { DefinitionOf } from "../../model/definition.ts";
import { resolveImplicit, resolveRegion } from "./layer.ts";

const effort = () => ({ values: 30_000, adapts: { least: 30_000, most: 300_000, steps: 6e8 } });

export const implicitType: DefinitionOf<"implicit"> = {
  isContinuous: true,
  resolve: resolveImplicit,
  chart: "implicit curve",
  ink: "thin",
  tracedAt: "lines",
  effort,
};

export const regionType: DefinitionOf<"region"> = {
  isContinuous: true,
  resolve: resolveRegion,
  chart: "shaded region",
  effort,
};
