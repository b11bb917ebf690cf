import { layer } from "./common.ts";

export const boxLayer = layer("box", "Draws it.", {});
