import { curveEffort } from "../../formula/effort.ts";
import type { DefinitionOf } from "../../model/definition.ts";
import { resolveFunction } from "./function.ts";
import { resolveParametric } from "./parametric.ts";
import { resolveSpaceCurve } from "./parametric-3d.ts";

export const functionType: DefinitionOf<"function"> = {
  isContinuous: true,
  resolve: resolveFunction,
  insteadInSpace: "Use `parametric` with `x`, `y` and `z` for a curve, or `surface` for z = f(x, y).",
  chart: "line chart",
  polarKeys: "`r` as a formula of `theta`",
  ink: "line",
  formulaCount: ({ x, y }) => (y ?? x)?.length ?? 1,
  effort: curveEffort,
};

export const parametricType: DefinitionOf<"parametric"> = {
  isContinuous: true,
  resolve: resolveParametric,
  resolveInSpace: resolveSpaceCurve,
  chart: "parametric curve",
  polarKeys: "`r` and `theta`",
  ink: "thin",
  tracedAt: "vertices",
  effort: curveEffort,
};
