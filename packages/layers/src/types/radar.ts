import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveRadar(_spec: LayerSpecOf<"radar">, _context: LayerContext): Layer | undefined {
  return undefined;
}
