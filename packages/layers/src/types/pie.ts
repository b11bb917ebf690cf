import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolvePie(_spec: LayerSpecOf<"pie">, _context: LayerContext): Layer | undefined {
  return undefined;
}
