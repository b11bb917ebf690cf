import { layer } from "./common.ts";

export const barLayer = layer("bar", "Draws it.", {});
