import { layer } from "./common.ts";

export const textLayer = layer("text", "Draws it.", {});
