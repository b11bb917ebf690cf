import type { Site } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { AxisDemand, AxisLimits, Finding, PerAxis, Tally } from "../../model/layer.ts";

/** The keys that say where `z` comes from. */
export type SourceSpec = Pick<
  LayerSpecOf<"heatmap">,
  "data" | "steps" | "filter" | "sort" | "aggregate" | "x" | "y" | "z" | "part" | "gridded" | "bins"
> & {
  /** Each value is drawn by itself, and not joined to its neighbours. */
  readonly hasCells?: boolean;
};

/** A value over the plane, in the units of its axes, with nothing said of how it is drawn. */
export type Source = Formula | Grid | Scatter;

interface Common {
  readonly demands: PerAxis<AxisDemand> & { readonly z: AxisDemand };
}

export interface Formula extends Common {
  readonly kind: "formula";
  readonly expression: Expression;
  readonly domain: Partial<PerAxis<readonly [number, number]>>;
  readonly site: Site;
}

export interface Grid extends Common {
  readonly kind: "grid";
  readonly x: Lattice;
  readonly y: Lattice;
  /** Row after row, from the least y. NaN is missing. */
  readonly z: Float64Array;
  /** It was gathered from rows of x, y and z, rather than given as a matrix. */
  readonly fromRows?: boolean;
  /** Present where rows are put in bins. The first call fills the grid, and sets `binning`. */
  settle?(limits: PerAxis<AxisLimits>): void;
  binning?: { readonly findings: readonly Finding[]; readonly leftOut: readonly Tally[] };
}

/** The columns or the rows of a grid, ascending. */
export interface Lattice {
  readonly centres: Float64Array;
  /** Present when they were given. */
  readonly edges?: Float64Array;
}

export interface Scatter extends Common {
  readonly kind: "scatter";
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
}

/** A count for each of two directions. */
export const pairOf = (counts: number | readonly number[]) => (typeof counts === "number" ? [counts, counts] : counts);
