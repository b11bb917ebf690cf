import type { Site } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import type { Sampled } from "@plotwright/geometry";
import type { Extent, Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { AxisLimits, Extents, PerAxis } from "../model/layer.ts";
import type { CurveProbe } from "../model/probe.ts";
import type { Span, Sweep } from "../model/sweep.ts";

/** A formula, with the place to report on it. */
export interface Formula {
  readonly expression: Expression;
  readonly site: Site;
}

/** One curve, whichever way its formulas give it. */
export interface Curve {
  readonly formulas: readonly Formula[];
  /** The name of the formulas' variable. */
  readonly variable: string;
  readonly span: Span;
  probe(): CurveProbe;
  extent(limits: PerAxis<AxisLimits>): Extents;
  dependentExtent?(scales: PerAxis<Scale>, limits: PerAxis<AxisLimits>, samples?: number): Extents;
  /** Points are x and y in turn. Undefined when its domain lies outside the frame. */
  sample(projection: Projection, options: SamplingOptions): Sampled | undefined;
  /** The line, as two points, that marks a pole. Only graphs have them. */
  asymptoteAt?(pole: number, projection: Projection): number[];
}

interface SamplingOptions {
  readonly lineWidth: number;
  /** A fixed count, in place of adaptive sampling. */
  readonly samples?: number;
  /** Keep the stretches beyond the frame, as the edge of a fill needs. */
  readonly whole?: boolean;
}

export const tight = (min: number, max: number): Extent => ({ min, max, tightMin: true, tightMax: true });

export const DEFAULT_WINDOW = tight(-10, 10);

export const sweepsOf = ({ formulas, span }: Curve): Sweep[] =>
  formulas.map(({ expression }) => ({ expression, over: [span] }));
