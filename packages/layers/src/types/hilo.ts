import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveHilo(_spec: LayerSpecOf<"hilo">, _context: LayerContext): Layer | undefined {
  return undefined;
}
