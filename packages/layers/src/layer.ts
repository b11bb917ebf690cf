import type { Table } from "@plotwright/data";
import type { Diagnostic, Problem, Site } from "@plotwright/diagnostics";
import type { Scope } from "@plotwright/expr";
import type { Extent, Label, LegendEntry, Projection, Scale, ScaleKind, Theme } from "@plotwright/layout";
import type { SceneNode } from "@plotwright/scene";
import type { DataSourceSpec } from "@plotwright/schema";
import type { StyleCycle } from "./marks/style.ts";

export type AxisName = "x" | "y";
export type PerAxis<T> = Readonly<Record<AxisName, T>>;

/** What a layer may call on while it resolves its spec. */
export interface LayerContext {
  readonly site: Site;
  readonly theme: Theme;
  readonly scope: Scope;
  readonly styles: StyleCycle;
  /** The layer's table: null when it has none, undefined when that failed and has been reported. */
  table(data: string | DataSourceSpec | undefined): Table | null | undefined;
  /** For a fault that lies in a data file rather than in the spec. */
  reportInData(diagnostic: Diagnostic): void;
}

/** A layer whose expressions are compiled and whose data are read. */
export interface Layer {
  readonly demands: PerAxis<AxisDemand>;
  readonly series: readonly Series[];
  /** How far its ink reaches from a point, in points on the page. */
  readonly overhang: number;
  /** The values that it needs shown, of those within the limits that the spec fixes. */
  extent(limits: PerAxis<AxisLimits>): Partial<PerAxis<Extent>>;
  /** Values that follow from the ranges of the other extents, as a function's do. */
  dependentExtent?(scales: PerAxis<Scale>): Partial<PerAxis<Extent>>;
  /** May be called several times, so it returns what it finds wrong rather than report it. */
  draw(projection: Projection): LayerDrawing;
}

/** What a layer puts on an axis. */
export interface AxisDemand {
  /** Absent when it suits any axis. */
  readonly type?: "number" | "date";
  /** A label for the axis, such as a column's name. */
  readonly name?: string;
  readonly wholeNumbers?: boolean;
  /** A range for when nothing else gives one. */
  readonly fallback?: Extent;
  readonly site: Site;
}

export interface AxisLimits {
  readonly kind: ScaleKind;
  readonly min?: number;
  readonly max?: number;
}

export interface Series extends Omit<LegendEntry, "label"> {
  /** Absent when there is nothing to call it by. */
  readonly label?: Label;
  /** True when the spec asked for this name, or the layer has several series to tell apart. */
  readonly announced: boolean;
}

export interface Finding {
  readonly site: Site;
  readonly problem: Problem;
}

export interface LayerDrawing {
  readonly nodes: readonly SceneNode[];
  /** What is drawn for each of the layer's series, as x and y axis values in turn. */
  readonly geometry: readonly { readonly paths: readonly Float64Array[]; readonly points?: Float64Array }[];
  readonly findings: readonly Finding[];
}
