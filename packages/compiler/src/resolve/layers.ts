import type { Site } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import type { Coordinates, LayerContext, PerAxis, RowsTable } from "@plotwright/layers/internal";
import {
  AxisValues,
  coordinatesOf,
  createStyleCycle,
  NamedSeries,
  resolveLayer,
  roundingProblem,
  SCALES,
  StyleMemory,
  shapeIsSound,
  surveyLayers,
  UPRIGHT,
} from "@plotwright/layers/internal";
import type { Size } from "@plotwright/layout/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import { asksForData } from "@plotwright/table/internal";
import { limitCategories, limitLayers } from "../limits/size.ts";
import { demandOf } from "../limits/work-demand.ts";
import type { Figure } from "../load/figure.ts";
import { isFaceted } from "../panels/facet.ts";
import { admitLayer } from "../panels/kind.ts";
import { likelyFrames } from "../panels/likely-frames.ts";
import type { Panel, PanelLayer } from "../panels/panel.ts";
import type { Tree } from "../panels/tree.ts";
import { hasError } from "../problems.ts";
import { knowingOtherSteps } from "./step-columns.ts";
import type { Tallied } from "./tallies.ts";
import { reportTallies } from "./tallies.ts";

/** A layer's spec, with all that it may call on. */
interface Entry extends Omit<PanelLayer, "layer"> {
  readonly index: number;
  readonly context: LayerContext;
}

/** Gives each panel its layers. Those with errors are left out, so that the others' mistakes are found too. */
export function resolveLayers({ root, panels, notes, groups, site }: Tree, figure: Figure, keepsSeries = false): void {
  // Distributions beside the data come after those, whose colours they take.
  const isSummary = ({ heritage }: Panel) => Number(!!heritage.part?.valueAxis);
  const all = [...panels.toSorted((a, b) => isSummary(a) - isSummary(b)), ...notes];
  limitLayers(all, figure.limits);
  const named = new NamedSeries(figure.spec.series, figure.site.at("series"));
  for (const [name, { marker }] of Object.entries(figure.spec.series ?? {}))
    shapeIsSound(marker?.shape, figure.site.at("series", name), figure.layout);
  const [memory, peers] = [new StyleMemory(named), createPeers()];
  const frames = likelyFrames(root, figure.page, figure.layout.theme);
  const cycles = new Map<Panel, LayerContext["styles"]>();
  for (const panel of all) {
    const { part, sharesLegend } = panel.heritage;
    const plot = part?.valueAxis && (part.plot ?? all.find(({ heritage }) => heritage.part?.whole === part.whole));
    // Layers tell panels apart by their cycles, so this is a copy.
    const lent = plot && cycles.get(plot);
    cycles.set(panel, lent ? { ...lent } : createStyleCycle(figure.layout.theme, memory, sharesLegend));
  }
  const tallies: Tallied[] = [];
  const entries = Array.from(cycles, ([panel, styles]) => entriesOf(panel, figure, { styles, peers, frames }, tallies));
  surveyLayers(entries.flat());
  for (const [at, panel] of all.entries()) {
    const resolveOne = ({ context, index, ...entry }: Entry) => {
      // The facets of one layer share out its rows, so they are no further copies of it.
      const later = () =>
        [...panel.layerSpecs.slice(index + 1), ...all.slice(at + 1).flatMap(({ layerSpecs }) => layerSpecs)].filter(
          (one): one is LayerSpec => !!one && one !== panel.layerSpecs[index],
        );
      const reads: RowsTable[] = [];
      if (keepsSeries) context.hasRead = (read) => reads.push(read);
      const layer = figure.work.during(demandOf(entry.spec, later), () => resolveLayer(entry.spec, context));
      context.peers("series", context.styles).push(...(layer?.series ?? []));
      return layer ? [{ ...entry, index, layer, reads }] : [];
    };
    // Annotations go last, wherever they are drawn, since they may name a category or need a unit that the data bring.
    const rankOf = ({ spec }: Entry) => Number(coordinatesOf(spec) === undefined);
    const resolved = entries[at].sort((a, b) => rankOf(a) - rankOf(b)).flatMap(resolveOne);
    noteDemands(panel, resolved);
    panel.layers.push(...resolved.sort((a, b) => a.index - b.index));
  }
  // One figure of several may lack a series, and so may one whose layer has failed.
  if (figure.spec.output?.each === undefined && !hasError(figure.diagnostics)) {
    const authors = [figure.site, figure.site.at(figure.spec.panels ? "panels" : "layers")].map((at) => at.file?.());
    named.warnOfUnused(figure.site.at("series"), authors);
  }
  reportTallies(tallies);
  limitCategories(groups, figure.limits, site);
}

