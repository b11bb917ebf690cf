import { layer } from "./common.ts";

export const ruleLayer = layer("rule", "Draws it.", {});
