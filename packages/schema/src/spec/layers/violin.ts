import { layer } from "./common.ts";

export const violinLayer = layer("violin", "Draws it.", {});
