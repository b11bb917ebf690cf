import type { BarSeries } from "./model.ts";

/** Piles the series in order: positive values up from 0 and negative ones down. Shares are of the sum of the sizes. */
export function stackBars(all: readonly BarSeries[], percent: boolean): BarSeries[] {
  const totals = new Map<number, number>();
  for (const { place, value } of all.flatMap(({ bars }) => bars))
    totals.set(place, (totals.get(place) ?? 0) + Math.abs(value));
  const [tops, bottoms] = [new Map<number, number>(), new Map<number, number>()];
  return all.map((series) => ({
    ...series,
    bars: series.bars.map((bar) => {
      const total = totals.get(bar.place) || 1;
      // Dividing after summing makes a full pile end at exactly 100.
      const scaled = (value: number) => (percent ? (value / total) * 100 : value);
      const ends = bar.value < 0 ? bottoms : tops;
      const start = ends.get(bar.place) ?? 0;
      ends.set(bar.place, start + bar.value);
      return {
        ...bar,
        from: scaled(start),
        to: scaled(start + bar.value),
        value: scaled(bar.value),
        low: scaled(start + bar.low),
        high: scaled(start + bar.high),
      };
    }),
  }));
}

/** The label of an axis of shares. The column's own unit no longer applies. */
export function shareName(column: string | undefined): string {
  const quantity = column?.replace(/\s+(\(.*\)|\[.*\])$/, "");
  return quantity ? `Share of ${quantity} (%)` : "Share (%)";
}
