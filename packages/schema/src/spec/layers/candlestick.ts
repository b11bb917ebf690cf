import { layer } from "./common.ts";

export const candlestickLayer = layer("candlestick", "Draws it.", {});
