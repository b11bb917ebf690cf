import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveText(_spec: LayerSpecOf<"text">, _context: LayerContext): Layer | undefined {
  return undefined;
}
