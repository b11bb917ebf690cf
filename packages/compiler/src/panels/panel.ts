import type { Site } from "@plotwright/diagnostics";
import {
  AxisValues,
  type Coordinates,
  coordinatesOf,
  createStyleCycle,
  type Layer,
  type PerAxis,
  resolveLayer,
  type Series,
} from "@plotwright/layers/internal";
import type { Label } from "@plotwright/layout/internal";
import type { AxisSpec, ColorScaleSpec, LayerSpec, PanelSpec, SizeScaleSpec } from "@plotwright/schema/internal";
import type { AxisGroups } from "../axes/group.ts";
import type { PanelAxis } from "../axes/input.ts";
import type { Plotted } from "../axes/ranges.ts";
import { type FigureContext, fail } from "../context.ts";
import type { Located } from "../inherit.ts";
import { demandOf } from "../work-demand.ts";
import type { RowFilter } from "./facet.ts";
import { KeyGroup } from "./key-group.ts";
import { admitLayer, CARTESIAN_AXES, kindOf, type PanelKind, refuseForeignKeys } from "./kind.ts";

/** What the grids round a panel hand down to it. */
export interface Heritage {
  /** Keys under which its first axes are shared. */
  readonly sharing: { readonly x?: string; readonly y?: string };
  readonly color?: KeyGroup<ColorScaleSpec>;
  readonly size?: KeyGroup<SizeScaleSpec>;
  readonly sharesLegend?: boolean;
  readonly filter?: RowFilter;
  readonly title?: Label;
}

export interface PanelLayer extends Plotted {
  readonly site: Site;
  readonly axisNames: PerAxis<string>;
}

/** A pie's annotations are placed by fractions of the panel, on axes that are never drawn. */
const UNSEEN_AXIS: AxisSpec = { range: [0, 1], visible: false, grid: false };

/** One frame and what is drawn in it. Axes are declared first, for all panels, so that shared ones are whole before any layer meets them. */
export class Panel {
  readonly spec: PanelSpec;
  readonly site: Site;
  readonly heritage: Heritage;
  readonly kind: PanelKind;
  readonly coordinates: Coordinates;
  readonly axes = new Map<string, PanelAxis>();
  readonly color: KeyGroup<ColorScaleSpec>;
  readonly size: KeyGroup<SizeScaleSpec>;
  readonly layers: PanelLayer[] = [];
  readonly insets: { readonly panel: Panel; readonly zoom: boolean }[] = [];

  constructor({ spec, site }: Located<PanelSpec>, heritage: Heritage, groups: AxisGroups) {
    this.spec = spec;
    this.site = site;
    this.heritage = heritage;
    this.kind = kindOf(spec);
    this.coordinates =
      this.kind === "polar" || this.kind === "radar" ? "polar" : this.kind === "3d" ? "3d" : "cartesian";
    this.color =
      (!spec.colorScale && heritage.color) ||
      new KeyGroup("colour", { spec: spec.colorScale, site: site.at("colorScale") });
    this.size =
      (!spec.sizeScale && heritage.size) || new KeyGroup("size", { spec: spec.sizeScale, site: site.at("sizeScale") });

    const used = new Set<string>(["x", "y", ...(spec.layers ?? []).flatMap((layer) => layer?.axis ?? [])]);
    const isPie = this.kind === "pie";
    const names =
      this.coordinates === "polar"
        ? (["theta", "r"] as const)
        : this.coordinates === "3d"
          ? (["x", "y", "z"] as const)
          : CARTESIAN_AXES.filter((name) => (isPie ? name.length === 1 : spec[name] || used.has(name)));
    names.forEach((name, index) => {
      const member: Located<AxisSpec> = { spec: isPie ? UNSEEN_AXIS : (spec[name] ?? {}), site: site.at(name) };
      const shared =
        [heritage.sharing.x, heritage.sharing.y][index] ??
        (heritage.filter && heritage.sharing[name[0] === "x" ? "x" : "y"]);
      const key = member.spec.group === undefined ? shared && `${shared} ${name}` : `group ${member.spec.group}`;
      const group = groups.join(name, member, isPie ? undefined : key);
      group.onRadar ||= this.kind === "radar";
      this.axes.set(name, { ...member, name, group });
    });
    refuseForeignKeys(this.kind, spec, site);
  }

