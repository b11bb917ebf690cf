import type { DefinitionOf } from "../../model/definition.ts";
import { resolveBox } from "./box.ts";
import { summaryQuery } from "./groups.ts";
import { resolveViolin } from "./violin.ts";

export const boxType: DefinitionOf<"box"> = {
  query: summaryQuery,
  liesDown: ({ y }) => y !== undefined,
  resolve: resolveBox,
  chart: "box plot",
};

export const violinType: DefinitionOf<"violin"> = {
  query: summaryQuery,
  liesDown: ({ y }) => y !== undefined,
  resolve: resolveViolin,
  chart: "violin plot",
};
