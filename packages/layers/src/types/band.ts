import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveBand(_spec: LayerSpecOf<"band">, _context: LayerContext): Layer | undefined {
  return undefined;
}
