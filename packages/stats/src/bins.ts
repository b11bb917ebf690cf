import type { BinRule } from "./bin-rules.ts";
import { binCount } from "./bin-rules.ts";
import type { Period, Zone } from "./calendar.ts";
import { calendarEdges, usualPeriod } from "./calendar.ts";
import { evenEdges, fromLogEdges, roundEdges, roundLogWidth, steppedEdges } from "./edges.ts";
import { valuesBetween } from "./summary.ts";

/** How values are to be binned. With no key, the bins suit the values. */
export interface Bins {
  readonly count?: number | BinRule;
  readonly edges?: number[];
  readonly width?: number;
  readonly period?: Period;
  readonly start?: number;
}

/** The axis that the values lie on, and the ends of it that are fixed. */
interface Shown {
  readonly kind: "linear" | "log" | "symlog" | "time" | "category";
  readonly min?: number;
  readonly max?: number;
}

/** The edges for ascending values that all have a place on the axis. Undefined when there would be too many. */
export function binEdges(bins: Bins, sorted: Float64Array, limits: Shown, zone?: Zone): number[] | undefined {
  if (bins.edges || sorted.length === 0) return bins.edges ?? [];
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  if (limits.kind === "category") return steppedEdges(min, max, 1, 0.5);
  if (bins.period) return calendarEdges(min, max, bins.period, bins.start, zone);
  const isLog = limits.kind === "log";
  const evened = (values: Float64Array) => (isLog ? values.map(Math.log10) : values);
  const logSteps = (low: number, high: number, width: number) => {
    const logs = steppedEdges(Math.log10(low), Math.log10(high), width, Math.log10(bins.start ?? 1));
    return logs && fromLogEdges(logs, low, high);
  };

  if (bins.count !== undefined) {
    const count = typeof bins.count === "number" ? bins.count : binCount(evened(sorted), bins.count);
    if (!isLog) return evenEdges(min, max, count);
    const logs = evenEdges(Math.log10(min), Math.log10(max), count);
    return logs && fromLogEdges(logs, min, max);
  }
  if (bins.width !== undefined) {
    if (isLog) return logSteps(min, max, bins.width);
    // Else the two highest faces of a die would share a bar.
    return steppedEdges(min, max, bins.width, bins.start, bins.width === 1 && sorted.every(Number.isInteger));
  }

  // The width suits what the axis shows, so a `range` that leaves out a far value also refines the bins.
  const within = valuesBetween(sorted, limits.min ?? min, limits.max ?? max);
  const shown = within.length > 1 ? within : sorted;
  const covering = (low: number, high: number) => {
    if (limits.kind === "time") return calendarEdges(low, high, usualPeriod(shown, zone), undefined, zone);
    return isLog ? logSteps(low, high, roundLogWidth(evened(shown))) : roundEdges(shown, low, high);
  };
  return covering(min, max) ?? covering(shown[0], shown[shown.length - 1]);
}
