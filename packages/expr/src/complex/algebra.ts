import { constantOf, type Graph, type Term } from "../lower/graph.ts";

/** A complex value as real terms, which every real back end can then evaluate and bound. */
export interface Pair {
  readonly re: Term;
  readonly im: Term;
  /** The modulus, where there is a formula that bounds better than the parts do. */
  readonly abs?: Term;
  /** The size that the rounding in `im` is proportional to, where that is not the modulus. */
  readonly noise?: Term;
}

/** An imaginary part this small, relative to what it was computed from, is rounding. */
const NEGLIGIBLE = 1e-13;
const MAX_EXPANDED_POWER = 64;

export const isReal = (z: Pair): boolean => constantOf(z.im) === 0;

/** Complex arithmetic on terms, with principal branches. */
export class Algebra {
  readonly g: Graph;
  readonly zero: Term;
  readonly one: Pair;

  constructor(graph: Graph) {
    this.g = graph;
    this.zero = graph.number(0);
    this.one = this.of(1);
  }

  of(re: Term | number): Pair {
    return { re: typeof re === "number" ? this.g.number(re) : re, im: this.zero };
  }

  /** The real part where the imaginary part is no more than rounding, and elsewhere NaN. */
  real(z: Pair): Term {
    const { g } = this;
    if (isReal(z)) return z.re;
    return g.call("where", z.re, g.call("negligible", z.im, g.multiply(g.number(NEGLIGIBLE), this.noise(z))));
  }

  noise(z: Pair): Term {
    return isReal(z) ? this.zero : (z.noise ?? this.abs(z));
  }

  abs(z: Pair): Term {
    if (isReal(z)) return this.g.call("abs", z.re);
    return z.abs ?? (constantOf(z.re) === 0 ? this.g.call("abs", z.im) : this.g.call("hypot", z.re, z.im));
  }

  arg(z: Pair): Term {
    return this.g.call("angle", z.im, z.re);
  }

  /** A function of a real term, with the sign taken out of an odd or even one so that conjugates cancel. */
  apply(op: string, x: Term): Term {
    if (x.op !== "negate") return this.g.call(op, x);
    if (op === "cos" || op === "cosh") return this.g.call(op, x.args[0]);
    return op === "sin" || op === "sinh" ? this.g.negate(this.g.call(op, x.args[0])) : this.g.call(op, x);
  }

  add(z: Pair, w: Pair): Pair {
    const { g } = this;
    return { re: g.add(z.re, w.re), im: g.add(z.im, w.im), noise: g.add(this.noise(z), this.noise(w)) };
  }

  subtract(z: Pair, w: Pair): Pair {
    return this.add(z, this.negate(w));
  }

  negate(z: Pair): Pair {
    return { ...z, re: this.g.negate(z.re), im: this.g.negate(z.im) };
  }

  conj(z: Pair): Pair {
    return { ...z, im: this.g.negate(z.im) };
  }

  timesI(z: Pair): Pair {
    return { re: this.g.negate(z.im), im: z.re, abs: z.abs };
  }

  overI(z: Pair): Pair {
    return this.negate(this.timesI(z));
  }

  multiply(z: Pair, w: Pair): Pair {
    const { g } = this;
    const [sizeZ, sizeW] = [this.abs(z), this.abs(w)];
    return {
      re: g.subtract(g.multiply(z.re, w.re), g.multiply(z.im, w.im)),
      im: g.add(g.multiply(z.re, w.im), g.multiply(z.im, w.re)),
      abs: g.multiply(sizeZ, sizeW),
      noise: g.add(g.multiply(this.noise(z), sizeW), g.multiply(this.noise(w), sizeZ)),
    };
  }

  divide(z: Pair, w: Pair): Pair {
    const { g } = this;
    const abs = g.call("divide", this.abs(z), this.abs(w));
    if (isReal(w)) {
      return { re: g.divide(z.re, w.re), im: g.divide(z.im, w.re), abs, noise: g.divide(this.noise(z), this.abs(w)) };
    }
    const inverse =
      constantOf(w.re) === 0
        ? { re: this.zero, im: g.negate(g.call("divide", 1, w.im)) }
        : { re: g.call("inverseRe", w.re, w.im), im: g.negate(g.call("inverseRe", w.im, w.re)) };
    return { ...this.multiply(z, { ...inverse, abs: g.call("divide", 1, this.abs(w)) }), abs };
  }

  polar(abs: Term, angle: Term): Pair {
    const { g } = this;
    return { re: g.multiply(abs, this.apply("cos", angle)), im: g.multiply(abs, this.apply("sin", angle)), abs };
  }

  exp(z: Pair): Pair {
    const { g } = this;
    const value = this.polar(g.call("exp", z.re), z.im);
    // A large angle is itself rounded by more.
    const spread = g.call("min", g.call("add", 1, g.multiply(g.number(0.01), g.call("abs", z.im))), 1e4);
    return { ...value, noise: g.multiply(value.abs as Term, spread) };
  }

  ln(z: Pair): Pair {
    return { re: this.g.call("ln", this.abs(z)), im: this.arg(z) };
  }

  sqrt(z: Pair): Pair {
    return this.pow(z, this.of(0.5));
  }

  pow(z: Pair, w: Pair): Pair {
    const { g } = this;
    const n = isReal(w) ? constantOf(w.re) : undefined;
    if (n !== undefined && Number.isInteger(n) && Math.abs(n) <= MAX_EXPANDED_POWER) return this.wholePower(z, n);
    if (!isReal(w)) {
      const { re, im } = this.exp(this.multiply(w, this.ln(z)));
      const vanishes = g.call("and", g.call("==", this.abs(z), 0), g.call(">", w.re, 0));
      return { re: g.call("if", vanishes, 0, re), im: g.call("if", vanishes, 0, im) };
    }
    const raise = (x: Term) => (n === 0.5 ? g.call("sqrt", x) : g.call("pow", x, w.re));
    const abs = raise(this.abs(z));
    if (!isReal(z) || n === undefined || n < 0) return this.polar(abs, g.multiply(w.re, this.arg(z)));
    // Written without the angle, which jumps at 0 though the power does not.
    const [above, below] = [raise(g.call("max", z.re, 0)), raise(g.call("max", g.negate(z.re), 0))];
    const cosine = n % 1 === 0.5 ? 0 : Math.cos(Math.PI * n);
    const re = g.add(above, g.multiply(g.number(cosine), below));
    return { re, im: g.multiply(g.number(Math.sin(Math.PI * n)), below), abs, noise: below };
  }

  private wholePower(z: Pair, n: number): Pair {
    if (n === 0) return this.of(this.g.call("where", 1, this.abs(z)));
    if (n < 0) return this.divide(this.one, this.wholePower(z, -n));
    if (n === 1) return z;
    const half = this.wholePower(z, Math.floor(n / 2));
    const square = this.multiply(half, half);
    return n % 2 === 0 ? square : this.multiply(square, z);
  }
}
