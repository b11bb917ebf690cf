import type { LayerSpecOf } from "@plotwright/schema";
import type { Layer, LayerContext } from "../layer.ts";

export function resolveEllipse(_spec: LayerSpecOf<"ellipse">, _context: LayerContext): Layer | undefined {
  return undefined;
}
