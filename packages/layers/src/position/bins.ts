import { writeDate, type Zone } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import { countText, fail } from "@plotwright/diagnostics/internal";
import { showsShares, warpOf } from "@plotwright/layout/internal";
import type { LayerSpecOf, NumberSpec } from "@plotwright/schema/internal";
import type { Bins } from "@plotwright/stats/internal";
import { binEdges, MAX_BINS, readPeriod } from "@plotwright/stats/internal";
import type { AxisLimits, Finding, LayerContext } from "../model/layer.ts";
import type { Values } from "../series/values.ts";

/** Undefined after an error. */
export function readBins(
  bins: LayerSpecOf<"histogram">["bins"],
  type: Values["type"],
  site: Site,
  context: LayerContext,
): Bins | undefined {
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

/** On a logit or probit axis, bins look alike unless the spec gives their `width` or their edges, as shares. */
function shareEdges(bins: Bins, sorted: Float64Array, { kind, min, max }: AxisLimits): number[] | undefined {
  if (bins.edges || bins.width !== undefined || sorted.length === 0) return binEdges(bins, sorted, { kind: "linear" });
  const { to, from } = warpOf(kind);
  const edges = binEdges(bins, sorted.map(to), { kind: "linear", min: min && to(min), max: max && to(max) })?.map(from);
  // Rounding on the way back must not lose the extreme values.
  return edges
    ?.with(0, Math.min(edges[0], sorted[0]))
    .with(-1, Math.max(edges[edges.length - 1], sorted[sorted.length - 1]));
}

/** The edges for ascending values that all have a place on the axis. Undefined when there would be too many. */
export const edgesOn = (bins: Bins, sorted: Float64Array, limits: AxisLimits, zone?: Zone): number[] | undefined =>
  showsShares(limits.kind) ? shareEdges(bins, sorted, limits) : binEdges(bins, sorted, limits, zone);

export function noEdges({ start = 1 }: Bins, { kind }: AxisLimits, site: Site): Finding {
  if (kind === "log" && start <= 0) {
    const problem = { code: "bad-bins", message: `A log axis can't reach ${start}.`, hint: "Use a value above zero." };
    return { site: site.at("start"), problem: { severity: "error", ...problem } };
  }
  const message = `These bins are too fine for the values; a histogram has at most ${countText(MAX_BINS)}.`;
  const hint = "That limit is fixed. Give fewer or wider `bins`, or `filter` far values out.";
  return { site, problem: { severity: "error", code: "too-many-bins", message, hint } };
}
