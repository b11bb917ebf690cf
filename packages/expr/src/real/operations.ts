import type { SpecialName } from "../special/index.ts";
import type { Operation, Relation } from "../tree/node.ts";

/** Takes one or two arguments. An operation that allows more is applied from left to right. */
type RealFunction = (a: number, b: number) => number;

/** 1 or 0, unless an input is NaN: a missing value must not pass for false. */
function truth(holds: boolean, a: number, b: number): number {
  return Number.isNaN(a) || Number.isNaN(b) ? NaN : holds ? 1 : 0;
}

function pow(base: number, exponent: number): number {
  // JavaScript has NaN^0 = 1 and (-Infinity)^0.5 = Infinity.
  if (Number.isNaN(base) || (base === -Infinity && !Number.isInteger(exponent))) return NaN;
  if (exponent === 3) return base * base * base;
  if (exponent === 4) return base * base * (base * base);
  return base === Math.E ? Math.exp(exponent) : base ** exponent;
}

function nthRoot(x: number, n: number): number {
  if (n === 0) return NaN;
  if (x < 0) return Math.abs(n % 2) === 1 ? -nthRoot(-x, n) : NaN;
  const root = pow(x, 1 / n);
  // 1/n is rounded, which would leave the root of a perfect power just beside its whole number.
  const whole = Math.round(root);
  return whole ** n === x ? whole : root;
}

function log(x: number, base?: number): number {
  if (base === undefined) return Math.log(x);
  if (!(base > 0) || base === 1) return NaN;
  const result = base === 10 ? Math.log10(x) : Math.log2(x) / Math.log2(base);
  const whole = Math.round(result);
  return base ** whole === x ? whole : result;
}

/** Halves go away from zero. */
function round(x: number, decimals = 0): number {
  if (decimals === 0) return Math.sign(x) * Math.round(Math.abs(x));
  if (!Number.isInteger(decimals)) return NaN;
  if (!Number.isFinite(x)) return x;
  // Shifting the decimal text keeps 1.005 a half, where multiplying by 100 would not.
  const [digits, exponent] = x.toExponential().split("e");
  const shifted = Number(`${digits}e${Number(exponent) + decimals}`);
  return Math.abs(shifted) >= 2 ** 53 ? x : Number(`${round(shifted)}e${-decimals}`);
}

/** Takes the sign of the divisor, so that it is periodic across zero. */
function mod(x: number, divisor: number): number {
  const remainder = x % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder + 0;
}

/** The real part of 1/(a + bi), without overflow on the way. */
function inverseRe(a: number, b: number): number {
  if (Math.abs(a) === Infinity || Math.abs(b) === Infinity) return Number.isNaN(a) || Number.isNaN(b) ? NaN : 0;
  if (Math.abs(a) >= Math.abs(b)) return a === 0 ? Infinity : 1 / (a + b * (b / a));
  return a / b / (b + a * (a / b));
}

/** The argument of x + yi. A zero has no sign here, so the negative axis is always at +π. */
const angle = (y: number, x: number): number => Math.atan2(y + 0, x + 0);

/** Steps that only lowering writes. */
const INTERNAL = {
  square: (x) => x * x,
  angle,
  inverseRe,
  /** `a`, where `b` has a value. */
  where: (a, b) => (Number.isNaN(b) ? NaN : a),
  /** `a`, with the gap that a cancelled factor `b` leaves. */
  cancelled: (a, b) => (b !== 0 && Number.isFinite(b) ? a : NaN),
  otherwise: (a, b) => (Number.isNaN(a) ? b : a),
  /** 0 if `a` is zero or a finite number within `b` of it, else NaN. */
  negligible: (a, b) => (a === 0 || (Math.abs(a) <= b && Number.isFinite(a)) ? 0 : NaN),
} satisfies Record<string, RealFunction>;

const isTrue = (x: number): boolean => x !== 0 && !Number.isNaN(x);

const OPERATIONS: Record<Exclude<Operation, SpecialName>, RealFunction> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (x) => -x,
  and: (a, b) => (a === 0 || b === 0 ? 0 : truth(true, a, b)),
  or: (a, b) => (isTrue(a) || isTrue(b) ? 1 : truth(false, a, b)),
  not: (x) => truth(x === 0, x, x),
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  cot: (x) => 1 / Math.tan(x),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  asec: (x) => Math.acos(1 / x),
  acsc: (x) => Math.asin(1 / x),
  acot: (x) => Math.atan(1 / x),
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sech: (x) => 1 / Math.cosh(x),
  csch: (x) => 1 / Math.sinh(x),
  coth: (x) => 1 / Math.tanh(x),
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  asech: (x) => Math.acosh(1 / x),
  acsch: (x) => Math.asinh(1 / x),
  acoth: (x) => Math.atanh(1 / x),
  sinc: (x) => (x === 0 ? 1 : Math.abs(x) === Infinity ? 0 : Math.sin(x) / x),
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  nthRoot,
  pow,
  exp: Math.exp,
  expm1: Math.expm1,
  ln: Math.log,
  log,
  log10: Math.log10,
  log2: Math.log2,
  log1p: Math.log1p,
  re: (x) => x,
  im: (x) => (Number.isNaN(x) ? NaN : 0),
  arg: (x) => angle(0, x),
  conj: (x) => x,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  round,
  trunc: Math.trunc,
  mod,
  hypot: (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Math.hypot(a, b)),
  min: Math.min,
  max: Math.max,
};

const RELATIONS: Record<Relation, RealFunction> = {
  "<": (a, b) => truth(a < b, a, b),
  "<=": (a, b) => truth(a <= b, a, b),
  ">": (a, b) => truth(a > b, a, b),
  ">=": (a, b) => truth(a >= b, a, b),
  "==": (a, b) => truth(a === b, a, b),
  "!=": (a, b) => truth(a !== b, a, b),
};

export const PRIMITIVES: Readonly<Record<string, RealFunction>> = { ...OPERATIONS, ...RELATIONS, ...INTERNAL };
