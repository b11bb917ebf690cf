import type { DefinitionOf } from "../../model/definition.ts";
import { polygonQuery, resolvePolygon } from "./polygon.ts";
import { resolveSpacePolygon } from "./polygon-3d.ts";

export const polygonType: DefinitionOf<"polygon"> = {
  query: polygonQuery,
  resolve: resolvePolygon,
  resolveInSpace: resolveSpacePolygon,
  chart: "polygon plot",
  polarKeys: "`r` and `theta`",
  coordinates: ({ points }) => (points?.some((corner) => corner && corner.length > 2) ? "3d" : undefined),
};
