import { layer } from "./common.ts";

export const heatmapLayer = layer("heatmap", "Draws it.", {});
