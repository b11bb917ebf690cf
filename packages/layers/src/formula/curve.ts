import type { Site } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import { type BoundedFunction, graphExtent, type Sampled } from "@plotwright/geometry";
import type { Extent, Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { showsShares, withinShares } from "@plotwright/layout/internal";
import type { AxisLimits, Extents, PerAxis } from "../model/layer.ts";
import type { CurveProbe } from "../model/probe.ts";
import type { Range, Span, Sweep } from "../model/sweep.ts";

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

export const AXES = ["x", "y"] as const;

export const tight = (min: number, max: number): Extent => ({ min, max, tightMin: true, tightMax: true });

export const DEFAULT_WINDOW = tight(-10, 10);

export const sweepsOf = ({ formulas, span }: Curve): Sweep[] =>
  formulas.map(({ expression }) => ({ expression, over: [span] }));

/** Describes a fixed set of samples as the adaptive samplers describe theirs. `inputs` default to each point's first value. */
export function evenlySampled(points: Float64Array, inputs?: ArrayLike<number>): Sampled {
  const notRealAt: number[] = [];
  let realSomewhere = false;
  for (let index = 0; index < points.length; index += 2) {
    if (!Number.isNaN(points[index] + points[index + 1])) realSomewhere = true;
    else if (notRealAt.length === 0) notRealAt.push(inputs?.[index / 2] ?? points[index]);
  }
  return { points, poles: [], notRealAt, realSomewhere };
}

/** A share that comes nearer to 0 or 1 than this is taken to be on its way there. */
const FAINTEST_TAIL = 1e-6;

/** The values of `f` that are worth showing on an axis. `drawn` has those of a fixed set of samples. */
export function valueExtent(
  f: BoundedFunction,
  domain: Range,
  input: Scale,
  output: AxisLimits,
  drawn?: Float64Array,
): Extent | undefined {
  const { kind, min, max, reflects } = output;
  const found = graphExtent(f, domain, input, { log: kind === "log", min: reflects ? undefined : min, max, drawn });
  const extent = found && { min: found.min, max: found.max, tightMin: found.openMin, tightMax: found.openMax };
  return extent && showsShares(kind) ? withinShares(extent, FAINTEST_TAIL) : extent;
}
