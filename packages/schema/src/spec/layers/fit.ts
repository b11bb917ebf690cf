import { layer } from "./common.ts";

export const fitLayer = layer("fit", "Draws it.", {});
