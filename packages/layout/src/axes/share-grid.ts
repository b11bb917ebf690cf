import type { Ruler } from "../projection.ts";
import { measureOf } from "./measure.ts";
import type { AxisInput } from "./model.ts";

/** Evenly spaced grid lines. They stand at the whole numbers from `from`, the left or bottom end, to `to`. */
interface Lines {
  readonly from: number;
  readonly to: number;
}

interface Sharing {
  /** With its range widened, and its ticks on the lines. */
  readonly axis: AxisInput;
  readonly cost: number;
}

const SLACK = 1e-7;
/** A shared grid is not worth leaving more of an axis empty than this. */
const MOST_WASTE = 0.56;
/** What it costs to label values of a sign that the data never have. */
const WRONG_SIGN_COST = 0.15;

/** Undefined unless the values are evenly spaced on the page. */
export function linesAt(values: readonly number[], { scale, reverse, pieces }: Ruler): Lines | undefined {
  if (values.length < 2 || pieces.length > 1) return undefined;
  const places = values
    .map((value) => (reverse ? scale.length - scale.map(value) : scale.map(value)))
    .sort((a, b) => a - b);
  const spacing = (places[places.length - 1] - places[0]) / (places.length - 1);
  if (places.some((place, index) => Math.abs(place - places[0] - index * spacing) > 0.01)) return undefined;
  return { from: -places[0] / spacing, to: (scale.length - places[0]) / spacing };
}

/** Whether the spec leaves it to us where an axis's ticks stand. */
export function hasFreeTicks({ ticks = {} }: AxisInput): boolean {
  return [ticks.values, ticks.step, ticks.count, ticks.from].every((option) => option === undefined);
}

/**
 * The tightest range for a second axis that has round values on the lines, keeps its fixed ends, and, if `zeroShare` is
 * given, has its zero that far from the left or bottom end.
 */
export function shareGrid(axis: AxisInput, lines: Lines, zeroShare?: number): Sharing | undefined {
  const measure = measureOf(axis);
  if (!measure || !hasFreeTicks(axis)) return undefined;
  const [from, to] = axis.reverse ? [-lines.to, -lines.from] : [lines.from, lines.to];
  const [low, high] = [measure.of(axis.min), measure.of(axis.max)];
  const zeroAt = zeroShare === undefined ? undefined : from + (axis.reverse ? 1 - zeroShare : zeroShare) * (to - from);
  if (zeroAt !== undefined && Math.abs(zeroAt - Math.round(zeroAt)) > SLACK) return undefined;
  const least = (high - low) / (to - from);
  if (!Number.isFinite(least) || Math.max(-low, high) > 1e11 * least) return undefined;

  let best: Sharing | undefined;
  for (const [step, oddness] of measure.steps(least * (1 - SLACK))) {
    const waste = 1 - least / step;
    if (waste > MOST_WASTE && zeroAt === undefined) continue;
    // Line n stands for (n + shift) steps.
    const [lowest, highest] = [Math.ceil(high / step - to - SLACK), Math.floor(low / step - from + SLACK)];
    const centred = Math.round((lowest + highest) / 2);
    for (const shift of zeroAt === undefined ? [centred, highest, lowest] : [-Math.round(zeroAt)]) {
      const [spareBelow, spareAbove] = [low / step - from - shift, to + shift - high / step];
      if (Math.min(spareBelow, spareAbove) < -SLACK) continue;
      if ((axis.fixed?.min && spareBelow > SLACK) || (axis.fixed?.max && spareAbove > SLACK)) continue;
      const [first, last] = [Math.ceil(from - SLACK) + shift, Math.floor(to + SLACK) + shift];
      const wrongSign = axis.kind === "linear" && ((low > -step / 2 && first < 0) || (high < step / 2 && last > 0));
      const cost =
        waste + oddness + (wrongSign ? WRONG_SIGN_COST : 0) + (0.05 * Math.abs(spareBelow - spareAbove)) / (to - from);
      const min = spareBelow > SLACK ? measure.valueAt((from + shift) * step) : axis.min;
      const max = spareAbove > SLACK ? measure.valueAt((to + shift) * step) : axis.max;
      if ((best && cost >= best.cost) || !Number.isFinite(measure.of(max) - measure.of(min))) continue;
      best = { cost, axis: { ...axis, min, max, ticks: { ...axis.ticks, step: measure.tickStep(step) } } };
    }
  }
  return best;
}
