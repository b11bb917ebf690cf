import type { Table } from "@plotwright/data";
import { countText } from "@plotwright/diagnostics/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import { chooseForm } from "../../model/forms.ts";
import type { LayerContext } from "../../model/layer.ts";
import { tableOfLists } from "../../series/lists.ts";
import { fail, warn } from "../../series/problems.ts";
import { compileOverRows } from "../../series/row-expression.ts";
import { type Rows, readRows } from "../../series/rows.ts";
import { readComplex } from "./complex.ts";
import type { TraceSpec } from "./model.ts";

export interface TraceRows extends Rows {
  /** 1 for each row that stands out. */
  readonly highlighted?: ArrayLike<number>;
}

/** Undefined after an error. */
export function readTraces(given: TraceSpec, context: LayerContext): TraceRows[] | undefined {
  const table = context.table(given.data);
  if (table === undefined) return undefined;
  const spec = given.complex === undefined ? given : withParts(given, table, context);
  if (!spec) return undefined;
  const { highlight } = spec;
  const channel = typeof highlight === "string" ? testRows(highlight, spec, table, context) : undefined;
  if (typeof highlight === "string" && !channel) return undefined;
  let all = readRows(spec, { ...context, table: () => table }, { highlight: { channel, role: "extra" } });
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
    const highlighted = rows.extras.highlight?.values ?? new Float64Array(rows.x.values.length);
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
function testRows(condition: string, spec: TraceSpec, table: Table | null, context: LayerContext) {
  const site = context.site.at("highlight");
  if (spec.aggregate) {
    const hint = "Give the numbers of the combined rows instead, as in `highlight: [0, -1]`.";
    return fail(site, "conflicting-keys", "A condition on single rows can't pick aggregated ones.", hint);
  }
  const axes: Partial<Record<string, AxisValues>> = context.axes;
  const keys = ["x", "y", "z", "theta", "r", "by", "text", "colorBy", "sizeBy"] as const;
  const source = table ?? tableOfLists(keys.map((key) => [key, { channel: spec[key], axis: axes[key] }]));
  const { compiled, problems } = compileOverRows(condition, source, site, context);
  for (const problem of problems) site.report(problem);
  const values = compiled?.evaluate(compiled.expression)?.values;
  if (!values?.some((value) => value !== 0 && value !== 1 && !Number.isNaN(value)))
    return values && Array.from(values, (value) => (value === 1 ? 1 : 0));
  const hint = "Compare something, as in `mass > 6000`.";
  return fail(site, "not-a-condition", "`highlight` must be true or false for each row.", hint);
}
