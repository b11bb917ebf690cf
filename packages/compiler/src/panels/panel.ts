import type { Site } from "@plotwright/diagnostics";
import type { Coordinates, LegendSeries, PerAxis } from "@plotwright/layers/internal";
import type { Label } from "@plotwright/layout/internal";
import type { AxisSpec, ColorScaleSpec, LayerSpec, PanelSpec, SizeScaleSpec } from "@plotwright/schema/internal";
import type { AxisGroups, PanelAxis } from "../axes/group.ts";
import type { Plotted } from "../axes/plotted.ts";
import { KeyGroup } from "../keys/group.ts";
import type { Located } from "../spec/inherit.ts";
import type { RowFilter } from "./facet.ts";
import { CARTESIAN_AXES, kindOf, type PanelKind, refuseForeignKeys } from "./kind.ts";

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
  /** What is to be drawn in it: the spec's `layers`, unless a reader has added to them. */
  layerSpecs: readonly (LayerSpec | undefined)[];
  readonly layers: PanelLayer[] = [];
  readonly insets: { readonly panel: Panel; readonly zoom: boolean }[] = [];

  constructor({ spec, site }: Located<PanelSpec>, heritage: Heritage, groups: AxisGroups) {
    this.spec = spec;
    this.site = site;
    this.layerSpecs = spec.layers ?? [];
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

  get series(): LegendSeries[] {
    return this.layers.flatMap(({ layer }) => layer.series);
  }
}
