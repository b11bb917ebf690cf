import type { DefinitionOf } from "../../model/definition.ts";
import { resolveCompare } from "./compare.ts";
import { compareQuery } from "./groups.ts";

export const compareType: DefinitionOf<"compare"> = {
  query: compareQuery,
  liesDown: ({ x, y }, { axes }) => y !== undefined || (x === undefined && axes.y.categorical && !axes.x.categorical),
  resolve: resolveCompare,
  chart: "significance brackets",
  clearsData: true,
  ink: "thin",
};
