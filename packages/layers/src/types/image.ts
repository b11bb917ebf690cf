import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveImage(_spec: LayerSpecOf<"image">, _context: LayerContext): Layer | undefined {
  return undefined;
}
