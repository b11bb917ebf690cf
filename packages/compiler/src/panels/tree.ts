import type { Site } from "@plotwright/diagnostics";
import { CURES, fail } from "@plotwright/diagnostics/internal";
import { coordinatesOf, definitionOf } from "@plotwright/layers/internal";
import type { Size } from "@plotwright/layout/internal";
import { chooseColumns, crosswiseAmong, type GridInput, type Label } from "@plotwright/layout/internal";
import type { Spec } from "@plotwright/schema";
import { KEY } from "@plotwright/schema";
import type { ColorScaleSpec, PanelSpec, SizeScaleSpec } from "@plotwright/schema/internal";
import { AxisGroups } from "../axes/group.ts";
import type { FigureContext } from "../context.ts";
import type { KeyGroup } from "../keys/group.ts";
import { limitCount } from "../limits/stop.ts";
import { inherit, type Located, only } from "../spec/inherit.ts";
import { arrange, type Slot } from "./arrange.ts";
import { splitFacets } from "./facet.ts";
import { CARTESIAN_AXES, KEYS_BY_KIND, KIND_KEYS, kindOf } from "./kind.ts";
import { expandMarginals, isLegendBeyond } from "./marginals.ts";
import { expandPairs } from "./pairs.ts";
import { colorGroup, type Heritage, Panel, sizeGroup } from "./panel.ts";
import { sketchAxis } from "./sketch.ts";
import type { Expansion } from "./summary.ts";

export type Node = Panel | Grid;

export interface Grid extends Located<PanelSpec> {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly cells: readonly (Slot & { readonly node: Node })[];
  readonly rowCaptions?: readonly Label[];
  readonly columnCaptions?: readonly Label[];
  readonly variables?: GridInput["variables"];
  /** The key that it stands for, where its panels are parts of one picture. */
  readonly shorthand?: "pairs" | "marginals";
  /** The scales that it, and no grid round it, shares among its panels. */
  readonly color?: KeyGroup<ColorScaleSpec>;
  readonly size?: KeyGroup<SizeScaleSpec>;
}

interface Child extends Pick<Heritage, "filter" | "title"> {
  /** Null for an empty cell, and undefined after an error. */
  readonly located: Located<PanelSpec> | null | undefined;
}

export interface Tree extends Located<Spec> {
  /** Absent after an error. */
  readonly root?: Node;
  readonly panels: readonly Panel[];
  /** The layers that stand beside `panels`. They have no frame, so they are placed on the page. */
  readonly notes: readonly Panel[];
  readonly groups: AxisGroups;
}

/** Expands `panels`, `facet`, `pairs`, `marginals` and `insets` into a tree whose leaves are frames. */
export function expandPanels({ spec, site }: Located<Spec>, context: FigureContext): Tree {
  const groups = new AxisGroups(context.definitions.scope);
  const builder = new TreeBuilder(context);
  // These two belong to the figure, not to its lone panel.
  const body: PanelSpec = { ...spec, title: undefined, background: undefined };
  const root = builder.build({ spec: body, site }, { sharing: {} }, context.page);
  declareAxes(builder.panels, groups, context);
  const notes = root ? figureNotes(root, new AxisGroups(context.definitions.scope)) : [];
  return { spec, site, root, panels: builder.panels, notes, groups };
}

/** Waits for all the panels, since which axes a swapped one shares depends on the others. */
function declareAxes(panels: readonly Panel[], groups: AxisGroups, { sources }: FigureContext): void {
  for (const letter of ["x", "y"] as const) {
    const free = panels
      .map((panel) => ({ panel, swap: !!panel.spec.swap, share: panel.heritage.sharing[letter] }))
      .filter(
        ({ panel, swap }) => panel.kind === "cartesian" && !panel.spec[swap === (letter === "x") ? "y" : "x"]?.group,
      );
    const sketch = (panel: Panel, name: "x" | "y") => sketchAxis(panel, name, sources);
    for (const { crosses } of crosswiseAmong(free, letter, sketch)) crosses[letter] = true;
  }
  const joined = new Map();
  for (const panel of panels) panel.declareAxes(groups, joined);
  // Axes of a named group may be anywhere, even round this one.
  for (const { axes, insets } of panels)
    for (const { panel, zoom, isCopy } of insets)
      for (const { name, spec, group } of zoom || isCopy ? panel.axes.values() : [])
        if (spec.group === undefined) group.magnifies = axes.get(name)?.group;
}

class TreeBuilder {
  readonly panels: Panel[] = [];
  readonly #context: FigureContext;
  #gridCount = 0;

  constructor(context: FigureContext) {
    this.#context = context;
  }

