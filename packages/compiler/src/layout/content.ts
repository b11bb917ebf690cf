import type { Site } from "@plotwright/diagnostics";
import type { Keys, LegendSeries } from "@plotwright/layers/internal";
import type { Content, GridInput, KeysInput, Label, PanelInput } from "@plotwright/layout/internal";
import type { ColorScaleSpec, LegendSpec, PanelSpec, SizeScaleSpec } from "@plotwright/schema/internal";
import type { FigureContext } from "../context.ts";
import { resolveColorKey } from "../keys/color.ts";
import type { KeyGroup } from "../keys/group.ts";
import { resolveLegend } from "../keys/legend.ts";
import { resolveSizeKey } from "../keys/size.ts";
import { stopIfPastLimit } from "../limits/stop.ts";
import { Panel } from "../panels/panel.ts";
import type { Grid, Node } from "../panels/tree.ts";
import { panelsIn } from "../panels/tree.ts";
import type { Located } from "../spec/inherit.ts";
import { checkFrameContrast, checkLayerContrast, groundOf } from "./contrast.ts";
import { drawPanel, type PanelDrawing } from "./drawing.ts";
import { stageOf } from "./stage.ts";

interface Around {
  /** How the first panel's letter reads, where panels are lettered. */
  readonly letters?: string;
  /** A grid round it has the legend, or has turned it off. */
  readonly legendTaken?: boolean;
  /** That grid's `legend`, and the series that it lists. */
  readonly shared?: {
    readonly spec: LegendSpec | undefined;
    readonly site: Site;
    readonly series: readonly LegendSeries[];
  };
  readonly isInset?: boolean;
}

/** Between the parts of one picture, as a share of the usual gap. */
const CLOSE_GAPS = { pairs: 0.25, marginals: 0.1 };

/** Turns the tree of resolved panels into the layout's input. */
export class ContentBuilder {
  readonly #context: FigureContext;
  readonly #color: (group: KeyGroup<ColorScaleSpec>) => ReturnType<typeof resolveColorKey>;
  readonly #size: (group: KeyGroup<SizeScaleSpec>) => ReturnType<typeof resolveSizeKey>;
  readonly #hides: Keys["hides"];
  #lettered = 0;

  constructor(context: FigureContext, hides: Keys["hides"]) {
    this.#hides = hides;
    this.#context = context;
    const setting = { scope: context.definitions.scope, theme: context.layout.theme, mostTicks: context.limits.ticks };
    this.#color = once((group) => resolveColorKey(group.declared.spec, group, setting, group.declared.site));
    this.#size = once((group) => resolveSizeKey(group.declared.spec, group, setting, group.declared.site));
  }

  /** Undefined after an error. */
  build(node: Node, around: Around = {}): Content<PanelDrawing> | undefined {
    return node instanceof Panel ? this.#panel(node, around) : this.#grid(node, around);
  }

  keysOf({ color, size }: Panel): Keys {
    return {
      color: this.#color(color).scale,
      size: this.#size(size).scale,
      figure: this.#context.page,
      hides: this.#hides,
    };
  }

  #panel(panel: Panel, around: Around): PanelInput<PanelDrawing> | undefined {
    const { spec, heritage, color, size } = panel;
    const stage = stageOf(panel, this.#context);
    const { theme } = this.#context.layout;
    checkFrameContrast(panel, theme);
    checkLayerContrast(panel, theme);
    const heading = this.#heading(panel, around.letters);
    const insets = panel.insets.map(({ panel: inset, zoom }) => {
      const input = this.#panel(inset, { isInset: true });
      return input && { panel: input, at: inset.spec.at, size: inset.spec.size, zoom };
    });
    if (!stage || !insets.every((inset) => inset !== undefined)) return undefined;

    const hasLegend = !around.legendTaken || spec.legend !== undefined;
    const scales = this.keysOf(panel);
    return {
      ...heading,
      title: heritage.title ?? heading.title,
      stage,
      insets,
      keys: {
        legend: hasLegend ? this.#legend(panel, panel.series) : this.#localLegend(panel, around),
        ...this.#ownKeys(color === heritage.color ? undefined : color, size === heritage.size ? undefined : size),
      },
      draw: (projectionOf) => {
        stopIfPastLimit(this.#context.diagnostics);
        return drawPanel(panel, projectionOf, scales, !!around.isInset || !!heritage.filter, groundOf(panel, theme));
      },
    };
  }

  #legend(owner: Node, series: readonly LegendSeries[]) {
    const legend = resolveLegend(owner.spec.legend, series, owner.site.at("legend"));
    return legend && owner instanceof Panel && owner.marginals.length > 0
      ? { ...legend, refuge: "bottom" as const }
      : legend;
  }

