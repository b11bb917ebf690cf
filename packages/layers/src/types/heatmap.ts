import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveHeatmap(_spec: LayerSpecOf<"heatmap">, _context: LayerContext): Layer | undefined {
  return undefined;
}
