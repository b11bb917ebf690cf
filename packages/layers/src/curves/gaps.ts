import type { Expression } from "@plotwright/expr";
import type { Sampled } from "@plotwright/geometry";
import type { Scale } from "@plotwright/layout";
import type { Range } from "./curve.ts";

/** In points: the ink on either side covers a gap that is narrower. */
const VISIBLE = 0.5;
/** Only the first few gaps are listed, so after this many a wide one may have been left out. */
const MANY = 8;

/**
 * A sum or an integral often fails at a pole, or at the very edge of its domain, where nothing is missing from the
 * picture. Each gap is therefore judged a little to the side of where it was met.
 */
export function withVisibleGaps(sampled: Sampled, expression: Expression, [from, to]: Range, input: Scale): Sampled {
  if (!expression.isCounted || !sampled.realSomewhere || sampled.notRealAt.length >= MANY) return sampled;
  const isMissing = (t: number) => t >= from && t <= to && Number.isNaN(expression.real(t));
  const beside = (t: number) => [VISIBLE, -VISIBLE].map((step) => input.invert(input.map(t) + step)).find(isMissing);
  return { ...sampled, notRealAt: sampled.notRealAt.flatMap((t) => beside(t) ?? []) };
}
