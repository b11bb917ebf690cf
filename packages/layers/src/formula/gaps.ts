import type { Expression } from "@plotwright/expr";
import type { Sampled } from "@plotwright/geometry";
import type { Scale } from "@plotwright/layout";
import type { Range } from "../model/sweep.ts";

/** In points: how far from ink a part of the true graph may lie. */
const VISIBLE = 0.5;
const MOST_GAPS = 16;

/**
 * A formula often fails or overflows at a pole, or at the very edge of its domain, where nothing is missing from the
 * picture. Only the gaps that the ends of the line don't cover are kept.
 */
export function withVisibleGaps(
  sampled: Sampled,
  expression: Expression,
  [from, to]: Range,
  input: Scale,
  lineWidth: number,
): Sampled {
  if (!sampled.realSomewhere || sampled.notRealAt.length === 0) return sampled;
  const covered = VISIBLE + lineWidth / 2;
  const isMissing = (t: number) => t >= from && t <= to && Number.isNaN(expression.real(t));
  const beside = (t: number) => [covered, -covered].map((step) => input.invert(input.map(t) + step));
  const listed = sampled.notRealAt.flatMap((t) => beside(t).find(isMissing) ?? []);
  if (listed.length > 0) return { ...sampled, notRealAt: listed };
  // Only the first few gaps are listed, and those may all be narrow.
  const places = [input.map(from), NaN];
  for (let index = 0; index < sampled.points.length; index += 2) places.push(input.map(sampled.points[index]));
  places.push(NaN, input.map(to));
  const middles = places
    .flatMap((_, index) =>
      Number.isNaN(places[index]) && Math.abs(places[index + 1] - places[index - 1]) > 2 * covered
        ? input.invert((places[index - 1] + places[index + 1]) / 2)
        : [],
    )
    .slice(0, MOST_GAPS);
  return { ...sampled, notRealAt: middles.filter(isMissing) };
}
