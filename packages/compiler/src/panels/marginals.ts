import { fail } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import type { Channel, LayerSpec, PanelSpec } from "@plotwright/schema/internal";
import type { FigureContext } from "../context.ts";
import { type Located, only } from "../spec/inherit.ts";
import { KIND_KEYS } from "./kind.ts";
import type { Heritage } from "./panel.ts";
import type { AnyLayer, Expansion } from "./summary.ts";
import {
  holdsWords,
  layersOf,
  listOfLayers,
  summaryLayer,
  summaryOf,
  summaryPanel,
  valueAt,
  withValues,
} from "./summary.ts";

/** The types whose rows are summed up. Lines and models count only where nothing shows the rows themselves. */
const SOURCES: readonly (readonly string[])[] = [
  ["points", "hexbin", "heatmap", "density"],
  ["line", "fit", "smooth"],
];

/** In depths of a margin. */
const PLOT_SIZE = 5.5;

/** A legend that would stand between the plot and a margin goes outside them all. */
export const isLegendBeyond = ({ legend }: PanelSpec) => !!legend && /^outside-(top|right)/.test(`${legend.position}`);

/** The plot, and then the panels above it and to its right, unless it has a rug. Undefined after an error. */
export function expandMarginals(
  whole: Located<PanelSpec>,
  { filter, sharing }: Heritage,
  context: FigureContext,
): Expansion | undefined {
  const summary = summaryLayer(valueAt(whole, "marginals") as Located<string | LayerSpec>);
  if (!summary) return undefined;
  const layers = layersOf(whole);
  const hasRows = (spec: AnyLayer) => (spec.type === "heatmap" ? !!spec.bins : spec.value === undefined);
  const plotted = SOURCES.map((types) => layers.filter(({ spec }) => types.includes(spec?.type) && hasRows(spec))).find(
    (some) => some.length > 0,
  );
  const summariesOf = (name: "x" | "y") => {
    const onAxis = (plotted ?? []).filter(
      ({ spec }) => spec[name] !== undefined && !spec.axis?.some((own) => own[0] === name && own !== name),
    );
    const rowsOf = ({ spec }: Located<AnyLayer>) =>
      JSON.stringify([spec.data, spec.steps, spec.filter, spec.faceted, spec.by, spec[name]]);
    const distinct = onAxis.filter(
      (one, index) => onAxis.findIndex((other) => rowsOf(other) === rowsOf(one)) === index,
    );
    // Categories can be counted, but have no quartiles or density.
    return distinct
      .filter((source) => summary.spec.type === "histogram" || !holdsWords(source, name, context))
      .map((source) => ({
        layer: summaryOf(summary, source, context),
        value: valueAt(source, name) as Located<Channel>,
      }));
  };
  const sides = (["x", "y"] as const)
    .map((name) => ({ name, summaries: summariesOf(name) }))
    .filter(({ summaries }) => summaries.length > 0);
  if (sides.length === 0 && layers.some(({ spec }) => !spec)) return undefined;
  if (sides.length === 0) {
    const hint = "Remove it, or add a `points` layer on the axes `x` and `y`.";
    return fail(whole.site.at("marginals", KEY), "unused-key", "No layer has values for `marginals` to show.", hint);
  }

  const plot = only(whole, [
    ...KIND_KEYS,
    "frame",
    "layers",
    ...(isLegendBeyond(whole.spec) ? [] : ["legend" as const]),
  ]);
  const part = { whole: whole.spec };
  if (summary.spec.type === "rug") {
    const rugs = sides.flatMap(({ name, summaries }) =>
      summaries.map(({ layer: { spec, site }, value }) =>
        withValues({ spec: { ...spec, x: undefined, y: undefined }, site }, { [name]: value }),
      ),
    );
    const located = withValues(plot, { layers: listOfLayers([...layers, ...rugs], whole.site.at("layers")) });
    return { rows: [1], columns: [1], cells: [{ row: 0, column: 0, located, part }] };
  }

  const isAbove = ({ name }: { name: string }) => (name === "x") !== !!whole.spec.swap;
  const [hasTop, hasRight] = [sides.some(isAbove), !sides.every(isAbove)];
  const row = hasTop ? 1 : 0;
  const margins = sides.map((side) => {
    const { name, summaries } = side;
    const axis = only({ spec: whole.spec[name] ?? {}, site: whole.site.at(name) }, ["visible", "ticks"]);
    // Facets are compared, so their counts have one scale.
    const counts = filter && sharing[name] && { group: `\0counts ${name} ${sharing[name].key}` };
    const { located, valueAxis } = summaryPanel(summaries, isAbove(side) ? "x" : "y", axis, counts);
    const spec: PanelSpec = { ...located.spec, grid: false, frame: { style: "open" } };
    const slot = isAbove(side) ? { row: 0, column: 0 } : { row, column: 1 };
    return { ...slot, located: { ...located, spec }, part: { ...part, valueAxis, follows: name } };
  });
  return {
    rows: hasTop ? [1, PLOT_SIZE] : [1],
    columns: hasRight ? [PLOT_SIZE, 1] : [1],
    cells: [{ row, column: 0, located: plot, part }, ...margins],
  };
}
