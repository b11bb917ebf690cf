import type { DefinitionOf } from "../../model/definition.ts";
import { hasValuesOnX } from "../../position/orientation.ts";
import { resolveBar } from "./bar.ts";
import { resolveSpaceBars } from "./bar-3d.ts";
import { barQuery } from "./read.ts";

export const barType: DefinitionOf<"bar"> = {
  query: barQuery,
  liesDown: hasValuesOnX,
  resolve: resolveBar,
  resolveInSpace: resolveSpaceBars,
  chart: "bar chart",
  polarKeys: "`r` and `theta`",
  ink: "fill",
  // Wedges that count rows need no radius.
  coordinates: ({ theta, z }) => (theta !== undefined && z === undefined ? "polar" : undefined),
};
