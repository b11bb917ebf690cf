import type { DefinitionOf } from "../../model/definition.ts";
import { vectorsQuery } from "./read.ts";
import { resolveVectors } from "./vectors.ts";

export const vectorsType: DefinitionOf<"vectors"> = {
  query: vectorsQuery,
  resolve: resolveVectors,
  chart: "vector plot",
  overPlane: true,
};
