import { hasPlacesOnY } from "../../position/orientation.ts";
import { traceQuery } from "./read.ts";

/** Steps and curves through single rows run along x, as those of states over time must. */
const lineLiesDown: DefinitionOf<"line">["liesDown"] = (spec, context) =>
  (!!spec.aggregate || (spec.connect ?? "straight") === "straight") && hasPlacesOnY(spec, context);

import type { DefinitionOf } from "../../model/definition.ts";
import { resolveTraces } from "./trace.ts";
import { resolveSpaceTraces } from "./trace-3d.ts";

export const lineType: DefinitionOf<"line"> = {
  query: traceQuery,
  liesDown: lineLiesDown,
  resolve: resolveTraces,
  resolveInSpace: resolveSpaceTraces,
  chart: "line chart",
  polarKeys: "`r` and `theta`",
  ink: "line",
};

export const pointsType: DefinitionOf<"points"> = {
  query: traceQuery,
  liesDown: hasPlacesOnY,
  resolve: resolveTraces,
  resolveInSpace: resolveSpaceTraces,
  chart: "scatter plot",
  polarKeys: "`r` and `theta`",
  ink: "points",
};
