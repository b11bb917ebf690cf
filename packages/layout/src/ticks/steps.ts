// Ticks at a step that was asked for.
import { decibelsOf, fromDecibels, toDecibels } from "./decibels.ts";
import { decimalsOf, decompose, tidy } from "./decimal.ts";
import { MOST_VALUES, withSlack } from "./linear-values.ts";
import type { TickOptions } from "./model.ts";
import { DAY, everyDays, everyDuration, everyMonths, FIRST_MONDAY, MONTH, monthOf, startOf } from "./time-values.ts";
import { inZone, wallClock } from "./time-zone.ts";
import type { Range, TickRequest } from "./types.ts";

type Step = NonNullable<TickOptions["step"]>;

/** The ticks a step apart, in step with `origin` if there is one. Undefined if there would be too many. */
export function steppedValues(request: TickRequest, step: Step, origin?: number): number[] | undefined {
  const { kind, min, max, threshold = 1 } = request;
  if (kind === "time" || typeof step !== "number") return steppedTimes(request, step, origin);
  const decibels = decibelsOf(request.notation);
  if (decibels) {
    const level = (value: number) => toDecibels(value, decibels);
    return evenValues({ min: level(min), max: level(max) }, step, level(origin ?? 1))?.map((one) =>
      fromDecibels(one, decibels),
    );
  }
  if (kind === "log") return factorValues(request, step, origin ?? 1);
  if (kind !== "symlog") return evenValues(request, step, origin ?? 0);
  const outwards = (near: number, far: number) =>
    far < threshold ? [] : factorValues({ min: Math.max(near, threshold), max: far }, step, Math.abs(origin || 1));
  const [below, above] = [outwards(-max, -min), outwards(min, max)];
  return below && above && [...below.map((value) => -value).reverse(), ...(min <= 0 && max >= 0 ? [0] : []), ...above];
}

export function evenValues(range: Range, step: number, origin: number): number[] | undefined {
  const { min, max } = withSlack(range);
  const [first, last] = [Math.ceil((min - origin) / step), Math.floor((max - origin) / step)];
  if (!(last - first <= MOST_VALUES && Number.isSafeInteger(first))) return undefined;
  const decimals = Math.max(decimalsOf(step), decimalsOf(origin));
  const values = Array.from({ length: last - first + 1 }, (_, index) => {
    const value = origin + (first + index) * step;
    if (Math.abs(value) < step * 1e-9) return 0;
    const digits = decompose(value).exponent + 1 + decimals;
    return digits > 15 ? value : tidy(value, Math.max(1, digits));
  });
  return [...new Set(values)];
}

function factorValues({ min, max }: Range, factor: number, origin: number): number[] | undefined {
  const power = (value: number) => (Math.log(value) - Math.log(origin)) / Math.log(factor);
  const powers = evenValues({ min: power(min) - 1e-9, max: power(max) + 1e-9 }, 1, 0);
  return powers?.map((one) => tidy(origin * factor ** one, 13));
}

function steppedTimes({ min, max, zone }: TickRequest, step: Step, origin?: number): number[] | undefined {
  const duration = typeof step === "number" ? step : step.months * MONTH;
  if (!((max - min) / duration < MOST_VALUES - 4)) return undefined;
  const start = origin === undefined ? undefined : wallClock(origin, zone);
  const every = (wall: Range) => {
    if (typeof step !== "number")
      return start === undefined ? everyMonths(wall, step.months) : monthsFrom(wall, step.months, start);
    if (!Number.isInteger(step)) return evenValues(wall, step, start ?? 0) ?? [];
    if (start !== undefined) return everyDuration(wall, step, start);
    if (step % (7 * DAY) === 0) return everyDuration(wall, step, FIRST_MONDAY);
    if (step % DAY === 0) return everyDays(wall, step / DAY);
    return everyDuration(wall, step, Math.ceil(wall.min / DAY) * DAY);
  };
  return inZone({ min, max }, duration, every, zone);
}

/** The same day and time as `start`, or the last day of a month that is too short. */
function monthsFrom({ min, max }: Range, months: number, start: number): number[] {
  const first = monthOf(start);
  const into = start - startOf(first);
  const counts = evenValues({ min: monthOf(min) - first - 0.5, max: monthOf(max) - first + 0.5 }, months, 0) ?? [];
  return counts
    .map((count) => Math.min(startOf(first + count) + into, startOf(first + count + 1) - DAY + (into % DAY)))
    .filter((time) => time >= min && time <= max);
}
