import type { Site } from "@plotwright/diagnostics";
import type { Coordinates, LegendSeries, PerAxis, RowsTable } from "@plotwright/layers/internal";
import type { Label, Share } from "@plotwright/layout/internal";
import type { AxisSpec, ColorScaleSpec, LayerSpec, PanelSpec, SizeScaleSpec } from "@plotwright/schema/internal";
import type { RowFilter } from "@plotwright/table/internal";
import type { AxisGroup, AxisGroups, PanelAxis } from "../axes/group.ts";
import type { Plotted } from "../axes/plotted.ts";
import { KeyGroup } from "../keys/group.ts";
import type { Located } from "../spec/inherit.ts";
import { CARTESIAN_AXES, kindOf, type PanelKind, refuseForeignKeys } from "./kind.ts";

/** What the grids round a panel hand down to it. */
export interface Heritage {
  readonly sharing: { readonly x?: Share; readonly y?: Share };
  readonly color?: KeyGroup<ColorScaleSpec>;
  readonly size?: KeyGroup<SizeScaleSpec>;
  readonly sharesLegend?: boolean;
  readonly filter?: RowFilter;
  readonly title?: Label;
  readonly part?: Part;
}

/** What a panel is of the picture that `pairs` or `marginals` stands for. */
export interface Part {
  /** The spec as it was written. */
  readonly whole: PanelSpec;
  /** In a panel for one distribution: the axis of the values. The other is hidden. */
  readonly valueAxis?: "x" | "y";
  /** Among `pairs`: the column on each axis. */
  readonly columns?: Partial<PerAxis<string>>;
  /** In a margin: the axis of the `plot` that it runs along. */
  readonly follows?: "x" | "y";
  readonly plot?: Panel;
}

export interface PanelLayer extends Plotted {
  readonly axisNames: PerAxis<string>;
  /** The series that it read, where source data are wanted. */
  readonly reads?: readonly RowsTable[];
}

/** A pie's annotations are placed by fractions of the panel, on axes that are never drawn. */
const UNSEEN_AXIS: AxisSpec = { range: [0, 1], visible: false, grid: false };

export const colorGroup = ({ colorScale: spec }: PanelSpec, site: Site) =>
  new KeyGroup("colour", { spec, site: site.at("colorScale") });
export const sizeGroup = ({ sizeScale: spec }: PanelSpec, site: Site) =>
  new KeyGroup("size", { spec, site: site.at("sizeScale") });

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
  /** What is to be drawn in it: the spec's `layers`, unless a reader has added to them. */
  layerSpecs: readonly (LayerSpec | undefined)[];
  readonly layers: PanelLayer[] = [];
  readonly insets: { readonly panel: Panel; readonly zoom: boolean; readonly isCopy: boolean }[] = [];
  readonly marginals: Panel[] = [];
  /** Whether it is swapped, and answers `shareX` or `shareY` with its other axis. */
  readonly crosses = { x: false, y: false };

  constructor({ spec, site }: Located<PanelSpec>, heritage: Heritage) {
    this.spec = spec;
    this.site = site;
    this.layerSpecs = spec.layers ?? [];
    this.heritage = heritage;
    this.kind = kindOf(spec);
    this.coordinates =
      this.kind === "polar" || this.kind === "radar" ? "polar" : this.kind === "3d" ? "3d" : "cartesian";
    this.color = (!spec.colorScale && heritage.color) || colorGroup(spec, site);
    this.size = (!spec.sizeScale && heritage.size) || sizeGroup(spec, site);
    refuseForeignKeys(this.kind, spec, site);
  }

  /** `joined` has the groups so far, by key. */
  declareAxes(groups: AxisGroups, joined = new Map<string | undefined, AxisGroup>()): this {
    const { spec, site, heritage, crosses } = this;
    const [x, y] = [heritage.sharing.x?.key, heritage.sharing.y?.key];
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
      const { plot, follows = name, valueAxis } = heritage.part ?? {};
      const followed = name === valueAxis && plot?.axes.get(follows)?.group;
      if (followed) {
        followed.isShared = true;
        crosses.y = !!spec.swap && !plot.spec.swap;
        this.axes.set(name, { ...member, name, group: followed });
        return;
      }
      const isTurned = index < 2 && (crosses.x || crosses.y);
      const shared = (isTurned ? [y, x] : [x, y])[index] ?? (heritage.filter && (name[0] === "x" ? x : y));
      const role = isTurned ? [crosses.y && "y", crosses.x && "x"][index] || `swapped ${name}` : name;
      const key = member.spec.group === undefined ? shared && `${shared} ${role}` : `group ${member.spec.group}`;
      const group = groups.join(name, lentTo(joined.get(key)?.spec, member), isPie ? undefined : key);
      if (key) joined.set(key, group);
      group.onRadar ||= this.kind === "radar";
      this.axes.set(name, { ...member, name, group });
    });
    return this;
  }

  get series(): LegendSeries[] {
    return this.layers.flatMap(({ layer }) => layer.series);
  }
}

/** What one of some shared axes passes on to another. Hiding ticks is its own affair, and labels go only with their values. */
export function lentTo(other: AxisSpec | undefined, { spec, site }: Located<AxisSpec>): Located<AxisSpec> {
  if (!spec.ticks) return { site, spec: spec.ticks === false ? { ...spec, ticks: undefined } : spec };
  const { values, step, count, labels, ...look } = spec.ticks;
  const theirs = other?.ticks || {};
  const [own, wanted] = [values ?? step ?? count, theirs.values ?? theirs.step ?? theirs.count];
  const keepsPlaces = values?.length !== 0 && String(wanted ?? own) === String(own ?? wanted);
  const names = (labels || []).some(({ text }) => text.trim()) ? labels : undefined;
  return { site, spec: { ...spec, ticks: keepsPlaces ? { ...spec.ticks, labels: names } : look } };
}