function entriesOf(
  panel: Panel,
  { layout, definitions, sources, diagnostics, limits, page, spec: { output } }: Figure,
  { styles, peers, frames }: Pick<LayerContext, "styles" | "peers"> & { frames: Map<Panel, Size> },
  tallies: Tallied[],
): Entry[] {
  const { heritage, coordinates, color, size } = panel;
  return panel.layerSpecs.flatMap((written, index) => {
    const site = panel.site.at("layers", index);
    const spec = written && admitLayer(panel.kind, panel.spec, written, site);
    const axisNames = spec && axisNamesOf(spec, coordinates, site);
    const [x, y, z] = [axisNames?.x, axisNames?.y, "z"].map((name) => panel.axes.get(name ?? "")?.group);
    if (!spec || !axisNames || !x || !y) return [];
    const isSplit = heritage.filter && !heritage.part?.whole.pairs;
    const isPlainNote = coordinatesOf(spec) === undefined && !asksForData(spec);
    if (!isFaceted(spec) && (!isSplit || isPlainNote || sources.tableOf(spec, site) === null)) {
      const message = isSplit ? "This layer reads no table to split." : "This panel has no `facet`.";
      warn(site.at("faceted"), "unused-key", message, "Remove `faceted`.");
    }
    const context: LayerContext = {
      ...definitions,
      site: knowingOtherSteps(site, spec, panel.layerSpecs),
      layout,
      theme: layout.theme,
      coordinates,
      likelyFrame: frames.get(panel) ?? page,
      isOneOfEach: output?.each !== undefined,
      isFacet: !!heritage.filter,
      isPaired: !!heritage.part?.columns,
      styles,
      peers,
      earlierSeries: peers("series", styles),
      mostSeries: limits.series,
      mostCategories: limits.categories,
      axes: { x: x.values, y: y.values, z: z?.values ?? AxisValues.plain("z"), color: color.values, size: size.values },
      written: UPRIGHT,
      isSwapped: !!panel.spec.swap,
      leavesOut: (tally) => tallies.push({ tally, panel, index }),
      table() {
        const table = sources.tableOf(spec, site);
        return table && heritage.filter && isFaceted(spec)
          ? { ...heritage.filter(table), unsplit: () => table }
          : table;
      },
      assumesUtc: (use) => [x, y, z].some((group) => group?.values.clock?.meetsUtc(use)),
      roundingProblem,
      readFile: (path, at) => sources.readFile(path, at),
      reportInData: (diagnostic) => diagnostics.push(diagnostic),
    };
    return [{ spec, site, index, axisNames, groups: { x, y, z, color, size }, context }];
  });
}

/** Waits for all of a panel's layers, since whether a surface is coloured by value depends on those after it. */
function noteDemands({ spec, kind, layerSpecs, color, size, heritage }: Panel, resolved: readonly PanelLayer[]): void {
  for (const { layer, groups } of resolved) {
    // Names down the side read from the top, as the rows of a table do.
    // Among pairs, that would reverse the same axis along the bottom.
    const readsDown = kind === "cartesian" && !spec.swap && !heritage.part?.columns && groups.y.values.categorical;
    const y = readsDown ? { ...layer.demands.y, prefersReverse: true } : layer.demands.y;
    const demands = { ...layer.demands, y, color: layer.colorDemand, size: layer.sizeDemand };
    // A distribution beside the data has no say in their grid.
    const along = heritage.part?.valueAxis;
    if (along) demands[along] = { ...demands[along], prefersNoGrid: false };
    for (const name of SCALES) if (demands[name]) groups[name]?.demands.push(demands[name]);
  }
  const showsHeight = ({ spec, layer }: PanelLayer) =>
    spec.type === "surface" && layer.colorDemand && (spec.colorBy ?? "height") === "height";
  if (spec.z?.label?.text && resolved.some(showsHeight)) color.heightLabel = spec.z.label;
  if (resolved.length < layerSpecs.length) color.incomplete = size.incomplete = true;
}

function axisNamesOf({ axis = [] }: LayerSpec, coordinates: Coordinates, site: Site): PerAxis<string> | undefined {
  if (coordinates !== "cartesian") {
    if (axis.length === 0) return coordinates === "polar" ? { x: "theta", y: "r" } : { x: "x", y: "y" };
    return fail(site.at("axis"), "wrong-coordinates", "This panel has no second axes.", "Remove `axis`.");
  }
  const [xs, ys] = ["x", "y"].map((letter) => axis.filter((name) => name[0] === letter));
  if (xs.length <= 1 && ys.length <= 1) return { x: xs[0] ?? "x", y: ys[0] ?? "y" };
  return fail(
    site.at("axis"),
    "conflicting-keys",
    "A layer has one x axis and one y axis.",
    "Name at most one of each, as in `[x2, y2]`.",
  );
}

function createPeers(): LayerContext["peers"] {
  const lists = new Map<object, Record<string, unknown[]>>();
  return <Peer>(topic: string, owner: object) => {
    const topics = lists.get(owner) ?? {};
    lists.set(owner, topics);
    topics[topic] ??= [];
    return topics[topic] as Peer[];
  };
}
