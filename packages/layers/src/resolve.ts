import type { LayerSpec } from "@plotwright/schema";
import type { Layer, LayerContext } from "./layer.ts";
import { resolveFunction } from "./types/function.ts";
import { resolveLine, resolvePoints } from "./types/line.ts";

type Resolver<Spec> = (spec: Spec, context: LayerContext) => Layer | undefined;

const RESOLVERS: { [Spec in LayerSpec as Spec["type"]]: Resolver<Spec> } = {
  function: resolveFunction,
  line: resolveLine,
  points: resolvePoints,
};

/** Undefined when the layer has an error, which has then been reported. */
export function resolveLayer(spec: LayerSpec, context: LayerContext): Layer | undefined {
  return (RESOLVERS[spec.type] as Resolver<LayerSpec>)(spec, context);
}
