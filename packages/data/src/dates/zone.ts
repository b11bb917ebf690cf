import { DAY } from "../date.ts";
import { Refusal } from "../refusal.ts";

/** The instants at which a zone's clocks show a time: two when they are put back, none when they skip it. */
export type Zone = (wallClock: number) => number[];

export function zoneNamed(timeZone: string): Zone {
  const fixed = /^(?:UTC)?(?:[+-]\d\d:\d\d)?$/.test(timeZone);
  if (fixed) return (wallClock) => [wallClock - offsetIn(timeZone)];
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  } catch {
    const hint = "Use a name such as `Europe/Paris` or `America/New_York`, or an offset such as `+02:00`.";
    throw new Refusal("bad-time-zone", `There is no time zone \`${timeZone}\`.`, hint);
  }
  const offsetAt = (time: number) => offsetIn(format.format(time));
  const days = new Map<number, number>();
  const offsetOnDay = (day: number) => {
    const offset = days.get(day) ?? offsetAt(day * DAY);
    days.set(day, offset);
    return offset;
  };
  return (wallClock) => {
    const day = Math.floor(wallClock / DAY);
    const offsets = [offsetOnDay(day - 1), offsetOnDay(day + 2)];
    if (offsets[0] === offsets[1]) return [wallClock - offsets[0]];
    return offsets.filter((offset) => offsetAt(wallClock - offset) === offset).map((offset) => wallClock - offset);
  };
}

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === "+" ? 1000 : -1000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds));
}
