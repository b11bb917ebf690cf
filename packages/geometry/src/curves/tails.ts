import { isEmpty, isUnbounded, type Probe } from "./probe.ts";
import { approach, centreOf, climbToPole, findSpots } from "./singular.ts";

/** Where a function on a grid of cells is unbounded, or only seems so. */
export interface Tails {
  up: boolean;
  down: boolean;
  /** It oscillates without bound, so that its finite peaks have no greatest. */
  swings: boolean;
  poleCells: Set<number>;
  /** Cells with a removable hole, close to which values are rounding noise. */
  holeCells: Set<number>;
  /** The values that it tends to at those holes. */
  limits: number[];
}

export function findTails(f: Probe, inputs: number[], values: number[]): Tails {
  const tails: Tails = {
    up: false,
    down: false,
    swings: false,
    poleCells: new Set(),
    holeCells: new Set(),
    limits: [],
  };
  const lastCell = inputs.length - 2;
  let measure: ((value: number) => number) | undefined;
  const notePole = (cell: number, direction: number) => {
    tails.poleCells.add(cell);
    if (direction > 0) tails.up = true;
    else tails.down = true;
  };

  const examine = (cell: number, from: number, to: number): void => {
    const spots = findSpots([f], from, to);
    if (!spots) {
      const pole = climbToPole(f, from, to, to - from) ?? climbToPole(f, from, to, (to - from) * 1e-6);
      if (pole) for (const direction of [pole.before, pole.after]) notePole(cell, direction);
      else if (to - from > (inputs[cell + 1] - inputs[cell]) * 1e-9) {
        // One of a crowd of poles is enough to tell.
        const width = (to - from) / 16;
        const starts = Array.from({ length: 16 }, (_, index) => from + ((index + 7) % 16) * width);
        const start = starts.find((t) => isUnbounded(f.bounds(t, t + width)));
        if (start !== undefined) examine(cell, start, start + width);
      }
      return;
    }
    measure ??= roughPage(values);
    for (const spot of spots) {
      for (const side of [-1, 1]) {
        if (side < 0 ? cell === 0 && spot[0] === from : cell === lastCell && spot[1] === to) continue;
        const { t, pole, settles } = approach(f, spot, side, (to - from) / 4, measure);
        if (pole) notePole(cell, pole);
        else if (settles) {
          tails.holeCells.add(cell);
          tails.limits.push(f.real(t));
        } else if (isUnbounded(f.bounds(spot[0], spot[1]))) {
          for (const direction of swings(f, centreOf(spot), side * (to - from))) {
            notePole(cell, direction);
            tails.swings = true;
          }
        }
      }
    }
  };

  const visit = (first: number, last: number) => {
    const bounds = f.bounds(inputs[first], inputs[last]);
    if (isEmpty(bounds) || !isUnbounded(bounds) || bounds.low > 1e300 || bounds.high < -1e300) return;
    if (last - first === 1) {
      examine(first, inputs[first], inputs[last]);
      return;
    }
    visit(first, (first + last) >> 1);
    visit((first + last) >> 1, last);
  };
  visit(0, lastCell + 1);
  return tails;
}

/** A stand-in for the axis that is yet to be chosen. */
function roughPage(values: number[]): (value: number) => number {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const [low, high] = [sorted[sorted.length >> 5], sorted[sorted.length - 1 - (sorted.length >> 5)]];
  const span = Math.max(high - low, 1e-6 * Math.abs(high)) || 1;
  return (value) => (100 * value) / span;
}

/** The directions in which `f` swings ever further as it nears `centre`, as `sin(1/x)/x` does. */
function swings(f: Probe, centre: number, distance: number): number[] {
  const around = (scale: number) =>
    Array.from({ length: 16 }, (_, index) => f.real(centre + distance * scale * 0.93 ** index));
  const [far, near] = [around(1), around(1e-7)];
  const size = Math.max(...far.map(Math.abs));
  return [-1, 1].filter((sign) => near.some((value) => sign * value > 100 * size));
}
