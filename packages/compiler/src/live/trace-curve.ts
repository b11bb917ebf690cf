import type { CurveProbe } from "@plotwright/layers/internal";
import type { Projection } from "@plotwright/layout/internal";
import { holds } from "@plotwright/scene/internal";
import { valuesAt } from "./gestures.ts";
import type { Pair } from "./model.ts";
import { clamp, derivative, leastOf } from "./nearest.ts";
import { roundTo, tidy } from "./wording.ts";

/** In points, to each side. */
const TANGENT_REACH = 45;

interface OnCurve {
  readonly input: number;
  readonly values: Pair;
  readonly at: Pair;
  /** dy/dx in axis values; NaN where there is none, and in a polar panel. */
  readonly slope: number;
  readonly tangent?: readonly [Pair, Pair];
}

/** Whether a point of the page is where data are drawn. */
export function shows({ frame, polar, x, y, toPage }: Projection, at: Pair): boolean {
  if (!polar) return holds(frame, at);
  const [centreX, centreY] = toPage([x.min, y.min]);
  return Math.hypot(at[0] - centreX, at[1] - centreY) <= y.length + 0.01;
}

/** A graph is read at the pointer's own x, or y; any other curve, and a graph that is out of sight there, where it is nearest. */
export function traceCurve(probe: CurveProbe, projection: Projection, pointer: Pair, near: Pair): OnCurve | undefined {
  const { variable, pointAt } = probe;
  const pageAt = (input: number): Pair => {
    const [x, y] = projection.toPage(pointAt(input));
    return [x, y];
  };
  const isGraph = variable === "x" || variable === "y";
  const scale = variable === "y" ? projection.y : projection.x;
  const [from, to] = probe.domain ?? [scale.min, scale.max];
  const along = (point: Pair) => valuesAt(projection, point)[variable === "y" ? 1 : 0];
  const distanceAt = (input: number) => {
    const at = pageAt(input);
    return shows(projection, at) ? Math.hypot(at[0] - pointer[0], at[1] - pointer[1]) : Infinity;
  };

  // A round input makes the numbers shown agree with each other.
  let inputs: number[];
  let perPoint: (input: number) => number;
  if (isGraph) {
    inputs = [tidy(scale, along(pointer)), tidy(scale, along(near)), along(near)];
    perPoint = (input) => Math.abs(scale.invert(scale.map(input) + 1) - input);
  } else {
    const best = leastOf(distanceAt, [from, to]);
    if (best === undefined) return undefined;
    const small = (to - from) * 1e-7;
    const [before, after] = [pageAt(best - small), pageAt(best + small)];
    const pace = Math.min(
      (to - from) / 500,
      (2 * small) / Math.hypot(after[0] - before[0], after[1] - before[1]) || small,
    );
    inputs = [roundTo(best, 10 ** Math.floor(Math.log10(pace / 2))), best];
    perPoint = () => pace;
  }
  const input = inputs.map((one) => clamp(one, from, to)).find((one) => distanceAt(one) < Infinity);
  if (input === undefined) return undefined;

  const [values, at] = [pointAt(input), pageAt(input)];
  const rateOf = (f: (input: number) => number) => derivative(f, input, perPoint(input));
  const [dx, dy] = [0, 1].map((axis) => rateOf((one) => pointAt(one)[axis]));
  const [across, down] = [0, 1].map((axis) => rateOf((one) => pageAt(one)[axis]));
  const slope = projection.polar ? NaN : dy / dx;
  return { input, values, at, slope, tangent: tangentAt(at, [across, down], projection) };
}

function tangentAt([x, y]: Pair, [dx, dy]: Pair, projection: Projection): OnCurve["tangent"] {
  const length = Math.hypot(dx, dy);
  if (!(length > 0 && length < Infinity)) return undefined;
  const endAt = (sign: number): Pair => {
    const pointAt = (reach: number): Pair => [x + (sign * reach * dx) / length, y + (sign * reach * dy) / length];
    let reach = TANGENT_REACH;
    while (reach > 0 && !shows(projection, pointAt(reach))) reach -= 0.5;
    return pointAt(reach);
  };
  return [endAt(-1), endAt(1)];
}
