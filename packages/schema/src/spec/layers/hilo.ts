import { layer } from "./common.ts";

export const hiloLayer = layer("hilo", "Draws it.", {});
