import { layer } from "./common.ts";

export const polygonLayer = layer("polygon", "Draws it.", {});
