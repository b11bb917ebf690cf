import type { DefinitionOf, Effort } from "../../model/definition.ts";
import type { FieldSpec } from "./model.ts";
import { resolveSlopefield } from "./slopefield.ts";
import { resolveVectorfield } from "./vectorfield.ts";

const MARKS = 1000;
/** For each solution of a differential equation. */
const SOLUTION = { values: 2000, most: 30_000, steps: 5e7 };
const STREAMLINES = 20_000;

function fieldEffort(spec: FieldSpec, samples: number): Effort {
  const { length } = spec.solutions ?? [];
  const marks = spec.type === "vectorfield" && spec.streamlines ? STREAMLINES : samples || MARKS;
  const adapts = { least: marks, most: length * SOLUTION.most, steps: length * SOLUTION.steps };
  return { values: marks + length * SOLUTION.values, adapts };
}

const FIELD = {
  isContinuous: true,
  overPlane: "fills",
  ink: "thin",
  tracedAt: "solutions",
  sideLimit: "fieldSamples",
  effort: fieldEffort,
} as const;

export const slopefieldType: DefinitionOf<"slopefield"> = {
  ...FIELD,
  resolve: resolveSlopefield,
  chart: "slope field",
};

export const vectorfieldType: DefinitionOf<"vectorfield"> = {
  ...FIELD,
  resolve: resolveVectorfield,
  chart: "vector field",
};
