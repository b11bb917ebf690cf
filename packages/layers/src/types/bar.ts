import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveBar(_spec: LayerSpecOf<"bar">, _context: LayerContext): Layer | undefined {
  return undefined;
}
