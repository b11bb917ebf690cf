import { layer } from "./common.ts";

export const imageLayer = layer("image", "Draws it.", {});
