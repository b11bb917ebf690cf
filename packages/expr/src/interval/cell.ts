import type { Enclosure } from "../types.ts";

/** More than the relative error of one step of arithmetic or one function of `Math`. */
export const ROUNDING = 2 ** -50;

/** In a bound, 0 times infinity is 0: the zero is attained, and the infinity is only approached. */
export function times(a: number, b: number): number {
  const product = a * b;
  return Number.isNaN(product) ? 0 : product;
}

export const lowProduct = (a: number, b: number, c: number, d: number): number =>
  Math.min(times(a, c), times(a, d), times(b, c), times(b, d));
export const highProduct = (a: number, b: number, c: number, d: number): number =>
  Math.max(times(a, c), times(a, d), times(b, c), times(b, d));

/**
 * What is known of one term over a box. It encloses the values as computed, not the ideal ones. Rounded arithmetic
 * is monotonic, so + - * / and sqrt need no margin, and an end that is exactly 0 stays so.
 */
export class Cell implements Enclosure {
  low = -Infinity;
  high = Infinity;
  defined = false;
  continuous = false;
  slopeLow = -Infinity;
  slopeHigh = Infinity;
  slopeBLow = -Infinity;
  slopeBHigh = Infinity;
  /** Rounding moves the difference between two values at most twice this far from what the slopes allow. */
  error = Infinity;
  /** The values at the box's corners: low and high A at low B, then the same at high B. */
  readonly corners = [NaN, NaN, NaN, NaN];
  /** Whether its zeros are never -0, so that dividing by it keeps a sign. */
  hasPlainZero = false;

  get isEmpty(): boolean {
    return this.low > this.high;
  }

  get magnitude(): number {
    return Math.max(-this.low, this.high);
  }

  get hasZero(): boolean {
    return this.low <= 0 && this.high >= 0;
  }

  /** Starts afresh, with no slope and both flags set. An end that is NaN is unknown. */
  start(low: number, high: number): void {
    this.low = Number.isNaN(low) ? -Infinity : low;
    this.high = Number.isNaN(high) ? Infinity : high;
    this.defined = this.continuous = true;
    this.slopeLow = this.slopeHigh = this.slopeBLow = this.slopeBHigh = this.error = 0;
  }

  /** The same for ends from a function that may be a little off, kept within its true range. */
  startRounded(low: number, high: number, least = -Infinity, most = Infinity): void {
    const below = low * (low > 0 ? 1 - ROUNDING : 1 + ROUNDING);
    const above = high * (high > 0 ? 1 + ROUNDING : 1 - ROUNDING);
    this.start(
      Number.isNaN(below) ? least : Math.max(below, least),
      Number.isNaN(above) ? most : Math.min(above, most),
    );
  }

  setPoint(value: number): void {
    if (Number.isNaN(value)) this.setEmpty();
    else this.start(value, value);
    const { corners } = this;
    corners[0] = corners[1] = corners[2] = corners[3] = value;
  }

  setEmpty(): void {
    this.start(Infinity, -Infinity);
    this.defined = false;
  }

  setUnknown(): void {
    this.start(-Infinity, Infinity);
    this.defined = this.continuous = false;
    this.forgetSlopes();
  }

  forgetSlopes(): void {
    this.slopeLow = this.slopeBLow = -Infinity;
    this.slopeHigh = this.slopeBHigh = this.error = Infinity;
  }

  inherit(from: Cell): void {
    if (!from.defined) this.defined = false;
    if (!from.continuous) this.continuous = false;
  }

  /** The chain rule: takes in an argument, by which the derivative is between `low` and `high`. */
  chain(from: Cell, low: number, high: number): void {
    const { slopeLow: a, slopeHigh: b } = from;
    const least = Math.min(low * a, low * b, high * a, high * b);
    const most = Math.max(low * a, low * b, high * a, high * b);
    // The usual case is kept short, so that the engine writes it into each rule and boxes no numbers.
    if (most - least < Infinity && from.slopeBLow === 0 && from.slopeBHigh === 0 && from.error < Infinity) {
      this.slopeLow += least;
      this.slopeHigh += most;
      this.error += Math.max(-low, high) * from.error;
    } else this.chainFully(from, low, high);
    this.inherit(from);
  }

  private chainFully(from: Cell, low: number, high: number): void {
    const p = Number.isNaN(low) ? -Infinity : Math.min(low, Number.MAX_VALUE);
    const q = Number.isNaN(high) ? Infinity : Math.max(high, -Number.MAX_VALUE);
    const { slopeLow: a, slopeHigh: b, slopeBLow: c, slopeBHigh: d } = from;
    if (a !== 0 || b !== 0) {
      this.slopeLow += Math.min(lowProduct(p, q, a, b), Number.MAX_VALUE);
      this.slopeHigh += Math.max(highProduct(p, q, a, b), -Number.MAX_VALUE);
    }
    if (c !== 0 || d !== 0) {
      this.slopeBLow += Math.min(lowProduct(p, q, c, d), Number.MAX_VALUE);
      this.slopeBHigh += Math.max(highProduct(p, q, c, d), -Number.MAX_VALUE);
    }
    if (from.error !== 0) this.error += Math.max(-p, q) * from.error || 0;
  }

  copy(from: Cell): void {
    this.defined = from.defined;
    this.continuous = from.continuous;
    this.low = from.low;
    this.high = from.high;
    this.slopeLow = from.slopeLow;
    this.slopeHigh = from.slopeHigh;
    this.slopeBLow = from.slopeBLow;
    this.slopeBHigh = from.slopeBHigh;
    this.error = from.error;
  }

  /** Widens to hold another as well. */
  include(other: Cell): void {
    if (other.isEmpty) this.defined = false;
    else if (this.isEmpty) {
      this.copy(other);
      this.defined = false;
    } else {
      this.low = Math.min(this.low, other.low);
      this.high = Math.max(this.high, other.high);
      this.slopeLow = Math.min(this.slopeLow, other.slopeLow);
      this.slopeHigh = Math.max(this.slopeHigh, other.slopeHigh);
      this.slopeBLow = Math.min(this.slopeBLow, other.slopeBLow);
      this.slopeBHigh = Math.max(this.slopeBHigh, other.slopeBHigh);
      this.error = Math.max(this.error, other.error);
      this.inherit(other);
    }
  }
}

/** Fills `out` from arguments that are not empty. */
export type Rule = (out: Cell, a: Cell, b: Cell, c: Cell) => void;

export const leastMagnitude = ({ low, high }: Cell): number => Math.max(low, -high, 0);