  get series(): Series[] {
    return this.layers.flatMap(({ layer }) => layer.series);
  }

  /** Layers with errors are left out, so that the others' mistakes are found too. */
  resolveLayers(
    { layout, definitions, sources, diagnostics, styles: memory, peers, steering, limits, work }: FigureContext,
    layersOfLaterPanels: () => (LayerSpec | undefined)[],
  ): void {
    const { heritage, coordinates, color, size } = this;
    const styles = createStyleCycle(layout.theme, memory, heritage.sharesLegend);
    const entries = [...(this.spec.layers ?? []).entries()];
    const resolveOne = ([index, written]: [number, LayerSpec | undefined]): [number, PanelLayer][] => {
      const site = this.site.at("layers", index);
      const spec = written && admitLayer(this.kind, this.spec, written, site);
      const axisNames = spec && this.#axisNamesOf(spec, site);
      const [x, y] = [axisNames?.x, axisNames?.y].map((name) => this.axes.get(name ?? "")?.group);
      const z = this.axes.get("z")?.group;
      if (!spec || !axisNames || !x || !y) return [];
      const steered = steering?.layer(this, spec) ?? spec;
      // The facets of one layer share out its rows, so they are no further copies of it.
      const later = () =>
        [...(this.spec.layers ?? []).slice(index + 1), ...layersOfLaterPanels()].filter(
          (one): one is LayerSpec => !!one && one !== written,
        );
      const layer: Layer | undefined = work.during(demandOf(steered, later), () =>
        resolveLayer(steered, {
          ...definitions,
          site,
          layout,
          theme: layout.theme,
          coordinates,
          isFacet: !!heritage.filter,
          styles,
          peers,
          mostSeries: limits.series,
          mostCategories: limits.categories,
          axes: {
            x: x.values,
            y: y.values,
            z: z?.values ?? AxisValues.plain("z"),
            color: color.values,
            size: size.values,
          },
          table(data) {
            const table = sources.table(data, site.at("data"));
            return table && heritage.filter ? { ...heritage.filter(table), unsplit: () => table } : table;
          },
          readFile: (path, at) => sources.readFile(path, at),
          reportInData: (diagnostic) => diagnostics.push(diagnostic),
        }),
      );
      if (!layer) return [];
      x.demands.push(layer.demands.x);
      y.demands.push(layer.demands.y);
      if (layer.demands.z) z?.demands.push(layer.demands.z);
      if (layer.sizeDemand) size.demands.push(layer.sizeDemand);
      return [[index, { spec, site, layer, axisNames, groups: { x, y, z, color, size } }]];
    };
    // Annotations go last, wherever they are drawn, since they may name a category or need a unit that the data bring.
    const isAnnotation = ([, spec]: [number, LayerSpec | undefined]) => !!spec && coordinatesOf(spec) === undefined;
    const resolved = [...entries.filter((entry) => !isAnnotation(entry)), ...entries.filter(isAnnotation)].flatMap(
      resolveOne,
    );
    // Whether a surface is coloured by value depends on the layers after it.
    for (const [, { layer }] of resolved) if (layer.colorDemand) color.demands.push(layer.colorDemand);
    const showsHeight = ({ spec, layer }: PanelLayer) =>
      spec.type === "surface" && layer.colorDemand && (spec.colorBy ?? "height") === "height";
    if (this.spec.z?.label?.text && resolved.some(([, one]) => showsHeight(one))) color.heightLabel = this.spec.z.label;
    if (resolved.length < entries.length) color.incomplete = size.incomplete = true;
    this.layers.push(...resolved.sort(([a], [b]) => a - b).map(([, layer]) => layer));
  }

  #axisNamesOf({ axis = [] }: LayerSpec, site: Site): PerAxis<string> | undefined {
    if (this.coordinates !== "cartesian") {
      if (axis.length === 0) return this.coordinates === "polar" ? { x: "theta", y: "r" } : { x: "x", y: "y" };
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
}
