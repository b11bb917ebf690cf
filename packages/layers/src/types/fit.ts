import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveFit(_spec: LayerSpecOf<"fit">, _context: LayerContext): Layer | undefined {
  return undefined;
}
