import { d3Formats } from "../generated/formats.js";
import { DAY, HOUR, MINUTE, monthOf, SECOND, startOf } from "./time-values.ts";
import { wallClock } from "./time-zone.ts";
import type { Written, Zone } from "./types.ts";

const DIRECTIVE = /%[-_0]?(.?)/g;
const LETTERS = "aAbBcdefgGHIjLmMpqQsSuUVwWxXyYZ";

const floorTo = (duration: number) => (wall: number) => Math.floor(wall / duration) * duration;
const floorToMonths = (count: number) => (wall: number) => startOf(Math.floor(monthOf(wall) / count) * count);

const lettersOf = (format: string) =>
  Array.from(format.matchAll(DIRECTIVE), ([, letter]) => letter).filter((one) => one !== "%");

export function isTimeFormat(format: string): boolean {
  const letters = lettersOf(format);
  return letters.length > 0 && letters.every((letter) => letter !== "" && LETTERS.includes(letter));
}

/** The start of the shortest period that a format names. */
function periodOf(format: string): (wall: number) => number {
  const has = (some: string) => lettersOf(format).some((letter) => some.includes(letter));
  if (has("fLQ")) return floorTo(1);
  if (has("cSsX")) return floorTo(SECOND);
  if (has("M")) return floorTo(MINUTE);
  if (has("HIp")) return floorTo(HOUR);
  if (has("aAdejuwxUVW")) return floorTo(DAY);
  return floorToMonths(has("bBm") ? 1 : has("q") ? 3 : 12);
}

export function formatTimes(values: number[], format: string, zone?: Zone): Written {
  const period = periodOf(format);
  const walls = values.map((value) => wallClock(value, zone));
  // d3 knows only UTC and the machine's zone, so it is given the wall clock, and none of what depends on the offset.
  const labels = values.map((value, index) => {
    const own: Record<string, string> = {
      Z: offsetText(zone?.(value) ?? 0),
      Q: `${Math.floor(value)}`,
      s: `${Math.floor(value / SECOND)}`,
    };
    return d3Formats().utcFormat(format.replace(DIRECTIVE, (all, letter) => own[letter] ?? all))(
      new Date(walls[index]),
    );
  });
  return { labels, readings: values.map((value, index) => value - (walls[index] - period(walls[index]))) };
}

function offsetText(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / MINUTE);
  return (offset < 0 ? "-" : "+") + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, "0");
}
