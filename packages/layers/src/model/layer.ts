import type { Site } from "@plotwright/diagnostics";
import type { Finding } from "@plotwright/diagnostics/internal";
import type { Scope } from "@plotwright/expr";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import type {
  ColorHints,
  ColorScale,
  Dendrogram,
  Drawing,
  Flank,
  Label,
  LayoutContext,
  LegendEntry,
  Projection,
  Size,
  SizeScale,
  Theme,
} from "@plotwright/layout/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { RowContext, Table } from "@plotwright/table/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { StyleCycle } from "../marks/style.ts";
import type { Solid } from "../space/solid.ts";
import type { Probe } from "./probe.ts";
import type { RowsTable, SourceTable } from "./source-data.ts";
import type { Sweep } from "./sweep.ts";

/** A layer sees just two axes, and `z` too in a 3D panel. In a polar panel, `x` is the angle and `y` the radius. */
export type AxisName = "x" | "y";
/** The scales for what is not position. */
export type KeyName = "color" | "size";
export type Limits = Readonly<Record<AxisName | "z" | KeyName, AxisLimits>>;
export type Coordinates = "cartesian" | "polar" | "3d";
export type PerAxis<T> = Readonly<Record<AxisName, T>>;

/** What a layer may call on while it resolves its spec. */
export interface LayerContext extends RowContext {
  readonly site: Site;
  readonly theme: Theme;
  /** The scope with some constants added or replaced, as for one member of a family. */
  scopeWith(constants: Readonly<Record<string, string>>): Scope;
  /** Radians in a plain angle: 1, unless the spec counts in degrees. */
  readonly radians: number;
  readonly coordinates: Coordinates;
  /** The most series that a layer may make. */
  readonly mostSeries: number;
  readonly mostCategories: number;
  /** A guess, on the small side, at the size of the frame: ranges are settled before that is. */
  readonly likelyFrame: Size;
  /** The panel has only a part of the data, so it may well have none of this layer's. */
  readonly isFacet: boolean;
  /** The figure is one of those of `output.each`. */
  readonly isOneOfEach: boolean;
  /** It is one of `pairs`, where every small panel has all the rows. */
  readonly isPaired?: boolean;
  readonly axes: Readonly<Record<AxisName | "z" | KeyName, AxisValues>>;
  /** The spec's keys for what the layer calls x and y. One that lies down is resolved upright, with the two exchanged. */
  readonly written: PerAxis<AxisName>;
  /** The panel has `swap`. */
  readonly isSwapped: boolean;
  /** For setting text. */
  readonly layout: LayoutContext;
  /** A file named in the spec. Undefined after an error. */
  readFile(path: string, site: Site): Uint8Array | undefined;
  /** There is one for each panel. */
  readonly styles: StyleCycle;
  /** A list that the figure's layers keep together, one for each topic and owner, such as the histograms of an axis. */
  peers<Peer>(topic: string, owner: object): Peer[];
  /** The series of those of the panel's layers that are resolved already. Annotations come last. */
  readonly earlierSeries: readonly LegendSeries[];
  /** The layer's table, after its steps: null when it has none, undefined when that failed and has been reported. */
  table(): Table | null | undefined;
  /** Notes rows that are left out as they are read. */
  leavesOut(tally: Tally): void;
  /** Takes the table of the series that are read. Present only where source data are wanted. */
  hasRead?(rows: RowsTable): void;
}

/** A layer whose expressions are compiled and whose data are read. */
export interface Layer {
  readonly demands: PerAxis<AxisDemand> & { readonly z?: AxisDemand };
  /** Present when it colours by value. */
  readonly colorDemand?: AxisDemand;
  readonly sizeDemand?: AxisDemand;
  readonly series: readonly LegendSeries[];
  /** To stand outside the frame, along its axes. */
  readonly dendrograms?: Partial<PerAxis<Dendrogram>>;
  /** How far its ink reaches from a point, in points on the page. */
  readonly overhang: number;
  /** How its numbers were found, as a sentence of the alt text. */
  readonly method?: string;
  /** The room that it needs beside the frame. */
  readonly flank?: Flank;
  sweeps?(): readonly Sweep[];
  /** The values that it needs shown, of those within the limits that the spec fixes. */
  extent(limits: Limits): Extents;
  /** Values that follow from the ranges of the other extents, as a function's do. */
  dependentExtent?(scales: PerAxis<Scale>, limits: Limits): Extents;
  /** For a layer that keeps a shape of its own: how much of a room it takes, and whether labels squeeze it there. */
  sizeIn?(room: Box): Pick<Box, "width" | "height"> & { readonly isSqueezed?: boolean };
  /** May be called several times, so it returns what it finds wrong rather than report it. */
  draw(projection: Projection, keys: Keys): LayerDrawing;
}

export type Extents = Partial<Record<AxisName | "z" | KeyName, Extent>>;