  /** `place` is about the size that it will have. Undefined after an error. */
  build(located: Located<PanelSpec>, heritage: Heritage, place: Size): Node | undefined {
    const { spec, site } = located;
    if (spec.panels) {
      for (const key of ["facet", "insets", "pairs"] as const)
        refuse(located, key, "beside `panels`", "Move it into one of the panels.");
      const children = spec.panels.map((child, index) => ({
        located: child && inherit({ spec: child, site: site.at("panels", index) }, only(located, defaultsFor(child))),
      }));
      return this.#grid(located, children, heritage, place);
    }
    if (spec.pairs) {
      for (const key of [...KIND_KEYS, "facet", "layout"] as const)
        if (!PAIRS_KEYS.includes(key))
          refuse(located, key, "beside `pairs`", "Remove it, or list the `panels` instead.");
      const pairs = expandPairs(located, this.#gridCount++, this.#context);
      // As in a facet, what a fit finds holds for one panel alone.
      return pairs && this.#picture(located, "pairs", pairs, { ...heritage, sharing: {}, filter: (table) => table });
    }
    if (!spec.facet) {
      refuse(located, "layout", "without `panels` or `facet`", "Remove it, or list the `panels`.");
      if (!spec.marginals || kindOf(spec) !== "cartesian") return this.#panel(located, heritage);
      const parts = expandMarginals(located, heritage, this.#context);
      if (!parts) return undefined;
      const [plot, ...margins] = parts.cells;
      if (margins.length === 0) {
        const rugged = { site: plot.located.site, spec: { ...spec, layers: plot.located.spec.layers } };
        return this.#panel(rugged, { ...heritage, part: plot.part });
      }
      const legend = isLegendBeyond(spec) ? spec.legend : undefined;
      return this.#picture({ site, spec: { ...spec, legend } }, "marginals", parts, heritage);
    }

    const facets = splitFacets(located, this.#context);
    if (!facets) return undefined;
    const each = only(located, [...KIND_KEYS, "frame", "layers"]);
    const columns = facets.columnCaptions && Math.max(1, facets.columnCaptions.length);
    const layout = { shareX: true, shareY: true, ...(columns && { columns }), ...spec.layout };
    const grid = this.#grid(
      { site, spec: { ...spec, layout } },
      facets.panels.map((panel) => ({ ...panel, located: each })),
      heritage,
      place,
      facets.shortTitles,
    );
    return (
      grid && {
        ...grid,
        rowCaptions: grid.rowCaptions ?? facets.rowCaptions,
        columnCaptions: grid.columnCaptions ?? facets.columnCaptions,
        variables: {
          ...facets.variables,
          ...(grid.rowCaptions && { row: undefined }),
          ...(grid.columnCaptions && { column: undefined }),
        },
      }
    );
  }

  #panel(located: Located<PanelSpec>, heritage: Heritage): Panel {
    const panel = new Panel(located, heritage);
    const count = this.panels.push(panel);
    limitCount(count, "panels", this.#context.limits, located.site, `This is panel ${count}`, CURES.panels);
    for (const [index, spec] of (panel.kind === "cartesian" ? (located.spec.insets ?? []) : []).entries()) {
      if (!spec) continue;
      const own = { spec, site: located.site.at("insets", index) };
      const inset = spec.layers ? own : inherit(own, magnified(located));
      const handed = {
        ...heritage,
        sharing: {},
        title: undefined,
        part: undefined,
        color: panel.color,
        size: panel.size,
      };
      panel.insets.push({ panel: this.#panel(inset, handed), zoom: spec.zoom ?? !spec.layers, isCopy: !spec.layers });
    }
    return panel;
  }

  #picture(
    { spec, site }: Located<PanelSpec>,
    shorthand: Grid["shorthand"],
    parts: Expansion,
    heritage: Heritage,
  ): Grid {
    const color = spec.colorScale || !heritage.color ? colorGroup(spec, site) : undefined;
    const size = spec.sizeScale || !heritage.size ? sizeGroup(spec, site) : undefined;
    const handed = { ...heritage, color: color ?? heritage.color, size: size ?? heritage.size, title: undefined };
    const sharesLegend = heritage.sharesLegend || shorthand === "pairs";
    let plot: Panel | undefined;
    const cells = parts.cells.map(({ located, part, ...slot }) => {
      const own = part.follows ? { sharing: {}, part: { ...part, plot } } : { part };
      const node = this.#panel(located, { ...handed, sharesLegend, ...own });
      if (part.follows) plot?.marginals.push(node);
      else plot = node;
      return { ...slot, rowSpan: 1, columnSpan: 1, node };
    });
    return { ...parts, spec: { ...spec, title: heritage.title ?? spec.title }, site, shorthand, cells, color, size };
  }

  #grid(
    { spec, site }: Located<PanelSpec>,
    children: readonly Child[],
    heritage: Heritage,
    place: Size,
    titles: readonly Label[] = children.flatMap(({ located }) => located?.spec.title ?? []),
  ): Grid | undefined {
    const { layout = {} } = spec;
    const tracked = children.filter(({ located }) => !located?.spec.at);
    const arranged = arrange(
      tracked.map(({ located }) => located?.spec.span),
      layout,
      (cells) => chooseColumns(cells, place, titles, this.#context.layout).columns,
      site.at("layout"),
    );
    if (!arranged) return undefined;
    const { rows, columns, slots } = arranged;
    const id = this.#gridCount++;
    const isFacet = !!spec.facet;
    const color = spec.colorScale || (isFacet && !heritage.color) ? colorGroup(spec, site) : undefined;
    const size = spec.sizeScale || (isFacet && !heritage.size) ? sizeGroup(spec, site) : undefined;

    const cells = children.flatMap((child) => {
      const { located } = child;
      if (!located) return [];
      const slot = slots[tracked.indexOf(child)] ?? { row: 0, column: 0, rowSpan: 1, columnSpan: 1 };
      const hint = "Give `at` too, or set the sizes of the layout's `rows` and `columns`.";
      if (!located.spec.at) refuse(located, "size", "without `at`", hint);
      const shareOf = (letter: "x" | "y", share: typeof layout.shareX, line: "row" | "column") => {
        if (!share) return share === undefined ? heritage.sharing[letter] : undefined;
        const inLine = share === line || arranged[`${line}s`].length === 1;
        return { key: `grid ${id} ${share === true ? "" : slot[share]}`, byName: !!spec.swap, inLine };
      };
      const handed: Heritage = {
        sharing: { x: shareOf("x", layout.shareX, "column"), y: shareOf("y", layout.shareY, "row") },
        color: color ?? heritage.color,
        size: size ?? heritage.size,
        sharesLegend: heritage.sharesLegend || isFacet || !!spec.legend,
        filter: child.filter ?? heritage.filter,
        title: child.title,
      };
      const node = this.build(located, handed, {
        width: (place.width * slot.columnSpan) / columns.length,
        height: (place.height * slot.rowSpan) / rows.length,
      });
      return node ? [{ ...slot, node }] : [];
    });
    const rowCaptions = captionsOf(layout.rowCaptions, rows.length, site.at("layout", "rowCaptions"));
    const columnCaptions = captionsOf(layout.columnCaptions, columns.length, site.at("layout", "columnCaptions"));
    return { spec, site, rows, columns, cells, color, size, rowCaptions, columnCaptions };
  }
}

const PAIRS_KEYS: readonly (keyof PanelSpec)[] = ["x", "y", "grid"];

/** Defaults for axes that a panel doesn't have pass it by. */
function defaultsFor(spec: PanelSpec): readonly (keyof PanelSpec)[] {
  const keys = spec.panels ? KIND_KEYS : spec.pairs ? PAIRS_KEYS : KEYS_BY_KIND[kindOf(spec)];
  // A pie has none, and no frame unless it asks for one.
  return keys.length > 0 ? [...keys.filter((key) => key !== "insets"), "frame"] : [];
}

/** What an inset takes from the panel that it magnifies: the layers, and the axes without their extent or labels. */
function magnified({ spec, site }: Located<PanelSpec>): Located<PanelSpec> {
  const axes = CARTESIAN_AXES.flatMap((name) => {
    const axis = spec[name] ?? (name.length === 1 ? {} : undefined);
    const isUsed = name.length === 1 || spec.layers?.some((layer) => layer?.axis?.includes(name));
    if (!axis || !isUsed) return [];
    const look = only({ spec: axis, site }, ["scale", "unit", "threshold", "reverse", "categories", "timeZone"]).spec;
    return [[name, { ...look, label: { text: "" } }]];
  });
  // Notes and arrows would be drawn twice, but rules and bands are part of the picture.
  const layers = spec.layers?.map((layer) =>
    layer && (coordinatesOf(layer) || definitionOf(layer).isMagnified) ? layer : undefined,
  );
  return { site, spec: { ...Object.fromEntries(axes), layers, swap: spec.swap, legend: false } };
}

function captionsOf(texts: readonly Label[] | undefined, count: number, site: Site): Label[] | undefined {
  if (!texts || texts.length === count) return texts?.map((text, index) => ({ ...text, site: site.at(index) }));
  const message = `There are ${texts.length} captions, but ${count} are needed.`;
  return fail(site, "wrong-count", message, 'Give one for each; `""` leaves one blank.');
}

function refuse({ spec, site }: Located<PanelSpec>, key: keyof PanelSpec, where: string, hint: string): void {
  if (spec[key] !== undefined) fail(site.at(key, KEY), "unused-key", `\`${key}\` has no meaning ${where}.`, hint);
}

function figureNotes(node: Node, groups: AxisGroups): Panel[] {
  if (node instanceof Panel) return [];
  const { spec, site } = node;
  const nested = node.cells.flatMap((cell) => figureNotes(cell.node, groups));
  if (!spec.panels || !spec.layers) return nested;
  const layers = spec.layers.map((layer, index) => {
    if (!layer || ("space" in layer && layer.space === "figure")) return layer;
    const message = "Beside `panels`, a layer must be an annotation with `space: figure`.";
    return fail(site.at("layers", index), "misplaced-key", message, "Move it into one of the panels.");
  });
  return [...nested, new Panel({ spec: { layers }, site }, { sharing: {} }).declareAxes(groups)];
}

export function panelsIn(node: Node): Panel[] {
  return node instanceof Panel ? [node] : node.cells.flatMap((cell) => panelsIn(cell.node));
}
