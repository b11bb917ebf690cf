// A series with large terms of both signs, such as that of sin(x) at 60, adds up to nothing but rounding error.

import type { Problem } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import { nearestRank, scattered } from "@plotwright/geometry/internal";
import { isBounded } from "@plotwright/layout/internal";
import type { AxisLimits } from "../model/layer.ts";

/** The values of the variables at some shares of the way along each, and how to name that place. */
type PlaceAt = (u: number, v: number) => { readonly inputs: ArrayLike<number>; readonly name: string };

const PLACES = 24;
/** The terms tend to be largest near the ends, but the very ends are often true zeros. */
const ENDS = [0.0013, 0.9983];
/** As a share of the values' size. */
const VISIBLE = 0.005;

/** `shown` is of the scale that shows the values, where that is known. */
export function roundingProblem(expression: Expression, placeAt: PlaceAt, shown?: AxisLimits): Problem | undefined {
  if (!expression.isCounted) return undefined;
  const { kind, min = -Infinity, max = Infinity } = shown ?? {};
  const corners = ENDS.flatMap((u) => ENDS.map((v) => [u, v]));
  const tried = [...corners, ...Array.from({ length: PLACES }, (_, index) => scattered(index + 1))]
    .map(([u, v]) => {
      const { inputs, name } = placeAt(u, v);
      return { name, ...expression.withError(inputs) };
    })
    .filter(({ value, error }) => Number.isFinite(value + error) && value + error >= min && value - error <= max);
  const isSound = ({ value, error }: { value: number; error: number }) => error <= VISIBLE * Math.abs(value);
  const sizes = Float64Array.from(tried.filter(isSound), ({ value }) => Math.abs(value)).sort();
  // A log scale shows small values in full. Where no value is sound, they may all be zeros.
  const usual = kind && isBounded(kind) ? 0 : (nearestRank(sizes, 0.75) ?? 1);
  const lost = tried.filter((one) => !isSound(one) && one.error > VISIBLE * usual);
  if (lost.length === 0) return undefined;
  const { name, error } = lost.reduce((a, b) => (b.error > a.error ? b : a));
  return {
    severity: "warning",
    code: "rounding-error",
    message: `The value ${name} has a rounding error of about ${error.toPrecision(1)}, because a sum or an integral has large terms that cancel.`,
    hint: "Narrow the range, or use a closed form, such as `sin` or `besselJ` in place of its series.",
  };
}
