import type { Zone } from "@plotwright/data/internal";
import { asSeconds, asTimes, type Column, kindOfTimes, writtenTimes } from "@plotwright/table/internal";
import type { AxisValues } from "./axis-values.ts";

/** Times of day and durations as an axis wants them. Any other column stays as it is. `zone` is that of its source. */
export function timesOn(axis: AxisValues | undefined, column: Column, zone?: Zone): Column {
  const kind = kindOfTimes(column);
  if (!kind || kind === "date" || !axis) return column.type === "text" ? asTimes(column, zone) : column;
  const { wants } = axis;
  // A spec may have been written for the form in which the file stores them.
  if (column.type === "date" && wants === "dates") return column;
  if (column.times?.perSecond && (wants === "numbers" || !axis.clock)) return column;
  if (kind === "time" && wants !== "durations") {
    axis.showsTimesOfDay = true;
    return asTimes(column, axis.clock?.zone);
  }
  // Here `09:30` would be minutes and seconds, and everywhere else hours and minutes.
  if (writtenTimes(column)?.guessed !== undefined) return column;
  axis.takeDurations();
  return asSeconds(column);
}
