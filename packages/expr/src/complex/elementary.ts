import type { Algebra, Pair } from "./algebra.ts";

type Formula = (c: Algebra, z: Pair, w: Pair) => Pair;

const sin = (c: Algebra, { re, im }: Pair): Pair => ({
  re: c.g.multiply(c.apply("sin", re), c.apply("cosh", im)),
  im: c.g.multiply(c.apply("cos", re), c.apply("sinh", im)),
  noise: c.apply("cosh", im),
});

const cos = (c: Algebra, { re, im }: Pair): Pair => ({
  re: c.g.multiply(c.apply("cos", re), c.apply("cosh", im)),
  im: c.g.negate(c.g.multiply(c.apply("sin", re), c.apply("sinh", im))),
  noise: c.apply("cosh", im),
});

/** Scaled by cosh², so that it neither overflows nor cancels. */
function tanh(c: Algebra, { re, im }: Pair): Pair {
  const { g } = c;
  const t = g.call("tanh", re);
  const sech = g.call("divide", 1, c.apply("cosh", re));
  const cosine = g.multiply(c.apply("cos", im), sech);
  const size = g.add(g.call("square", t), g.call("square", cosine));
  return { re: g.divide(t, size), im: g.divide(g.multiply(g.multiply(c.apply("sin", im), sech), cosine), size) };
}

// The inverses go by products of square roots, as Kahan advises: they do not cancel, and the cuts fall right.
function asin(c: Algebra, z: Pair): Pair {
  const [p, q] = [c.sqrt(c.subtract(c.one, z)), c.sqrt(c.add(c.one, z))];
  return { re: c.g.call("angle", z.re, c.multiply(p, q).re), im: c.g.call("asinh", c.multiply(c.conj(p), q).im) };
}

function acos(c: Algebra, z: Pair): Pair {
  const [p, q] = [c.sqrt(c.subtract(c.one, z)), c.sqrt(c.add(c.one, z))];
  return { re: c.g.call("multiply", 2, c.g.call("angle", p.re, q.re)), im: c.g.negate(asin(c, z).im) };
}

function acosh(c: Algebra, z: Pair): Pair {
  const [p, q] = [c.sqrt(c.subtract(z, c.one)), c.sqrt(c.add(z, c.one))];
  return {
    re: c.g.call("asinh", c.multiply(c.conj(p), q).re),
    im: c.g.call("multiply", 2, c.g.call("angle", p.im, q.re)),
  };
}

function atanh(c: Algebra, z: Pair): Pair {
  const { g } = c;
  const [p, q] = [c.add(c.one, z), c.subtract(c.one, z)];
  const re = g.call("asinh", g.divide(g.divide(g.multiply(g.number(2), z.re), c.abs(p)), c.abs(q)));
  return c.multiply(c.of(0.5), { re, im: g.subtract(c.arg(p), c.arg(q)) });
}

function expm1(c: Algebra, z: Pair): Pair {
  const { g } = c;
  const versine = g.call("multiply", 2, g.call("square", c.apply("sin", g.multiply(g.number(0.5), z.im))));
  const { im, noise } = c.exp(z);
  return { re: g.subtract(g.multiply(g.call("expm1", z.re), c.apply("cos", z.im)), versine), im, noise };
}

/** `value`, except that it is the real number `atZero` where `z` is 0. */
function filled(c: Algebra, z: Pair, atZero: number, value: Pair): Pair {
  const isZero = c.g.call("==", c.abs(z), 0);
  return { re: c.g.call("if", isZero, atZero, value.re), im: c.g.call("if", isZero, 0, value.im) };
}

/** A part that is constant must still be missing where the whole is. */
const part = (c: Algebra, wanted: Pair["re"], other: Pair["re"]): Pair =>
  c.of(wanted.op === "number" ? c.g.call("where", wanted, other) : wanted);

export const FORMULAS: Partial<Record<string, Formula>> = {
  add: (c, z, w) => c.add(z, w),
  subtract: (c, z, w) => c.subtract(z, w),
  multiply: (c, z, w) => c.multiply(z, w),
  divide: (c, z, w) => c.divide(z, w),
  negate: (c, z) => c.negate(z),
  square: (c, z) => c.multiply(z, z),
  pow: (c, z, w) => c.pow(z, w),
  sqrt: (c, z) => c.sqrt(z),
  exp: (c, z) => c.exp(z),
  expm1,
  ln: (c, z) => c.ln(z),
  log: (c, z, w) => c.divide(c.ln(z), c.ln(w)),
  log2: (c, z) => c.divide(c.ln(z), c.of(Math.LN2)),
  log10: (c, z) => c.divide(c.ln(z), c.of(Math.LN10)),
  log1p: (c, z) => c.ln(c.add(c.one, z)),
  sin,
  cos,
  tan: (c, z) => c.overI(tanh(c, c.timesI(z))),
  sinh: (c, z) => c.overI(sin(c, c.timesI(z))),
  cosh: (c, z) => cos(c, c.timesI(z)),
  tanh,
  asin,
  acos,
  atan: (c, z) => c.overI(atanh(c, c.timesI(z))),
  asinh: (c, z) => c.overI(asin(c, c.timesI(z))),
  acosh,
  atanh,
  sinc: (c, z) => filled(c, z, 1, c.divide(sin(c, z), z)),
  sign: (c, z) => filled(c, z, 0, c.divide(z, c.of(c.abs(z)))),
  re: (c, z) => part(c, z.re, z.im),
  im: (c, z) => part(c, z.im, z.re),
  abs: (c, z) => c.of(c.abs(z)),
  arg: (c, z) => c.of(c.arg(z)),
  conj: (c, z) => c.conj(z),
  hypot: (c, z, w) => c.of(c.g.call("hypot", c.abs(z), c.abs(w))),
};
