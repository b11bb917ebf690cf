import { abs, complex } from "./arithmetic.ts";
import { besselI, besselJ, besselK, besselY, hankel } from "./bessel.ts";
import { MAX_ORDER } from "./bessel-core.ts";
import { suitsWholeJ } from "./bessel-whole.ts";
import {
  between,
  flagged,
  magnitude,
  negated,
  nowhere,
  product,
  ROUNDING,
  sinPiBounds,
  sizes,
  sum,
  union,
  unknown,
  within,
} from "./enclose.ts";
import type { Bounds, Pair } from "./types.ts";

type Enclose = (order: Pair, x: Pair) => Bounds;

// Up to `signed`, orders and arguments are from 0.

/** For a function that moves one way with x and the other way with the order. */
function byCorners(f: (order: number, x: number) => number, order: Pair, x: Pair): Bounds {
  return between(f(order[1], x[0]), f(order[0], x[1]));
}

/**
 * J + iY is M e^(iθ). By Nicholson's integrals, M falls with x and rises with the order, and θ does the opposite:
 * by 2 / (π x M²) for a unit of x, and by less than π/2 for a unit of the order. So two corners bound both.
 * `lead` is the phase, in half turns, that makes the function a sine.
 */
function oscillating(order: Pair, x: Pair, lead: number): Bounds {
  if (x[0] === Infinity) return between(0, 0);
  const first = x[0] === 0 ? complex(0, -Infinity) : hankel(order[1], complex(x[0]));
  const last = x[1] === Infinity ? complex(0) : hankel(order[0], complex(x[1]));
  const [most, least] = [abs(first), abs(last)];
  const sweep = (2 * (x[1] - x[0])) / (Math.PI ** 2 * x[0] * least ** 2) + (order[1] - order[0]) / 2;
  if (!(sweep < 1.4 && most < Infinity)) return between(-most, most, ROUNDING * most);
  const start = Math.atan2(first.im, first.re) / Math.PI;
  const turned = ((Math.atan2(last.im, last.re) / Math.PI - start + 2.5) % 2) - 0.5;
  const sine = sinPiBounds(start + lead - ROUNDING, start + lead + Math.max(0, turned) + ROUNDING);
  return product(between(least, most), sine);
}

/** J and Y are monotone until x reaches `turn`. */
function cylinder(f: typeof besselJ, lead: number, turn: number, order: Pair, x: Pair): Bounds {
  if (x[1] <= turn) return byCorners(f, order, x);
  const waves = oscillating(order, [Math.max(x[0], turn), x[1]], lead);
  return x[0] < turn ? union(byCorners(f, order, [x[0], turn]), waves) : waves;
}

function plainJ(order: Pair, x: Pair): Bounds {
  const turn = order[1] === 0 ? 2 : order[0];
  const width = x[1] - x[0];
  const isWhole = order[0] === order[1] && suitsWholeJ(order[0], x[0]) && suitsWholeJ(order[0], x[1]);
  // For a whole order |J''| is at most 1, so a short stretch keeps near its chord. That is tighter, and far quicker.
  if (isWhole && x[1] > turn && width <= 1) {
    return within(between(besselJ(order[0], x[0]), besselJ(order[0], x[1]), width ** 2 / 8 + ROUNDING), -1, 1);
  }
  return within(cylinder(besselJ, 0.5, turn, order, x), -1, 1);
}

const plainY: Enclose = (order, x) => cylinder(besselY, 0, Math.max(order[0], 0.5), order, x);
const plainI: Enclose = (order, x) => byCorners(besselI, order, x);
const plainK: Enclose = (order, x) => byCorners(besselK, order, x);

const sine = (order: Pair) => sinPiBounds(order[0], order[1]);
const cosine = (order: Pair) => sinPiBounds(0.5 - order[1], 0.5 - order[0]);

function weighted(weight: Bounds, f: Enclose, order: Pair, x: Pair): Bounds {
  return magnitude(weight) === 0 ? weight : product(weight, f(order, x));
}

// These enclose the function of minus the order.
const mirrorJ: Enclose = (n, x) => sum(weighted(cosine(n), plainJ, n, x), weighted(negated(sine(n)), plainY, n, x));
const mirrorY: Enclose = (n, x) => sum(weighted(sine(n), plainJ, n, x), weighted(cosine(n), plainY, n, x));
const mirrorI: Enclose = (n, x) =>
  sum(plainI(n, x), weighted(product(sine(n), between(2 / Math.PI, 2 / Math.PI)), plainK, n, x));

/** For any order, and x from 0. */
function signed(plain: Enclose, mirror: Enclose, order: Pair, x: Pair): Bounds {
  let bounds = order[0] >= 0 ? plain(order, x) : mirror([Math.max(0, -order[1]), -order[0]], x);
  if (order[0] < 0 && order[1] >= 0) bounds = union(bounds, plain([0, order[1]], x));
  if (x[0] > 0) return bounds;
  // At x = 0 there may be a pole, or a jump as the order passes 0.
  const bounded =
    magnitude(order[0] === order[1] && x[1] > 0 ? signed(plain, mirror, order, [0, 0]) : bounds) < Infinity;
  return flagged(bounds, bounded, bounded && (order[0] === order[1] || order[0] > 0));
}

/** `hasParity`: for whole orders, the function is even or odd as the order is. */
function enclose(plain: Enclose, mirror: Enclose, hasParity: boolean, order: Pair, x: Pair): Bounds {
  if (sizes(order)[0] > MAX_ORDER) return nowhere();
  if (sizes(order)[1] > MAX_ORDER) return unknown();
  const right = x[1] >= 0 ? signed(plain, mirror, order, [Math.max(0, x[0]), x[1]]) : undefined;
  if (x[0] >= 0 && right) return right;
  let left = nowhere();
  if (hasParity && Math.ceil(order[0]) <= order[1]) {
    left = signed(plain, mirror, order, [Math.max(0, -x[1]), -x[0]]);
    if (order[0] !== order[1]) left = flagged(union(left, negated(left)), false, false);
    else if (order[0] % 2 !== 0) left = negated(left);
  }
  return right ? union(left, right) : left;
}

export const besselJBounds: Enclose = (order, x) => enclose(plainJ, mirrorJ, true, order, x);
export const besselYBounds: Enclose = (order, x) => enclose(plainY, mirrorY, false, order, x);
export const besselIBounds: Enclose = (order, x) => enclose(plainI, mirrorI, true, order, x);
export const besselKBounds: Enclose = (order, x) => enclose(plainK, plainK, false, order, x);
