import type { DefinitionOf } from "../../model/definition.ts";
import { resolveBar } from "./bar.ts";
import { resolveSpaceBars } from "./bar-3d.ts";

export const barType: DefinitionOf<"bar"> = {
  resolve: resolveBar,
  resolveInSpace: resolveSpaceBars,
  chart: "bar chart",
  polarKeys: "`r` and `theta`",
  ink: "fill",
  // Wedges that count rows need no radius.
  coordinates: ({ theta, z }) => (theta !== undefined && z === undefined ? "polar" : undefined),
};
