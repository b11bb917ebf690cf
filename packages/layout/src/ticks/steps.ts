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
export function steppedValues(
  request: TickRequest,
  step: Step,
  origin?: number,
  most = MOST_VALUES,
): number[] | undefined {
  const { kind, min, max, threshold = 1 } = request;
  if (kind === "time" || typeof step !== "number") return steppedTimes(request, step, origin, most);
  const decibels = decibelsOf(request.notation);
  if (decibels) {
    const level = (value: number) => toDecibels(value, decibels);
    return evenValues({ min: level(min), max: level(max) }, step, level(origin ?? 1), most)?.map((one) =>
      fromDecibels(one, decibels),
    );
  }
  if (kind === "log") return factorValues(request, step, origin ?? 1, most);
  if (kind !== "symlog") return evenValues(request, step, origin ?? 0, most);
  const outwards = (near: number, far: number) =>
    far < threshold
      ? []
      : factorValues({ min: Math.max(near, threshold), max: far }, step, Math.abs(origin || 1), most);
  const [below, above] = [outwards(-max, -min), outwards(min, max)];
  return below && above && [...below.map((value) => -value).reverse(), ...(min <= 0 && max >= 0 ? [0] : []), ...above];
}

export function evenValues(range: Range, step: number, origin: number, most = MOST_VALUES): number[] | undefined {
  const { min, max } = withSlack(range);
  const [first, last] = [Math.ceil((min - origin) / step), Math.floor((max - origin) / step)];
  if (!(last - first <= most && Number.isSafeInteger(first))) return undefined;
  const decimals = Math.max(decimalsOf(step), decimalsOf(origin));
  const values = Array.from({ length: last - first + 1 }, (_, index) => {
    const value = origin + (first + index) * step;
    if (Math.abs(value) < step * 1e-9) return 0;
    const digits = decompose(value).exponent + 1 + decimals;
    return digits > 15 ? value : tidy(value, Math.max(1, digits));
  });
  return [...new Set(values)];
}

function factorValues({ min, max }: Range, factor: number, origin: number, most: number): number[] | undefined {
  const power = (value: number) => (Math.log(value) - Math.log(origin)) / Math.log(factor);
  const powers = evenValues({ min: power(min) - 1e-9, max: power(max) + 1e-9 }, 1, 0, most);
  return powers?.map((one) => tidy(origin * factor ** one, 13));
}

function steppedTimes(
  { min, max, zone }: TickRequest,
  step: Step,
  origin: number | undefined,
  most: number,
): number[] | undefined {
  const duration = typeof step === "number" ? step : step.months * MONTH;
  if (!((max - min) / duration < most - 4)) return undefined;
  const start = origin === undefined ? undefined : wallClock(origin, zone);
  const every = (wall: Range) => {
    if (typeof step !== "number")
      return start === undefined
        ? everyMonths(wall, step.months, [1], most)
        : monthsFrom(wall, step.months, start, most);
    if (!Number.isInteger(step)) return evenValues(wall, step, start ?? 0, most) ?? [];
    if (start !== undefined) return everyDuration(wall, step, start, most);
    if (step % (7 * DAY) === 0) return everyDuration(wall, step, FIRST_MONDAY, most);
    if (step % DAY === 0) return everyDays(wall, step / DAY, most);
    return everyDuration(wall, step, Math.ceil(wall.min / DAY) * DAY, most);
  };
  return inZone({ min, max }, duration, every, zone);
}

/** The same day and time as `start`, or the last day of a month that is too short. */
function monthsFrom({ min, max }: Range, months: number, start: number, most: number): number[] {
  const first = monthOf(start);
  const into = start - startOf(first);
  const counts =
    evenValues({ min: monthOf(min) - first - 0.5, max: monthOf(max) - first + 0.5 }, months, 0, most) ?? [];
  return counts
    .map((count) => Math.min(startOf(first + count) + into, startOf(first + count + 1) - DAY + (into % DAY)))
    .filter((time) => time >= min && time <= max);
}
