import type { DefinitionOf } from "../../model/definition.ts";
import { hasPlacesOnY } from "../../position/orientation.ts";
import { rowsQuery } from "../../series/rows.ts";
import { resolveStem } from "./stem.ts";
import { resolveSpaceStems } from "./stem-3d.ts";

export const stemType: DefinitionOf<"stem"> = {
  query: rowsQuery,
  liesDown: hasPlacesOnY,
  resolve: resolveStem,
  resolveInSpace: resolveSpaceStems,
  chart: "stem plot",
  polarKeys: "`r` and `theta`",
  ink: "thin",
};
