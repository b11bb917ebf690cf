import type { DefinitionOf } from "../../model/definition.ts";
import { resolveBox } from "./box.ts";
import { resolveViolin } from "./violin.ts";

export const boxType: DefinitionOf<"box"> = {
  resolve: resolveBox,
  chart: "box plot",
};

export const violinType: DefinitionOf<"violin"> = {
  resolve: resolveViolin,
  chart: "violin plot",
};
