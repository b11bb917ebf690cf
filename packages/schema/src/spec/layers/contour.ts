import { layer } from "./common.ts";

export const contourLayer = layer("contour", "Draws it.", {});
