import type { DefinitionOf } from "../../model/definition.ts";
import { resolveStem } from "./stem.ts";
import { resolveSpaceStems } from "./stem-3d.ts";

export const stemType: DefinitionOf<"stem"> = {
  resolve: resolveStem,
  resolveInSpace: resolveSpaceStems,
  chart: "stem plot",
  polarKeys: "`r` and `theta`",
  ink: "thin",
};
