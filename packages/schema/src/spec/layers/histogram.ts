import { layer } from "./common.ts";

export const histogramLayer = layer("histogram", "Draws it.", {});
