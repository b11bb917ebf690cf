// What sources need to know of a spec's layers.
import type { Site } from "@plotwright/diagnostics";
import type { DataSourceSpec, StepSpec } from "@plotwright/schema/internal";

export type LayerData = string | DataSourceSpec | undefined;

/** A figure, a panel or an inset. */
export interface Holder {
  readonly layers?: readonly (object | undefined)[];
  readonly panels?: readonly (Holder | null | undefined)[];
  readonly insets?: readonly (Holder | undefined)[];
}

/** The layers of a panel and of the panels within it, with their places. */
export function* layersIn(panel: Holder | null | undefined, site: Site): Generator<[object, Site]> {
  for (const [index, layer] of (panel?.layers ?? []).entries()) if (layer) yield [layer, site.at("layers", index)];
  for (const key of ["panels", "insets"] as const) {
    for (const [index, inner] of (panel?.[key] ?? []).entries()) yield* layersIn(inner, site.at(key, index));
  }
}

export const dataOf = (layer: object) => ("data" in layer ? (layer.data as LayerData) : undefined);
export const stepsOf = (layer: object) => ("steps" in layer ? (layer.steps as StepSpec[] | undefined) : undefined);
