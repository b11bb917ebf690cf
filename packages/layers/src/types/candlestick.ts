import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveCandlestick(_spec: LayerSpecOf<"candlestick">, _context: LayerContext): Layer | undefined {
  return undefined;
}
