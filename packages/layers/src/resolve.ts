import { fail } from "@plotwright/diagnostics/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { Resolver } from "./model/definition.ts";
import type { Layer, LayerContext } from "./model/layer.ts";
import { resolveAmongCategories } from "./position/among-categories.ts";
import { lyingContext, lyingLayer } from "./position/orientation.ts";
import { muted, orderCategories } from "./position/survey.ts";
import { noteListing } from "./series/listing.ts";
import { refuseHeightKeys, suitsSpace } from "./space/keys.ts";
import { coordinatesOf, definitionOf } from "./types.ts";

const IN_SPACE =
  "Give it its own entry in `panels`. In 3D there are `surface`, `line`, `points`, `parametric`, `stem`, `bar`, `polygon`, `vectors`, `text` and `arrow`.";
const AS_CARTESIAN = "use `coordinates: cartesian`, which draws polar layers too.";

/** A layer's spec, with all that it may call on. */
export interface Unresolved {
  readonly spec: LayerSpec;
  readonly context: LayerContext;
}

/** Settles what the layers of a figure must agree on before any of them is resolved. */
export function surveyLayers(layers: readonly Unresolved[]): void {
  const reorderings = layers.map(({ spec, context }) => definitionOf(spec).reorders?.(spec, context));
  for (const { spec, context } of layers) context.axes.y.takesOutcomes ||= !!definitionOf(spec).hasOutcomes?.(spec);
  const surveyed = layers.flatMap(({ spec, context: upright }) => {
    const context = liesDown(spec, upright) ? lyingContext(upright) : upright;
    const query = definitionOf(spec).query?.(spec, muted(context));
    return query ? { spec, query, context } : [];
  });
  for (const { query, context } of surveyed) {
    noteListing(query, context);
    context.peers("queries", context.styles).push(query);
  }
  orderCategories(surveyed);
  for (const reorder of reorderings) reorder?.();
}

const liesDown = (spec: LayerSpec, context: LayerContext) =>
  context.coordinates === "cartesian" && definitionOf(spec).liesDown?.(spec, context);

function positioned(resolve: Resolver<LayerSpec>, spec: LayerSpec, context: LayerContext): Layer | undefined {
  if (liesDown(spec, context)) {
    const layer = resolve(spec, lyingContext(context));
    return layer && lyingLayer(layer);
  }
  const { isContinuous } = definitionOf(spec);
  const hasNumbers = context.axes.x.categories.numbers ?? context.axes.y.categories.numbers;
  const takesValues = hasNumbers && (isContinuous === true || isContinuous?.(spec, context));
  return takesValues ? resolveAmongCategories((inner) => resolve(spec, inner), context) : resolve(spec, context);
}

/** Undefined when the layer has an error, which has then been reported. */
export function resolveLayer(spec: LayerSpec, context: LayerContext): Layer | undefined {
  const { resolve, resolveInSpace, insteadInSpace = IN_SPACE, polarKeys, insteadInPolar } = definitionOf(spec);
  const refuse = (message: string, hint: string) => fail(context.site.at("type"), "wrong-coordinates", message, hint);
  const [written, { coordinates }] = [coordinatesOf(spec), context];
  if (coordinates === "3d") {
    if ("space" in spec && (spec.space ?? "data") !== "data") return resolve(spec, context);
    if (!resolveInSpace)
      return refuse(`A layer of type \`${spec.type}\` can't be drawn in a 3D panel.`, insteadInSpace);
    return resolveInSpace === resolve || suitsSpace(spec, context)
      ? positioned(resolveInSpace, spec, context)
      : undefined;
  }
  if (written === "3d") {
    const hint = "Leave `coordinates` out, or give the layer a panel of its own.";
    return refuse(`This layer has three dimensions, but the panel is ${coordinates}.`, hint);
  }
  if (refuseHeightKeys(spec, context)) return undefined;
  if (coordinates !== "polar" || written !== "cartesian") return positioned(resolve, spec, context);
  if (polarKeys)
    return refuse(
      "This layer is given in x and y, but the panel is polar.",
      `Give it ${polarKeys}, or ${AS_CARTESIAN}`,
    );
  const hint = insteadInPolar ?? `Give it a panel of its own, or ${AS_CARTESIAN}`;
  return refuse(`\`${spec.type}\` layers can't be drawn in a polar panel.`, hint);
}
