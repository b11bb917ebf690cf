import type { LayerSpecOf } from "@plotwright/schema/internal";
import { sum } from "@plotwright/stats/internal";
import { stack } from "../../position/stack.ts";

type Spec = LayerSpecOf<"histogram">;

/** One series of a histogram, bin by bin. */
export interface Bars {
  readonly counts: Float64Array;
  readonly heights: Float64Array;
  readonly bases: Float64Array;
  readonly tops: Float64Array;
}

function measureOf({ normalize, cumulative }: Spec) {
  const measure = normalize === true ? "density" : normalize || "count";
  // The integral of a density is a probability.
  return cumulative && measure === "density" ? "probability" : measure;
}

/** What the heights are, for the axis. */
export function heightName(spec: Spec, weight: string | undefined): string {
  const counted = spec.weight === undefined ? "count" : weight ? `sum of ${weight}` : "weighted count";
  const measure = spec.stack === "percent" ? "percent of bin" : measureOf(spec);
  const name = `${spec.cumulative ? "cumulative " : ""}${measure === "count" ? counted : measure}`;
  return name[0].toUpperCase() + name.slice(1);
}

/** A series is normalised by itself, but a stack as a whole. */
export function barsOf(all: readonly Float64Array[], edges: readonly number[], spec: Spec): Bars[] {
  const measure = measureOf(spec);
  const grandTotal = sum(all.map(sum));
  const measured = all.map((counts) => {
    const total = spec.stack ? grandTotal : sum(counts);
    let running = 0;
    return counts.map((count, bin) => {
      running += count;
      const amount = spec.cumulative ? running : count;
      if (measure === "count") return amount;
      const divisor = total * (measure === "density" ? edges[bin + 1] - edges[bin] : 1);
      return total === 0 ? 0 : ((measure === "percent" ? 100 : 1) * amount) / divisor;
    });
  });
  const none = new Float64Array(all[0].length);
  const parts = spec.stack ? stack(measured, { percent: spec.stack === "percent" }) : undefined;
  return measured.map((amounts, index) => {
    const { bases = none, tops = amounts, scaled = (amount: number) => amount } = parts?.[index] ?? {};
    return { counts: all[index], heights: amounts.map(scaled), bases, tops };
  });
}
