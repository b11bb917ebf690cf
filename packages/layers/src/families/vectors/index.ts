import type { DefinitionOf } from "../../model/definition.ts";
import { vectorsQuery } from "./read.ts";
import { resolveVectors } from "./vectors.ts";

export const vectorsType: DefinitionOf<"vectors"> = {
  query: vectorsQuery,
  resolve: resolveVectors,
  // A function of its own, so that the keys are checked for 3D.
  resolveInSpace: (spec, context) => resolveVectors(spec, context),
  chart: "vector plot",
  overPlane: true,
};
