// What `pairs` and `marginals` have in common: layers that are made from others, and a panel for one distribution.
import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { definitionOf } from "@plotwright/layers/internal";
import type { AxisSpec, Channel, LayerSpec, PanelSpec } from "@plotwright/schema/internal";
import { OPEN } from "@plotwright/schema/internal";
import { columnsNamed } from "@plotwright/table/internal";
import type { FigureContext } from "../context.ts";
import type { Located } from "../spec/inherit.ts";
import type { Part } from "./panel.ts";

/** The panels that a shorthand stands for. */
export interface Expansion {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly cells: readonly { row: number; column: number; located: Located<PanelSpec>; part: Part }[];
}

/** A layer of any type, by the keys that matter here. */
export type AnyLayer = LayerSpec &
  Partial<Record<"x" | "y" | "value" | "by" | "weight" | "colorBy" | "data" | "steps" | "filter" | "faceted", unknown>>;

type Changes = Readonly<Record<string, Located<unknown> | undefined>>;

/** A mapping or a list with some of its values replaced. Each is reported where it came from. */
export function withValues<Value extends object>({ spec, site }: Located<Value>, changes: Changes): Located<Value> {
  const given = Object.entries(changes).flatMap(([key, one]) => (one?.spec === undefined ? [] : [{ key, ...one }]));
  const values = Object.fromEntries(given.map((one) => [one.key, one.spec]));
  const own: Site = {
    ...site,
    at: (key, ...rest) =>
      key === undefined ? own : (given.find((one) => one.key === `${key}`)?.site ?? site.at(key)).at(...rest),
  };
  return { spec: Object.assign(Array.isArray(spec) ? [...spec] : { ...spec }, values) as Value, site: own };
}

export const valueAt = <Value extends object, Key extends keyof Value & (string | number)>(
  { spec, site }: Located<Value>,
  key: Key,
): Located<Value[Key]> => ({ spec: spec[key], site: site.at(key) });

/** In the gaps that faulty layers leave, `spec` is undefined. */
export const layersOf = ({ spec, site }: Located<PanelSpec>) =>
  (spec.layers ?? []).map((layer, index) => ({ spec: layer as AnyLayer, site: site.at("layers", index) }));

export const listOfLayers = (layers: readonly Located<unknown>[], site: Site) =>
  withValues({ spec: layers.map(({ spec }) => spec), site }, Object.fromEntries(layers.entries()));

/** The layer that a `diagonal` or `marginals` asks for. Undefined after an error. */
export function summaryLayer({ spec, site }: Located<string | LayerSpec>): Located<AnyLayer> | undefined {
  const open = spec === "rug" ? { x: OPEN, y: OPEN } : { value: OPEN };
  const layer = (typeof spec === "string" ? { type: spec, ...open } : spec) as AnyLayer;
  if ((layer.type === "rug" ? layer.x : layer.value) === OPEN && (layer.x ?? layer.y ?? OPEN) === OPEN)
    return { spec: layer, site };
  const hint = "Use a type that takes a `value`, such as `histogram`, and leave out `value`, `x` and `y`.";
  return fail(site, "conflicting-keys", "This layer must show the distribution of values that it is given.", hint);
}

export function holdsWords(layer: Located<AnyLayer>, key: keyof AnyLayer, { sources }: FigureContext): boolean {
  const name = layer.spec[key];
  const table = typeof name === "string" && sources.tableOf(layer.spec, layer.site);
  return !!table && columnsNamed(table, name)[0]?.type === "text";
}

/** A summary with the rows, the series and the colours of the layer that it sums up, unless it has its own. */
export function summaryOf(summary: Located<AnyLayer>, source: Located<AnyLayer>, context: FigureContext) {
  // Words in `colorBy` make series.
  const by = source.spec.by === undefined && holdsWords(source, "colorBy", context) ? "colorBy" : "by";
  const rows = (summary.spec.data ?? summary.spec.steps) ? [] : (["data", "steps"] as const);
  // The colour of a heatmap is that of the lines between its cells.
  const isHeatmap = source.spec.type === "heatmap";
  const taken = [...rows, ...(["filter", "faceted", "by", "label", "color", "weight"] as const)]
    .filter((key) => summary.spec[key] === undefined && !(isHeatmap && key === "color"))
    .map((key) => [key, valueAt(source, key === "by" ? by : key)]);
  const layer = withValues(summary, { ...Object.fromEntries(taken), like: source });
  // Where a scale gives the colours, one of the palette's would seem to mean something.
  const isScaled = isHeatmap || source.spec.type === "hexbin" || source.spec.colorBy !== undefined;
  if (!isScaled || (layer.spec.by ?? layer.spec.color) !== undefined) return layer;
  return withValues(layer, { color: { spec: { ...context.layout.theme.axis.line.color, a: 0.55 }, site: layer.site } });
}

/** A panel whose `axis` runs `along` the page's x or y. Its other axis has counts, and is never drawn. */
export function summaryPanel(
  summaries: readonly { layer: Located<AnyLayer>; value: Located<Channel> }[],
  along: "x" | "y",
  axis: Located<AxisSpec>,
  other: AxisSpec = {},
): { located: Located<PanelSpec>; valueAxis: "x" | "y" } {
  const [{ layer: first }] = summaries;
  const [valueAxis, hidden] = definitionOf(first.spec).hasValueOnX ? (["x", "y"] as const) : (["y", "x"] as const);
  // Boxes at one place stand side by side as series, and so take the colours of those.
  const place = valueAxis === "y" ? { spec: "(0)", site: first.site } : undefined;
  const layers = summaries.map(({ layer, value }) => withValues(layer, { value, x: place }));
  const spec: PanelSpec = {
    swap: valueAxis !== along,
    legend: false,
    [hidden]: { ...other, visible: false, grid: false },
  };
  const changes = { [valueAxis]: axis, layers: listOfLayers(layers, first.site) };
  return { located: withValues({ spec, site: first.site }, changes), valueAxis };
}
