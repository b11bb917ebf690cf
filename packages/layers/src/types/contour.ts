import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveContour(_spec: LayerSpecOf<"contour">, _context: LayerContext): Layer | undefined {
  return undefined;
}
