import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveHistogram(_spec: LayerSpecOf<"histogram">, _context: LayerContext): Layer | undefined {
  return undefined;
}
