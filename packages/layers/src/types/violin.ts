import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveViolin(_spec: LayerSpecOf<"violin">, _context: LayerContext): Layer | undefined {
  return undefined;
}
