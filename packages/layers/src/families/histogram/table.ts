import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { LayerContext } from "../../model/layer.ts";
import { type SourceColumn, type SourceTable, seriesColumn } from "../../model/source-data.ts";
import type { Series } from "../../series/model.ts";
import type { Values } from "../../series/values.ts";
import { type Bars, heightName } from "./heights.ts";

/** A row for each bin of each series. */
export function binsTable(
  all: readonly Series[],
  edges: readonly number[],
  bars: readonly Bars[],
  spec: LayerSpecOf<"histogram">,
  { axes }: LayerContext,
): SourceTable {
  const parts = all.map(({ name, channels }, index): SourceColumn[] => {
    const { type, words, zone, isWide, name: column } = channels.value as Values;
    const quantity = (!isWide && column) || "bin";
    const [starts, ends] = [edges.slice(0, -1), edges.slice(1)];
    const { counts, heights, tops } = bars[index];
    const weight = channels.weight?.name;
    const [counted, measured] = [{ type: spec.type, value: spec.value, weight: spec.weight }, spec].map((one) =>
      heightName(one, weight).replace(/^./, (first) => first.toLowerCase()),
    );
    const bins: SourceColumn[] = words
      ? [{ name: quantity, words, values: starts.map((start, bin) => (start + ends[bin]) / 2) }]
      : [starts, ends].map((values, end) => ({
          name: `${quantity} ${end ? "to" : "from"}`,
          axis: axes.x,
          type,
          zone,
          values,
        }));
    return [
      seriesColumn(name, { by: spec.by ?? spec.x }, isWide || (spec.by !== undefined && spec.x !== undefined)),
      ...bins,
      { name: counted, values: counts },
      { name: measured, values: measured === counted ? undefined : heights },
      { name: "stack end", values: spec.stack ? tops : undefined },
    ];
  });
  return { name: "bins", parts };
}
