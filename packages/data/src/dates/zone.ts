import { DAY } from "../date.ts";
import { Refusal } from "../refusal.ts";

/** A time zone. A `wall` time is what its clocks show, counted as if that were UTC. */
export interface Zone {
  readonly name: string;
  /** The instants at which its clocks show a time: two when they are put back, none when they skip it. */
  instantsOf(wall: number): number[];
  /** The first of those. A skipped time is read as if the clocks had not yet changed. */
  instantOf(wall: number): number;
  /** A day whose midnight the clocks skip still starts at 00:00. */
  wallOf(time: number): number;
}

export function zoneNamed(name: string): Zone {
  const offsetAt = offsetsOf(name);
  const days = new Map<number, number>();
  const offsetOnDay = (day: number) => {
    const offset = days.get(day) ?? offsetAt(day * DAY);
    days.set(day, offset);
    return offset;
  };
  const offsetsAround = (time: number) => [-1, 2].map((days) => offsetOnDay(Math.floor(time / DAY) + days));
  const instantsOf = (wall: number) => {
    const offsets = offsetsAround(wall);
    if (offsets[0] === offsets[1]) return [wall - offsets[0]];
    return offsets.filter((offset) => offsetAt(wall - offset) === offset).map((offset) => wall - offset);
  };
  return {
    name,
    instantsOf,
    instantOf: (wall) => instantsOf(wall)[0] ?? wall - offsetsAround(wall)[0],
    wallOf(time) {
      const [before, after] = offsetsAround(time);
      if (before === after) return time + before;
      const startsDay = after > before && (time + before) % DAY === 0 && offsetAt(time - 1) === before;
      return time + (startsDay ? before : offsetAt(time));
    },
  };
}

/** Undefined for no name, and for one that is not a zone's. */
export function findZone(name: string | undefined): Zone | undefined {
  try {
    return name ? zoneNamed(name) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** An instant in ISO 8601, by the zone's clocks or else in UTC. The start of a day is the bare day. */
export function writeDate(time: number, zone?: Zone): string {
  const wall = zone ? zone.wallOf(time) : time;
  const minutes = Math.abs(wall - time) / 60000;
  const iso = new Date(wall).toISOString();
  if (wall % DAY === 0) return iso.slice(0, iso.indexOf("T"));
  // ISO 8601 has no seconds in an offset, as local mean times did.
  if (minutes % 1 !== 0) return writeDate(time);
  const offset = `${wall > time ? "+" : "-"}${new Date(minutes * 60000).toISOString().slice(11, 16)}`;
  return iso.replace(/(\.000)?Z$/, minutes === 0 ? "Z" : offset);
}

function offsetsOf(timeZone: string): (time: number) => number {
  if (/^(?:UTC)?(?:[+-]\d\d:\d\d)?$/.test(timeZone)) return () => offsetIn(timeZone);
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
    return (time) => (Math.abs(time) <= 8.64e15 ? offsetIn(format.format(time)) : 0);
  } catch {
    const hint = "Use a name such as `Europe/Paris` or `America/New_York`, or an offset such as `+02:00`.";
    throw new Refusal("bad-time-zone", `There is no time zone \`${timeZone}\`.`, hint);
  }
}

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === "+" ? 1000 : -1000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds));
}
