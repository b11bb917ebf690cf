import { layer } from "./common.ts";

export const stemLayer = layer("stem", "Draws it.", {});
