import { layer } from "./common.ts";

export const pieLayer = layer("pie", "Draws it.", {});
