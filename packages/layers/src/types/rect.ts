import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveRect(_spec: LayerSpecOf<"rect">, _context: LayerContext): Layer | undefined {
  return undefined;
}
