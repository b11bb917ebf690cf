import type { BoxSummary } from "@plotwright/stats/internal";
import type { LayerContext } from "../../model/layer.ts";
import type { SourceColumn, SourceTable } from "../../model/source-data.ts";
import type { Group, Groups, SummarySpec } from "./groups.ts";

interface Summarised extends Group {
  readonly summary?: BoxSummary;
  readonly outliers?: Float64Array;
  readonly letters?: readonly (readonly [number, number])[];
  readonly bandwidth?: number;
  readonly values?: readonly number[];
  readonly densities?: readonly number[];
}

/** The summary of each box or violin, its outline, and those of its single values that are drawn. */
export function summaryTables(
  all: readonly Summarised[],
  spec: SummarySpec,
  { demands, namesOf }: Groups,
  { axes }: LayerContext,
  isLog = false,
): SourceTable[] {
  const { name: quantity, type } = demands.y;
  const value = (name: string | undefined, values: SourceColumn["values"]) => ({ name, values, type, axis: axes.y });
  const table = (name: string, columnsOf: (group: Summarised) => SourceColumn[]) => ({
    name,
    parts: all.map((group) => [...namesOf(group), ...columnsOf(group)]),
  });
  const of = (statistic: string) => (quantity ? `${statistic} of ${quantity}` : statistic);
  const notched = spec.type === "box" && spec.notch;
  const summaries = table("summary", ({ summary, sorted, outliers, bandwidth }) => [
    { name: "n", values: sorted.length },
    value(of("median"), summary?.median),
    value("lower quartile", summary?.q1),
    value("upper quartile", summary?.q3),
    value("lower whisker", summary?.low),
    value("upper whisker", summary?.high),
    value("mean", summary?.mean),
    ...(notched ? [value("lower notch", summary?.notch[0]), value("upper notch", summary?.notch[1])] : []),
    { name: "outliers", values: outliers?.length },
    isLog || type === "date"
      ? { name: `bandwidth (${isLog ? "decades" : "ms"})`, values: bandwidth }
      : value("bandwidth", bandwidth),
  ]);
  const tables = [summaries];
  if (spec.type === "violin")
    tables.push(
      table("density", ({ values, densities }) => [
        value(quantity, values),
        { name: isLog ? "density (per decade)" : "density", values: densities },
      ]),
    );
  if (spec.type === "box" && spec.letterValues)
    tables.push(
      table("letter values", ({ letters = [] }) => [
        { name: "share in each tail", values: letters.map((_, level) => 0.25 / 2 ** level) },
        value(
          "lower",
          letters.map(([lower]) => lower),
        ),
        value(
          "upper",
          letters.map(([, upper]) => upper),
        ),
      ]),
    );
  if (spec.points) tables.push(table("values", ({ sorted }) => [value(quantity, sorted)]));
  else if (spec.type === "box" && spec.outliers !== false)
    tables.push(table("outliers", ({ outliers }) => [value(quantity, outliers)]));
  return tables;
}
