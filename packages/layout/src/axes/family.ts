import { type Axis, OPPOSITE, type Post, planAxis, type Setting } from "./axis.ts";
import { deriveRuler } from "./derived.ts";
import { measureOf, zeroOf } from "./measure.ts";
import type { AxisInput } from "./model.ts";
import { hasFreeTicks, linesAt, shareGrid } from "./share-grid.ts";

/** The axes of one letter, the first axis first. */
interface Family {
  readonly axes: readonly AxisInput[];
  /** By name, the ranges that make zeros level. */
  readonly aligned: ReadonlyMap<string, Pick<AxisInput, "min" | "max">>;
}

/** In the units of `Sharing.cost`: an axis off the grid, and a first axis with other ticks than it would choose. */
const UNSHARED_COST = 1;
const RETICK_COST = 0.06;

export const alignedIn = ({ aligned }: Family, axis: AxisInput): AxisInput => ({ ...axis, ...aligned.get(axis.name) });

/** Chooses the ticks of a family together, so that one grid serves them all where that can be had. */
export function planFamily(
  family: Family,
  postOf: (axis: AxisInput, usual?: Post["side"]) => Post,
  setting: Setting,
): Axis[] {
  const [head, ...others] = family.axes;
  const natural = planAxis(alignedIn(family, head), postOf(head), setting);
  if (others.length === 0) return [natural];
  const { scale, reverse } = natural.ruler;
  const zero = scale.map(zeroOf(head)) / scale.length;
  const own = others.filter(({ derive }) => !derive);

  const share = (first: Axis, extra: number) => {
    const lines = linesAt(
      first.ticks.major.map(({ value }) => value),
      first.ruler,
    );
    const sharings = own.map(
      (axis) =>
        lines && shareGrid(axis, lines, family.aligned.has(axis.name) ? (reverse ? 1 - zero : zero) : undefined),
    );
    return { first, sharings, cost: sharings.reduce((sum, sharing) => sum + (sharing?.cost ?? UNSHARED_COST), extra) };
  };
  let best = share(natural, 0);
  for (const [step, oddness] of own.length > 0 ? otherSteps(natural, setting) : []) {
    if (best.cost <= RETICK_COST + oddness) continue;
    const first = planAxis({ ...natural.input, ticks: { ...head.ticks, step } }, natural, setting);
    const tried = share(first, RETICK_COST + oddness);
    if (tried.cost < best.cost && first.ticks.findings.length === 0 && first.ticks.major.every(({ label }) => label))
      best = tried;
  }

  return [
    best.first,
    ...others.map((axis) => {
      const post = postOf(axis, OPPOSITE[natural.side]);
      if (axis.derive) {
        const { input, ruler } = deriveRuler(axis, axis.derive, natural.ruler);
        return planAxis(input, post, setting, ruler);
      }
      const sharing = best.sharings[own.indexOf(axis)];
      const shared = sharing && planAxis(sharing.axis, post, setting);
      // Labels too long for the first axis's spacing are better off with their own.
      return shared && shared.ticks.findings.length === 0 ? shared : planAxis(alignedIn(family, axis), post, setting);
    }),
  ];
}

/** Steps near its own that a first axis could take instead. One with fixed ends may be matched by other panels, so it has none. */
function otherSteps({ input, ruler, ticks }: Axis, { context }: Setting): (readonly [number, number])[] {
  const measure = measureOf(input);
  if (!measure || input.kind !== "linear" || input.notation || ticks.major.length < 2) return [];
  if ((input.fixed?.min && input.fixed.max) || !hasFreeTicks(input)) return [];
  const [span, own] = [input.max - input.min, ticks.major[1].value - ticks.major[0].value];
  const tightest = (span * (ruler.horizontal ? 4.5 : 2.2) * context.theme.text["tick-label"].size) / ruler.scale.length;
  return measure
    .steps(own / 2.5)
    .filter(
      ([step, oddness]) =>
        oddness < 0.1 && step >= Math.max(tightest, own / 2.6) && step <= span / 3 && Math.abs(step / own - 1) > 0.01,
    )
    .map(([step, oddness]) => [step, 3 * oddness] as const);
}
