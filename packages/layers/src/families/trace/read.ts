import { countText, fail, warn } from "@plotwright/diagnostics/internal";
import type { Table } from "@plotwright/table/internal";
import { testRows } from "@plotwright/table/internal";
import { chooseForm } from "../../model/forms.ts";
import type { LayerContext } from "../../model/layer.ts";
import { muted } from "../../position/survey.ts";
import type { Query, Rows } from "../../series/model.ts";
import { labelRequest, readRows, rowsQuery } from "../../series/rows.ts";
import { tableOfLists } from "../../series/select.ts";
import { withOwnChannels } from "../../series/split.ts";
import { readComplex } from "./complex.ts";
import type { TraceSpec } from "./model.ts";

export interface TraceRows extends Rows {
  /** 1 for each row that stands out. */
  readonly highlighted?: ArrayLike<number>;
}

export function traceQuery(spec: TraceSpec, context: LayerContext, highlight?: number[]): Query | undefined {
  return rowsQuery(spec, context, {
    order: spec.type === "line" ? "joined" : "painted",
    isUnlisted: spec.type === "points" && spec.marker?.shape === "none",
    extras: {
      text: labelRequest(spec.text, spec),
      highlight: { channel: highlight, role: "extra" },
      widthBy: { channel: spec.widthBy, role: "extra", axis: context.axes.size },
    },
  });
}

/** Undefined after an error. */
export function readTraces(given: TraceSpec, context: LayerContext): TraceRows[] | undefined {
  const table = context.table();
  if (table === undefined) return undefined;
  const spec = given.complex === undefined ? given : withParts(given, table, context);
  if (!spec) return undefined;
  const { highlight } = spec;
  const channel = typeof highlight === "string" ? highlightedRows(highlight, spec, table, context) : undefined;
  if (typeof highlight === "string" && !channel) return undefined;
  let all = readRows(traceQuery(spec, context, channel), context);
  if (spec.complex !== undefined)
    all = all?.map((rows) => ({ ...rows, x: { ...rows.x, name: "Re" }, y: { ...rows.y, name: "Im" } }));
  if (!all || highlight === undefined) return all;

  const site = context.site.at("highlight");
  const indexes = typeof highlight === "string" ? [] : [highlight].flat();
  const longest = Math.max(...all.map(({ x }) => x.values.length));
  const stray = indexes.find((index) => index >= longest || index < -longest);
  if (stray !== undefined && !context.isFacet) {
    const hint = "Rows count from 0 in each series, and -1 is the last.";
    return fail(site, "out-of-range", `There is no row ${stray} among ${countText(longest)} rows.`, hint);
  }
  const marked = all.map((rows) => {
    const highlighted = rows.channels.highlight?.values ?? new Float64Array(rows.x.values.length);
    for (const index of indexes) highlighted[index < 0 ? index + highlighted.length : index] = 1;
    return { ...rows, highlighted };
  });
  if (channel && !context.isFacet && !marked.some(({ highlighted }) => highlighted.includes(1)))
    warn(site, "nothing-highlighted", "No row meets the condition.", "Loosen it, or remove `highlight`.");
  return marked;
}

function withParts(spec: TraceSpec, table: Table | null, context: LayerContext): TraceSpec | undefined {
  const form = chooseForm<"x" | "y" | "theta" | "r" | "complex">(
    spec,
    [["x", "y"], ["theta", "r"], ["complex"]],
    context.site,
  );
  const parts = form && readComplex(spec.complex ?? [], table, context);
  return parts && { ...spec, ...parts };
}

/** 1 for each row of the data that meets the condition. Without data, it speaks of the layer's lists by their keys. */
function highlightedRows(condition: string, spec: TraceSpec, table: Table | null, context: LayerContext) {
  const site = context.site.at("highlight");
  if (spec.aggregate) {
    const hint = "Give the numbers of the combined rows instead, as in `highlight: [0, -1]`.";
    return fail(site, "conflicting-keys", "A condition on single rows can't pick aggregated ones.", hint);
  }
  const source =
    table ??
    tableOfLists(withOwnChannels(traceQuery(spec, muted(context)) ?? { channels: {} }, context).channels, context.site);
  const passes = testRows(condition, source, site, context, "`highlight`");
  return passes && Array.from(passes, (value) => (value === 1 ? 1 : 0));
}
