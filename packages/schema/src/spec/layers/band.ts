import { layer } from "./common.ts";

export const bandLayer = layer("band", "Draws it.", {});
