import type { Sampled } from "@plotwright/geometry";

/** Describes a fixed set of samples as the adaptive samplers describe theirs. `inputs` default to each point's first value. */
export function evenlySampled(points: Float64Array, inputs?: ArrayLike<number>): Sampled {
  const notRealAt: number[] = [];
  let realSomewhere = false;
  for (let index = 0; index < points.length; index += 2) {
    if (!Number.isNaN(points[index] + points[index + 1])) realSomewhere = true;
    else if (notRealAt.length === 0) notRealAt.push(inputs?.[index / 2] ?? points[index]);
  }
  return { points, poles: [], notRealAt, realSomewhere };
}