/** What a layer needs, besides its projection, to draw. */
export interface Keys {
  readonly color: ColorScale;
  readonly size: SizeScale;
  /** The whole page. */
  readonly figure: Box;
  /** For a layer that `clearsData`: the ink of the panel's other charts. */
  readonly beneath?: readonly SceneNode[];
  /** In a live figure: whether a reader has switched a series off. It keeps its geometry, but leaves no ink. */
  hides?(series: LegendSeries): boolean;
}

/** What a layer puts on an axis. */
export interface AxisDemand {
  /** Absent when it suits any axis. */
  readonly type?: "number" | "date" | "category";
  /** A label for the axis, such as a column's name. */
  readonly name?: string;
  /** What the values are of that column, such as `mean`. */
  readonly statistic?: string;
  /** They come from several columns, so no one name suits the axis. */
  readonly isMixed?: boolean;
  /** They are hundredths already. */
  readonly isPercent?: boolean;
  /** On a size scale: they are the widths of a line. */
  readonly isWidth?: boolean;
  readonly wholeNumbers?: boolean;
  /** Where a few bars stand, each of which would like a label. */
  readonly places?: readonly number[];
  /** For a colour scale, what suits the layer where the spec is silent. */
  readonly hints?: ColorHints;
  /** A range for when nothing else gives one. */
  readonly fallback?: Extent;
  /** The axis should run backwards unless the spec says otherwise, as the rows of a table do. */
  readonly prefersReverse?: boolean;
  /** Grid lines across this axis would only clutter the layer, so there are none unless the spec asks. */
  readonly prefersNoGrid?: boolean;
  readonly site: Site;
}

export interface AxisLimits {
  readonly kind: ScaleKind;
  readonly min?: number;
  readonly max?: number;
  /** The axis is a radius on which negative values lie opposite their angle. */
  readonly reflects?: boolean;
  /** The axis is an angle, so values beyond its range may come round into it. */
  readonly wraps?: boolean;
  /** A whole turn, for an angle that is a number. */
  readonly turn?: number;
  /** Where a `symlog` scale turns logarithmic. */
  readonly threshold?: number;
}

export interface LegendSeries extends Omit<LegendEntry, "label"> {
  /** Absent when there is nothing to call it by. */
  readonly label?: Label;
  /** True when the spec asked for this name, or the layer has several series to tell apart. */
  readonly announced: boolean;
  /** True for a backdrop, such as a field of arrows, that is listed only when it is announced. */
  readonly quiet?: boolean;
  /** What it is called where another series has the same `label` by default, such as `temp (median)`. */
  readonly fullName?: string;
  /** What its name is a value of. It becomes the legend's title when all the entries agree. */
  readonly heading?: string;
  /** What ties it to its like in other layers, which share its look and its place in a dodge. */
  readonly tie?: string;
  /** Where `by` has two columns: the `tie` of its value in the first. */
  readonly firstTie?: string;
  /** A colour scale gives its colours, so its swatch may well be just like the others of its layer. */
  readonly isColoredByValue?: boolean;
  /** The name of the series that this one is a model of, whose entry in the legend it takes over. */
  readonly models?: string;
  /** Its name holds for this facet alone, as a fit's numbers do, so it is listed in the panel and not in a shared legend. */
  readonly isLocal?: boolean;
  /** Its place in the legend, before those that have none. */
  readonly rank?: number;
  /** Where `by` has two columns: what the legend lists in its stead, for its value in each. */
  readonly levels?: readonly LegendSeries[];
}

export type Swatch = Pick<LegendEntry, "swatch" | "swatchSize">;

export type { Finding };

/** How many of some values are not shown. Those of one topic add up over a layer's series and facets, to one warning. */
export interface Tally {
  readonly site: Site;
  readonly topic: string;
  readonly count: number;
  readonly total: number;
  /** Default: `points-dropped`. */
  readonly code?: string;
  readonly hint: string;
  say(count: number, total: number): string;
}

export interface LayerDrawing extends Omit<Drawing, "ends"> {
  /** What is drawn for each of the layer's series, as x and y axis values in turn. */
  readonly geometry: readonly SeriesGeometry[];
  readonly findings: readonly Finding[];
  readonly leftOut?: readonly Tally[];
  /** What a later layer of points must not bury, such as a median. It is painted again over the last of those. */
  readonly overPoints?: readonly SceneNode[];
  /** In a 3D panel: what is painted along with the other layers' solids, nearest last. `nodes` go over them all. */
  readonly solids?: readonly Solid[];
  /** Its source data, where those are not just the series that it read and its `stats`. */
  tables?(rows: RowsTable): readonly SourceTable[];
}

export interface SeriesGeometry {
  /** The numbers in each point. Default: 2. */
  readonly dimensions?: 2 | 3;
  readonly paths: readonly Float64Array[];
  readonly points?: Float64Array;
  probe?(): Probe;
  /** Numbers that were computed on the way, for `inspect`. */
  readonly stats?: Readonly<Record<string, unknown>>;
}

/** Of one item for each series, those that a reader has not switched off. */
export function unhidden<Item>(
  items: readonly Item[],
  series: readonly LegendSeries[],
  { hides }: Keys,
): readonly Item[] {
  return hides ? items.filter((_, index) => !hides(series[index])) : items;
}
