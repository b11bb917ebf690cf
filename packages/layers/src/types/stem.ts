import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveStem(_spec: LayerSpecOf<"stem">, _context: LayerContext): Layer | undefined {
  return undefined;
}
