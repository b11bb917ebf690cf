import type { DefinitionOf } from "../../model/definition.ts";
import { resolveVectors } from "./vectors.ts";

export const vectorsType: DefinitionOf<"vectors"> = {
  resolve: resolveVectors,
  chart: "vector plot",
  overPlane: true,
};
