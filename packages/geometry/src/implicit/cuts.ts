import type { Line } from "./lattice.ts";
import type { Probe } from "./probe.ts";

/** A place on a line where a field is zero, or else changes sign or stops being real without passing zero. */
interface Cut {
  readonly value: number;
  readonly zero: boolean;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Interval evaluations for one line: enough to part a pole from a zero a billionth of a cell away. */
const MOST_STEPS = 80;

/** The cuts on a line about as long as a cell, in order. */
export function cutsOn(probe: Probe, line: Line): Cut[] {
  const search = new Search(probe, line);
  search.between(line.from, line.to, search.at(line.from), search.at(line.to));
  return search.cuts;
}

class Search {
  readonly cuts: Cut[] = [];
  readonly probe: Probe;
  readonly line: Line;
  steps = 0;

  constructor(probe: Probe, line: Line) {
    this.probe = probe;
    this.line = line;
  }

  at(value: number): number {
    const { upright, at } = this.line;
    return upright ? this.probe.field.real(at, value) : this.probe.field.real(value, at);
  }

  sign(a: number, b: number): number {
    const { upright, at } = this.line;
    return upright ? this.probe.sign(at, at, a, b) : this.probe.sign(a, b, at, at);
  }

  vanishesAt(value: number): boolean {
    const { upright, at } = this.line;
    return upright ? this.probe.vanishesAt(at, value) : this.probe.vanishesAt(value, at);
  }

  between(a: number, b: number, fa: number, fb: number): void {
    const unreal = Number.isNaN(fa);
    if (this.steps++ > MOST_STEPS) return;
    if (unreal !== Number.isNaN(fb)) this.domainEdge(a, b, fa, fb);
    else if (fa < 0 !== fb < 0 || (fa === 0) !== (fb === 0)) this.signChange(a, b, fa, fb);
    else if (fa !== 0 && !this.probe.budget.isSpent && this.sign(a, b) === 0) {
      const { defined, continuous, steadyInX, steadyInY } = this.probe;
      if (defined && continuous) {
        if (!(this.line.upright ? steadyInY : steadyInX)) this.dip(a, b, fa, fb);
      } else if (b - a > (this.line.to - this.line.from) * (unreal ? 0.05 : 1e-9)) {
        const middle = (a + b) / 2;
        const value = this.at(middle);
        this.between(a, middle, fa, value);
        this.between(middle, b, value, fb);
      }
    }
  }

  /** False position, with every third step a halving so that poles and flat zeros converge too. */
  signChange(a: number, b: number, fa: number, fb: number): void {
    const small = 1e-7 * Math.min(Math.abs(fa), Math.abs(fb));
    const narrow = 1e-9 * (b - a);
    const first = Math.sign(fa);
    let wild = false;
    for (let step = 1; step < 100 && b - a > narrow; step++) {
      let next = a + (b - a) * (fa / (fa - fb));
      if (wild || step % 3 === 0 || !(next > a && next < b)) next = (a + b) / 2;
      const value = this.at(next);
      if (Number.isNaN(value)) {
        this.between(a, next, fa, value);
        this.between(next, b, value, fb);
        return;
      }
      if (Math.abs(value) < small && small < Infinity) {
        this.cuts.push({ value: next, zero: true });
        return;
      }
      wild ||= step > 12;
      if (Math.sign(value) === first) [a, fa] = [next, value];
      else [b, fb] = [next, value];
    }
    this.cuts.push({ value: (a + b) / 2, zero: this.sign(a, b) === 0 && this.probe.continuous });
  }

  domainEdge(a: number, b: number, fa: number, fb: number): void {
    const realFirst = Number.isNaN(fb);
    let [inside, outside, last] = realFirst ? [a, b, fa] : [b, a, fb];
    for (let step = 0; step < 60; step++) {
      const middle = (inside + outside) / 2;
      const value = this.at(middle);
      if (Number.isNaN(value)) outside = middle;
      else [inside, last] = [middle, value];
    }
    const faded = Math.abs(last) <= 1e-3 * Math.abs(realFirst ? fa : fb);
    const zero = faded && this.sign(Math.min(inside, outside), Math.max(inside, outside)) === 0;
    if (realFirst && !zero) this.between(a, inside, fa, last);
    this.cuts.push({ value: inside, zero });
    if (!realFirst && !zero) this.between(inside, b, last, fb);
  }

  /** Both ends have one sign: a golden-section search for where the field comes nearest to the other. */
  dip(from: number, to: number, fa: number, fb: number): void {
    const side = Math.sign(fa);
    let [a, b] = [from, to];
    let [left, right] = [b - GOLDEN * (b - a), a + GOLDEN * (b - a)];
    let [atLeft, atRight] = [side * this.at(left), side * this.at(right)];
    for (let step = 0; step < 32 && atLeft > 0 && atRight > 0; step++) {
      if (step === 8 && this.sign(a, b) !== 0) return;
      if (atLeft < atRight) {
        b = right;
        right = left;
        atRight = atLeft;
        left = b - GOLDEN * (b - a);
        atLeft = side * this.at(left);
      } else {
        a = left;
        left = right;
        atLeft = atRight;
        right = a + GOLDEN * (b - a);
        atRight = side * this.at(right);
      }
    }
    const [lowest, depth] = atLeft < atRight ? [left, atLeft] : [right, atRight];
    // Rounding leads the search a little astray at the very bottom.
    const doubt = 1e-4 * (to - from);
    if (depth < 0 && !this.vanishesAt(lowest)) {
      this.signChange(from, lowest, fa, side * depth);
      this.signChange(lowest, to, side * depth, fb);
    } else if (depth <= 0 || this.sign(Math.max(from, lowest - doubt), Math.min(to, lowest + doubt)) === 0) {
      this.cuts.push({ value: lowest, zero: true });
    }
  }
}
