import { curveEffort } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { resolveArea } from "./area.ts";

export const areaType: DefinitionOf<"area"> = {
  resolve: resolveArea,
  chart: "area chart",
  ink: "fill",
  effort: curveEffort,
};
