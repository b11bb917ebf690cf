import { calendarEdges, type Period, type Zone } from "./calendar.ts";
import { countBelow, sortedValues } from "./summary.ts";

/** The start of the period that each instant lies in. The calendar is asked once for each period that has one. */
export function periodStartsOf(times: Float64Array, period: Period, zone?: Zone): Float64Array {
  const [firsts, starts]: number[][] = [[], []];
  let end = -Infinity;
  for (const time of sortedValues(times)) {
    if (time < end || !Number.isFinite(time)) continue;
    const edges = calendarEdges(time, time, period, undefined, zone) ?? [];
    firsts.push(time);
    starts.push(edges.findLast((edge) => edge <= time) ?? NaN);
    end = edges.find((edge) => edge > time) ?? time;
  }
  return times.map((time) => {
    const below = countBelow(firsts, time);
    return Number.isFinite(time) ? starts[firsts[below] === time ? below : below - 1] : time;
  });
}
