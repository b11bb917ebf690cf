import { writeDate, type Zone } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf, NumberSpec } from "@plotwright/schema/internal";
import type { BinRule, Period } from "@plotwright/stats/internal";
import {
  binCount,
  calendarEdges,
  evenEdges,
  fromLogEdges,
  readPeriod,
  roundEdges,
  roundLogWidth,
  steppedEdges,
  usualPeriod,
  valuesBetween,
} from "@plotwright/stats/internal";
import type { AxisLimits, LayerContext } from "../../model/layer.ts";
import type { Values } from "../../series/values.ts";

/** A layer's `bins`, in the unit of its axis. With no key, they are left to us. */
export interface Bins {
  readonly count?: number | BinRule;
  readonly edges?: number[];
  readonly width?: number;
  readonly period?: Period;
  readonly start?: number;
}

/** Undefined after an error. */
export function readBins({ bins }: LayerSpecOf<"histogram">, type: Values["type"], context: LayerContext) {
  const site = context.site.at("bins");
  if (bins === undefined) return {};
  if (type === "category")
    return fail(site, "unused-key", "The values are categories, which have a bin each.", "Remove `bins`.");
  if (typeof bins !== "object") return { count: bins };

  const read = (spec: NumberSpec, at: Site) => {
    const found = context.axes.x.read(spec, context.scope, at);
    if (!found || found.type === type) return found?.value;
    if (type === "date" && typeof spec === "number" && Number.isInteger(spec) && spec >= 100 && spec <= 9999)
      return context.axes.x.startOfYear(spec);
    const hint = type === "date" ? "Write a year, or a date like `2024-03-01`." : "Write a number.";
    return fail(at, "bad-bins", `The values are ${type}s, but this is a ${found.type}.`, hint);
  };
  if (Array.isArray(bins)) {
    const edges = bins.map((edge, index) => read(edge, site.at(index)));
    if (!edges.every((edge) => edge !== undefined)) return undefined;
    const odd = edges.findIndex((edge, index) => edge <= edges[index - 1]);
    if (odd < 0) return { edges };
    return fail(
      site.at(odd),
      "bad-bins",
      "This edge is not above the one before it.",
      "List the edges in rising order.",
    );
  }

  const start = bins.start === undefined ? undefined : read(bins.start, site.at("start"));
  if (bins.start !== undefined && start === undefined) return undefined;
  const at = site.at("width");
  if (type === "date") {
    const period = readPeriod(String(bins.width));
    if (!period)
      return fail(
        at,
        "bad-bins",
        `\`${bins.width}\` is not a period.`,
        "Write one like `month`, `2 weeks` or `6 hours`.",
      );
    if (start === undefined || !("months" in period) || writeDate(start, context.axes.x.clock?.zone).endsWith("-01"))
      return { period, start };
    return fail(
      site.at("start"),
      "bad-bins",
      "Bins of whole months start on the 1st.",
      "Give such a date, or list the edges.",
    );
  }
  const once = read(bins.width, at);
  if (once === undefined) return undefined;
  // A width is a difference, so the offset between units such as K and °C must cancel.
  const hasUnit = context.axes.x.unit && typeof bins.width === "string";
  const width = hasUnit ? Number(((read(`2 * (${bins.width})`, at) ?? NaN) - once).toPrecision(12)) : once;
  return width > 0
    ? { width, start }
    : fail(at, "bad-bins", "A bin's width must be above zero.", "Give a positive width.");
}

/** The edges for ascending values that all have a place on the axis. Undefined when there would be too many. */
export function edgesOf(bins: Bins, sorted: Float64Array, limits: AxisLimits, zone?: Zone): number[] | undefined {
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
