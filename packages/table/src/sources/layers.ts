// What sources need to know of a spec's layers.
import type { Site } from "@plotwright/diagnostics";
import type { DataSourceSpec, StepSpec } from "@plotwright/schema/internal";

export type LayerData = string | DataSourceSpec | undefined;

/** A figure, a panel or an inset. */
export interface Holder {
  readonly define?: Readonly<Record<string, string | object>>;
  readonly layers?: readonly (object | undefined)[];
  readonly marginals?: string | object;
  readonly pairs?: { readonly diagonal?: string | object };
  readonly panels?: readonly (Holder | null | undefined)[];
  readonly insets?: readonly (Holder | undefined)[];
}

/** The layers of a panel and of the panels within it, and the definitions that read a table, with their places. */
export function* layersIn(panel: Holder | null | undefined, site: Site): Generator<[object, Site]> {
  for (const [key, one] of Object.entries(panel?.define ?? {}))
    if (typeof one === "object" && asksForData(one)) yield [one, site.at("define", key)];
  for (const [index, layer] of (panel?.layers ?? []).entries()) if (layer) yield [layer, site.at("layers", index)];
  if (typeof panel?.marginals === "object") yield [panel.marginals, site.at("marginals")];
  if (typeof panel?.pairs?.diagonal === "object") yield [panel.pairs.diagonal, site.at("pairs", "diagonal")];
  for (const key of ["panels", "insets"] as const) {
    for (const [index, inner] of (panel?.[key] ?? []).entries()) yield* layersIn(inner, site.at(key, index));
  }
}

export const dataOf = (layer: object) => ("data" in layer ? (layer.data as LayerData) : undefined);
export const stepsOf = (layer: object) => ("steps" in layer ? (layer.steps as StepSpec[] | undefined) : undefined);

/** An annotation or a definition reads a table only where it has one of these keys. */
export const asksForData = (spec: object) =>
  Object.entries(spec).some(([key, value]) => value !== undefined && ["data", "steps", "filter", "by"].includes(key));

/** Whether `data: data` may mean the figure's only source. To other layers it has always been the path of a file. */
export const knowsOnlySource = (spec: { type?: string }) =>
  [undefined, "rule", "band", "text", "arrow", "rect"].includes(spec.type);
