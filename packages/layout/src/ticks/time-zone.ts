import { DAY, HOUR, LAST_INSTANT, SECOND } from "./time-values.ts";
import type { Range, Zone } from "./types.ts";

/** Undefined for UTC, which needs no `Intl`. */
export function zoneNamed(timeZone: string | undefined): Zone | undefined {
  if (timeZone === undefined || timeZone === "UTC") return undefined;
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  const known = new Map<number, number>();
  const lookUp = (time: number) => {
    const text = format.format(Math.max(-LAST_INSTANT, Math.min(time, LAST_INSTANT)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+\u2212-])(\d+)(?::(\d+))?(?::(\d+))?/.exec(text) ?? [];
    return (sign === "+" ? 1 : -1) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * SECOND + 0;
  };
  return (time) => {
    const offset = known.get(time) ?? lookUp(time);
    known.set(time, offset);
    return offset;
  };
}

/** What the zone's clocks show, as an instant in UTC. A day whose midnight they skip still starts at 00:00. */
export function wallClock(time: number, zone?: Zone): number {
  if (!zone) return time;
  const before = time + zone(time - 1);
  return before % DAY === 0 && zone(time) > zone(time - 1) ? before : time + zone(time);
}

/** The first instant at which the zone's clocks show `wall`, or at which they jump over it. */
function instantOf(wall: number, zone: Zone): number {
  const [earlier, later] = [zone(wall - DAY), zone(wall + DAY)];
  return zone(wall - earlier) === earlier || zone(wall - later) !== later ? wall - earlier : wall - later;
}

/** The instants in a range at which the zone's clocks show what `every` gives, about `duration` apart. */
export function inZone(range: Range, duration: number, every: (wall: Range) => number[], zone?: Zone): number[] {
  if (!zone) return every(range);
  const { min, max } = range;
  if (duration > HOUR) {
    const walls = every({ min: min + zone(min) - HOUR, max: max + zone(max) + HOUR });
    const shown = (wall: number) => duration >= DAY || wallClock(instantOf(wall, zone), zone) === wall;
    const instants = walls.filter(shown).map((wall) => instantOf(wall, zone));
    return [...new Set(instants)].filter((time) => time >= min && time <= max);
  }
  // Short steps run on through an hour that the clocks repeat.
  const at = (offset: number) =>
    every({ min: min + offset, max: max + offset })
      .map((wall) => wall - offset)
      .filter((time) => zone(time) === offset);
  return [...new Set([zone(min), zone(max)])].flatMap(at);
}
