import { layer } from "./common.ts";

export const radarLayer = layer("radar", "Draws it.", {});
