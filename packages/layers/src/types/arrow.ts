import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveArrow(_spec: LayerSpecOf<"arrow">, _context: LayerContext): Layer | undefined {
  return undefined;
}
