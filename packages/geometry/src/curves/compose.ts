import type { BoundedFunction, Enclosure } from "../bounded.ts";
import { isEmpty, NOWHERE, UNKNOWN } from "./probe.ts";
import type { Range } from "./types.ts";
import { spareWorkOf } from "./work.ts";

export const identity: BoundedFunction = {
  real: (t) => t,
  bounds: (low, high) => ({ low, high, defined: true, continuous: true, slopeLow: 1, slopeHigh: 1 }),
};

/** The Cartesian coordinates of a polar curve, whose angle has `radians` in each of its units. */
export function polarToCartesian(
  angle: BoundedFunction,
  radius: BoundedFunction,
  radians: number,
): { x: BoundedFunction; y: BoundedFunction } {
  const coordinate = (wave: (angle: number) => number, phase: number): BoundedFunction => ({
    work: () => (angle.work?.() ?? 0) + (radius.work?.() ?? 0),
    spareWork: () => spareWorkOf(angle, radius),
    real: (t) => radius.real(t) * wave(angle.real(t) * radians),
    bounds(from, to) {
      const a = boundsOf(angle, from, to);
      const r = radius.bounds?.(from, to) ?? UNKNOWN;
      if (isEmpty(a) || isEmpty(r)) return NOWHERE;
      const turn = times([a.low, a.high], [radians, radians]);
      const along = cosine(turn[0] - phase, turn[1] - phase);
      const across = cosine(turn[0] - phase + Math.PI / 2, turn[1] - phase + Math.PI / 2);
      const [low, high] = times([r.low, r.high], along);
      const outwards = times([r.slopeLow, r.slopeHigh], along);
      const around = times(times([r.low, r.high], across), times([a.slopeLow, a.slopeHigh], [radians, radians]));
      return {
        low,
        high,
        defined: a.defined && r.defined,
        continuous: a.continuous && r.continuous,
        slopeLow: outwards[0] + around[0],
        slopeHigh: outwards[1] + around[1],
      };
    },
  });
  return { x: coordinate(Math.cos, 0), y: coordinate(Math.sin, Math.PI / 2) };
}

/** The natural logarithm of `f`, real only where `f` is positive. */
export function logarithmOf(f: BoundedFunction): BoundedFunction {
  return {
    work: () => f.work?.() ?? 0,
    real(t) {
      const value = f.real(t);
      return value > 0 ? Math.log(value) : NaN;
    },
    bounds(from, to) {
      const { low, high, defined, continuous, slopeLow, slopeHigh, error = 0 } = f.bounds?.(from, to) ?? UNKNOWN;
      if (low > high || high <= 0) return NOWHERE;
      if (low <= 0) return { ...UNKNOWN, high: Math.log(high) };
      const slope = times([slopeLow, slopeHigh], [1 / high, 1 / low]);
      return {
        low: Math.log(low),
        high: Math.log(high),
        defined,
        continuous,
        slopeLow: slope[0],
        slopeHigh: slope[1],
        error: error / low,
      };
    },
  };
}

/** A copy of the bounds, safe from the next call. */
export function boundsOf(f: BoundedFunction, from: number, to: number): Enclosure {
  const { low, high, defined, continuous, slopeLow, slopeHigh } = f.bounds?.(from, to) ?? UNKNOWN;
  return { low, high, defined, continuous, slopeLow, slopeHigh };
}

function times([a, b]: Range, [c, d]: Range): Range {
  // Zero times an infinite bound is zero.
  const products = [a * c || 0, a * d || 0, b * c || 0, b * d || 0];
  const [low, high] = [Math.min(...products), Math.max(...products)];
  return [low * (low > 0 ? 1 - 1e-15 : 1 + 1e-15), high * (high > 0 ? 1 + 1e-15 : 1 - 1e-15)];
}

function cosine(from: number, to: number): Range {
  if (!(to - from < 2 * Math.PI)) return [-1, 1];
  const rounding = 1e-15 * (1 + Math.abs(from));
  const passes = (angle: number) => Math.ceil((from - angle) / (2 * Math.PI)) <= (to - angle) / (2 * Math.PI);
  const ends = [Math.cos(from), Math.cos(to)];
  return [passes(Math.PI) ? -1 : Math.min(...ends) - rounding, passes(0) ? 1 : Math.max(...ends) + rounding];
}
