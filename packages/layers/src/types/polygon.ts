import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolvePolygon(_spec: LayerSpecOf<"polygon">, _context: LayerContext): Layer | undefined {
  return undefined;
}
