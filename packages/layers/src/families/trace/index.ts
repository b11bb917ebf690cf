import type { DefinitionOf } from "../../model/definition.ts";
import { resolveTraces } from "./trace.ts";
import { resolveSpaceTraces } from "./trace-3d.ts";

export const lineType: DefinitionOf<"line"> = {
  resolve: resolveTraces,
  resolveInSpace: resolveSpaceTraces,
  chart: "line chart",
  polarKeys: "`r` and `theta`",
  ink: "line",
};

export const pointsType: DefinitionOf<"points"> = {
  resolve: resolveTraces,
  resolveInSpace: resolveSpaceTraces,
  chart: "scatter plot",
  polarKeys: "`r` and `theta`",
  ink: "points",
};
