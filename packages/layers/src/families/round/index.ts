import type { DefinitionOf } from "../../model/definition.ts";
import { amountsQuery } from "./amounts.ts";
import { resolvePie } from "./pie.ts";
import { resolveRadar } from "./radar.ts";

export const pieType: DefinitionOf<"pie"> = {
  resolve: resolvePie,
  chart: "pie chart",
  panel: "pie",
  ink: "ground",
  tracedAt: "slices",
};

export const radarType: DefinitionOf<"radar"> = {
  query: (spec, { axes }) => amountsQuery(spec, { category: axes.x, value: axes.y }),
  resolve: resolveRadar,
  chart: "radar chart",
  coordinates: () => "polar",
  panel: "radar",
  tracedAt: "points",
};
