import type { AxisMap } from "../axis-map.ts";
import type { BoundedFunction } from "../bounded.ts";
import { VISIBLE } from "./chord.ts";
import { clamp, isEmpty } from "./probe.ts";

const STRETCHES = 128;
/** Down to a width that the samples of a curve are sure to see into. */
const HALVINGS = 5;

/**
 * Inputs near which a spike or a pole may hide from samples. Bounds that are merely loose are evenly so, or tighten as a
 * stretch is halved; round a spike they stand out, and stay wide.
 */
export function hiddenPlaces(f: BoundedFunction, axis: AxisMap, inputAt: (share: number) => number): number[] {
  const height = (value: number) => clamp(axis.map(value), axis.map(axis.min), axis.map(axis.max));
  /** In points: how much more the bounds allow than the ends show. */
  function roomIn(fromShare: number, toShare: number): number {
    const [from, to] = [inputAt(fromShare), inputAt(toShare)];
    const rise = Math.abs(height(f.real(to)) - height(f.real(from)));
    const bounds = f.bounds?.(from, to);
    return (bounds && !isEmpty(bounds) && height(bounds.high) - height(bounds.low) - rise) || 0;
  }
  const rooms = Array.from({ length: STRETCHES }, (_, index) => roomIn(index / STRETCHES, (index + 1) / STRETCHES));
  return rooms.flatMap((first, index) => {
    const usual = Math.max(...[-3, -2, 2, 3].map((step) => rooms[index + step] ?? 0));
    if (first < 2 * usual + 4 * VISIBLE) return [];
    let [from, to, room] = [index / STRETCHES, (index + 1) / STRETCHES, first];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (from + to) / 2;
      const [left, right] = [roomIn(from, middle), roomIn(middle, to)];
      [from, to, room] = left > right ? [from, middle, left] : [middle, to, right];
      if (room < Math.max(first / 4, 2 * VISIBLE)) return [];
    }
    return inputAt((from + to) / 2);
  });
}
