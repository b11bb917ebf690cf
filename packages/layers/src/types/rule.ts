import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveRule(_spec: LayerSpecOf<"rule">, _context: LayerContext): Layer | undefined {
  return undefined;
}
