import { curveEffort } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { hasPlacesOnY } from "../../position/orientation.ts";
import { hasDataKeys, resolveArea } from "./area.ts";
import { areaQuery } from "./read.ts";

export const areaType: DefinitionOf<"area"> = {
  isContinuous: (spec) => !hasDataKeys(spec) && spec.y !== undefined && !/^(?!x$)[a-z]\w*$/i.test(String(spec.y)),
  query: (spec, context) => (hasDataKeys(spec) ? areaQuery(spec, context) : undefined),
  liesDown: hasPlacesOnY,
  resolve: resolveArea,
  chart: "area chart",
  ink: "fill",
  effort: curveEffort,
};
