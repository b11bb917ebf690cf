import { layer } from "./common.ts";

export const arrowLayer = layer("arrow", "Draws it.", {});
