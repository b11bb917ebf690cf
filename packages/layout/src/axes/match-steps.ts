import type { Axis } from "./axis.ts";
import type { AxisInput } from "./model.ts";
import { hasFreeTicks } from "./share-grid.ts";

const [FEWEST_TICKS, MOST_TICKS] = [3, 7];
/** In ems, between the labels of an axis that takes a finer step than it chose. */
const CLEAR = 1.2;

/**
 * Gives two families of one scale the same step, so that their grid is square: the finer where its labels have room, or
 * else the coarser. `replan` plans a family with another first axis.
 */
export function matchSteps(
  families: Axis[][],
  replan: (family: number, first: AxisInput) => Axis[],
  em: number,
): Axis[][] {
  const firsts = families.map(([first]) => first);
  if (!firsts.every(isPlain) || firsts[0].input.unit !== firsts[1].input.unit) return families;
  const steps = firsts.map(({ ticks: { major } }) => Number((major[1].value - major[0].value).toPrecision(3)));
  if (steps[0] === steps[1]) return families;
  const coarser = steps[0] > steps[1] ? 0 : 1;
  for (const index of [coarser, 1 - coarser]) {
    const [{ input }, step] = [firsts[index], steps[1 - index]];
    const parts = (input.max - input.min) / step;
    if (parts >= MOST_TICKS || (input.wholeNumbers && !Number.isInteger(step))) continue;
    const family = replan(index, { ...input, ticks: { angle: 0, ...input.ticks, step } });
    const { ticks, ruler } = family[0];
    const room = ruler.scale.length / parts - CLEAR * em;
    const fits = ticks.major.every(({ label }) => label && (ruler.horizontal ? label.width : label.height) <= room);
    if (fits && ticks.major.length >= FEWEST_TICKS && ticks.findings.length === 0) return families.with(index, family);
  }
  return families;
}

function isPlain({ input, ruler, ticks }: Axis): boolean {
  const isLinear = input.kind === "linear" && !input.notation && ruler.pieces.length === 1;
  return isLinear && hasFreeTicks(input) && !input.places?.length && ticks.major.length >= 2;
}
