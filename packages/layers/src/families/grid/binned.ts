import { countText, fail } from "@plotwright/diagnostics/internal";
import { countBelow, sortedValues } from "@plotwright/stats/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import { AXES } from "../../formula/curve.ts";
import type { AxisLimits, AxisName, Finding, LayerContext, Tally } from "../../model/layer.ts";
import { edgesOn, noEdges, readBins } from "../../position/bins.ts";
import { offScale, tallyOf } from "../../position/left-out.ts";
import { lyingContext } from "../../position/orientation.ts";
import { canPlace } from "../../position/visible.ts";
import { aggregateIsSound, aggregateSeries, statisticOf, valuesSuit } from "../../series/aggregate.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { MOST_CELLS, placeDemand } from "./lattice.ts";
import type { Grid, Lattice, SourceSpec } from "./model.ts";
import { pointsQuery } from "./points.ts";
import { evennessOf } from "./ranges.ts";

/** The rows stay single until their bins are known. */
export function binnedQuery(spec: SourceSpec, zAxis: AxisValues | undefined, context: LayerContext): Query {
  const query = pointsQuery({ ...spec, aggregate: undefined }, zAxis, context);
  if (spec.aggregate?.method !== "count") return query;
  // A count takes words as well as numbers.
  return { ...query, channels: { ...query.channels, z: { ...query.channels.z, axis: undefined, words: "preferred" } } };
}

const NO_CELLS: Lattice = { centres: new Float64Array() };

/** Rows in rectangular bins. The grid is empty until it is settled, since its edges depend on the axes. */
export function readBinned(spec: SourceSpec, zAxis: AxisValues, context: LayerContext): Grid | undefined {
  const { site } = context;
  const aggregate = spec.aggregate ?? { method: spec.z === undefined ? "count" : "mean" };
  if (aggregate.error)
    return fail(site.at("aggregate", "error"), "unused-key", "This layer has no error bars.", "Remove `error`.");
  if (spec.x === undefined || spec.y === undefined || (spec.z === undefined && aggregate.method !== "count")) {
    const wanted = spec.x === undefined || spec.y === undefined ? "`x` and `y`" : "`z`";
    return fail(site, "missing-key", `This layer needs ${wanted}.`, `Add ${wanted}, from the columns of the data.`);
  }
  const query = binnedQuery(spec, zAxis, context);
  const combining = { ...query, aggregate };
  const all = aggregateIsSound(combining, context) ? readSeries(query, context) : undefined;
  if (!all || !valuesSuit(all, combining)) return undefined;
  const { x, y, z } = all[0].channels as Record<AxisName, Values> & { z?: Values };
  const [across, up] = AXES.map((name) => binnerOf(name, { x, y }[name], spec, context));
  if (!across || !up) return undefined;

  const counted: Values = {
    type: "number",
    name: "count",
    isCount: true,
    site,
    values: new Float64Array(all[0].count),
  };
  const combined = z && aggregate.method !== "count" ? { ...z, statistic: statisticOf(aggregate) } : counted;
  const grid: Grid = {
    ...{ kind: "grid", x: NO_CELLS, y: NO_CELLS, z: new Float64Array(), fromRows: true },
    demands: { x: placeDemand(x), y: placeDemand(y), z: demandOf([combined]) },
    settle(limits) {
      if (grid.binning) return;
      const [columns, rows] = [across(limits.x), up(limits.y)];
      const [width, height] = [columns.lattice.centres.length, rows.lattice.centres.length];
      const findings = [...columns.findings, ...rows.findings];
      grid.binning = { findings, leftOut: [...columns.leftOut, ...rows.leftOut] };
      if (width * height > MOST_CELLS) {
        const message = `These bins make ${countText(width)} by ${countText(height)} cells; the limit is ${countText(MOST_CELLS)} in all.`;
        const hint = "That limit is fixed. Give fewer or wider `bins`.";
        findings.push({ site: site.at("bins"), problem: { severity: "error", code: "too-many-bins", message, hint } });
        return;
      }
      const cells = columns.indexes.map((column, row) => rows.indexes[row] * width + column);
      const channels = { x: { ...counted, values: cells }, z: z ?? counted };
      const totals = aggregateSeries({ count: cells.length, channels }, combining).channels as typeof channels;
      const values = new Float64Array(width * height).fill(NaN);
      for (const [at, cell] of totals.x.values.entries()) if (cell >= 0) values[cell] = totals.z.values[at];
      Object.assign(grid, { x: columns.lattice, y: rows.lattice, z: values });
    },
  };
  return grid;
}

/** What puts one channel's values in bins, once their axis is known. Undefined after an error. */
function binnerOf(name: AxisName, channel: Values, { bins }: SourceSpec, context: LayerContext) {
  const isOwn = typeof bins === "object" && !Array.isArray(bins);
  const count = Array.isArray(bins) ? bins[AXES.indexOf(name)] : typeof bins === "number" ? bins : undefined;
  const given = isOwn ? bins[name] : channel.type === "category" ? undefined : count;
  const site = isOwn && given !== undefined ? context.site.at("bins", name) : context.site.at("bins");
  const rule = readBins(given, channel.type, site, name === "x" ? context : lyingContext(context));
  if (!rule) return undefined;
  const axis = context.axes[name];
  if (channel.type === "date" && !rule.edges && rule.count === undefined && rule.start === undefined)
    axis.clock?.isUsed({ site, what: "The periods of the bins are", times: channel.values });
  // Counts can be compared only on common edges, so facets share theirs.
  const own = { bins: JSON.stringify(given), values: channel.values };
  const peers = context.isFacet ? context.peers<typeof own>("heatmap bins", axis) : [];
  peers.push(own);

  return (limits: AxisLimits) => {
    const hasPlace = (value: number) => canPlace(value, limits.kind);
    const pooled = peers.flatMap((peer) => (peer.bins === own.bins ? [...peer.values.filter(hasPlace)] : []));
    const found = edgesOn(rule, sortedValues(Float64Array.from(pooled)), limits, axis.clock?.zone);
    const edges = Float64Array.from(found ?? []).filter(hasPlace);
    const isWithin = (value: number) => value >= edges[0] && value <= edges[edges.length - 1];
    const { to, from } = evennessOf(limits);
    const centres = edges.slice(1).map((edge, at) => from((to(edges[at]) + to(edge)) / 2));
    const binOf = (value: number) => {
      const below = countBelow(edges, value);
      return Math.min(centres.length - 1, edges[below] === value ? below : below - 1);
    };
    const isOutside = (value: number) => !!found && hasPlace(value) && !isWithin(value);
    const hint = "Give `bins` that reach them, or `filter` them out.";
    const leftOut: Tally[] = [
      ...offScale([channel], limits, axis.name),
      tallyOf([{ ...channel, site }], isOutside, `${name} bins`, "outside the bins, and left out", hint),
    ];
    const findings: Finding[] = found ? [] : [noEdges(rule, limits, site)];
    const indexes = channel.values.map((value) => (isWithin(value) ? binOf(value) : NaN));
    return { lattice: { centres, edges }, indexes, leftOut, findings };
  };
}