  /** What a shared legend can't say for a facet. It takes that legend's look, and its place too if that has no entries. */
  #localLegend(panel: Panel, { shared }: Around) {
    const series = panel.series.filter(({ isLocal }) => isLocal);
    if (!shared || shared.spec === false || series.length === 0) return undefined;
    const { text, boxed, background, swatch } = shared.spec ?? {};
    const rankOf = ({ models }: LegendSeries) => shared.series.findIndex(({ label }) => label?.text === models);
    series.sort((a, b) => rankOf(a) - rankOf(b));
    const spec = shared.series.length === 0 ? shared.spec : { text, boxed, background, swatch };
    const own = resolveLegend(spec, series, shared.site);
    return own && { ...own, isLocal: true };
  }

  #grid(grid: Grid, around: Around): GridInput<PanelDrawing> | undefined {
    const { spec, rows, columns, rowCaptions, columnCaptions, variables } = grid;
    const { letters: wanted, gap } = spec.layout ?? {};
    const own = wanted === true ? this.#context.layout.theme.panels.letters : wanted || undefined;
    const letters = wanted === undefined ? around.letters : own;
    // A facet is one picture, and takes one letter.
    const isOne = !!(spec.facet ?? grid.shorthand) && wanted === undefined;
    const heading = this.#heading(grid, isOne ? around.letters : undefined);
    const isMatrix = grid.shorthand === "pairs";
    const listed = panelsIn(grid).filter((panel) => panel.spec.legend === undefined);
    const shares =
      spec.legend !== undefined || (!around.legendTaken && (!!spec.facet || isMatrix || listTheSame(listed)));

    const common = seriesOnce(listed);
    const shared = shares ? { spec: spec.legend, site: grid.site.at("legend"), series: common } : around.shared;

    const cells = grid.cells.map(({ node, ...slot }) => {
      const content = this.build(node, {
        letters: isOne ? undefined : letters,
        legendTaken: around.legendTaken || shares,
        shared,
      });
      return content && { ...slot, content, at: node.spec.at, size: node.spec.size };
    });
    if (!cells.every((cell) => cell !== undefined)) return undefined;

    const close = grid.shorthand && CLOSE_GAPS[grid.shorthand] * this.#context.layout.theme.panels.gap;
    const legend = shares ? this.#legend(grid, common) : undefined;
    const keys = { legend, ...this.#ownKeys(grid.color, grid.size) };
    return {
      ...heading,
      rows,
      columns,
      cells,
      rowCaptions,
      columnCaptions,
      variables,
      keys,
      isMatrix,
      gap: close ? [close, close] : gap && [gap[0], gap[1] ?? gap[0]],
    };
  }

  #heading({ spec, site }: Located<PanelSpec>, letters: string | undefined) {
    const text = spec.letter ?? letters?.replace(/a/i, (first) => letterAt(this.#lettered, first));
    if (letters && text) this.#lettered++;
    const letter: Label | undefined = text ? { text, literal: true, site: site.at("letter") } : undefined;
    const title: Label | undefined = spec.title && { ...spec.title, site: site.at("title") };
    return { site, letter, title, background: spec.background };
  }

  #ownKeys(color: KeyGroup<ColorScaleSpec> | undefined, size: KeyGroup<SizeScaleSpec> | undefined): KeysInput {
    return { ...(color && this.#color(color).keys), ...(size && this.#size(size).keys) };
  }
}

/** A scale that panels share is resolved, and its faults reported, just once. */
function once<Group, Key>(resolve: (group: Group) => Key): (group: Group) => Key {
  const known = new Map<Group, Key>();
  return (group) => {
    if (!known.has(group)) known.set(group, resolve(group));
    return known.get(group) as Key;
  };
}

/** Whether several panels would each have the same legend, and no panel another. */
function listTheSame(panels: readonly Panel[]): boolean {
  const lists = panels
    .filter(
      ({ series }) => series.some(({ announced }) => announced) || series.filter(({ quiet }) => !quiet).length > 1,
    )
    .map(({ series }) =>
      [...new Set(series.filter(({ announced }) => announced).map(({ label }) => label?.text))].sort().join("\n"),
    );
  return lists.length > 1 && lists.every((list) => list !== "" && list === lists[0]);
}

/** Each name as the first panel that has it draws it, but for those that facets list themselves. */
function seriesOnce(panels: readonly Panel[]) {
  const seen = new Set<string | undefined>();
  // A label that was asked for keeps unnamed series out, wherever it is listed.
  const hasLocal = panels.some(({ series }) => series.some(({ isLocal }) => isLocal));
  return panels.flatMap(({ series, heritage }) => {
    // Among pairs, unnamed series go by columns that the axes name already.
    const needsName = hasLocal || !!heritage.part?.columns;
    const fresh = series.filter(
      ({ label, isLocal, announced }) => !isLocal && (announced || !needsName) && !seen.has(label?.text),
    );
    for (const { label } of fresh) seen.add(label?.text);
    return fresh;
  });
}

/** a to z, then aa, ab and so on, in the case of `first`. */
function letterAt(index: number, first: string): string {
  const own = String.fromCharCode(first.charCodeAt(0) + (index % 26));
  return index < 26 ? own : letterAt(Math.floor(index / 26) - 1, first) + own;
}
