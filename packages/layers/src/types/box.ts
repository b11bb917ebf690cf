import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveBox(_spec: LayerSpecOf<"box">, _context: LayerContext): Layer | undefined {
  return undefined;
}
