import { layer } from "./common.ts";

export const rectLayer = layer("rect", "Draws it.", {});
