import { layer } from "./common.ts";

export const ellipseLayer = layer("ellipse", "Draws it.", {});
