/** What a function is, apart from how any back end computes it. */
export interface Signature {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  readonly aliases?: readonly string[];
  /** Whether its argument or its result is an angle. Back ends work in radians. */
  readonly angle?: "argument" | "result";
  /** A call to show in a hint, where `name(x)` would not do. */
  readonly usage?: string;
}

const one = (...aliases: string[]): Signature => ({ arity: [1, 1], aliases });
const ofAngle: Signature = { arity: [1, 1], angle: "argument" };
const toAngle = (alias: string): Signature => ({ arity: [1, 1], aliases: [alias], angle: "result" });

export const FUNCTIONS = {
  sin: ofAngle,
  cos: ofAngle,
  tan: ofAngle,
  sec: ofAngle,
  csc: { ...ofAngle, aliases: ["cosec"] },
  cot: ofAngle,
  asin: toAngle("arcsin"),
  acos: toAngle("arccos"),
  atan: toAngle("arctan"),
  asec: toAngle("arcsec"),
  acsc: toAngle("arccsc"),
  acot: toAngle("arccot"),
  atan2: { ...toAngle("arctan2"), arity: [2, 2], usage: "atan2(y, x)" },
  sinh: one(),
  cosh: one(),
  tanh: one(),
  sech: one(),
  csch: one("cosech"),
  coth: one(),
  asinh: one("arcsinh", "arsinh"),
  acosh: one("arccosh", "arcosh"),
  atanh: one("arctanh", "artanh"),
  asech: one("arcsech", "arsech"),
  acsch: one("arccsch", "arcsch"),
  acoth: one("arccoth", "arcoth"),
  sinc: one(),
  sqrt: one(),
  cbrt: one(),
  nthRoot: { arity: [2, 2], aliases: ["nthroot"], usage: "nthRoot(x, n)" },
  pow: { arity: [2, 2], usage: "pow(x, n)" },
  exp: one(),
  expm1: one(),
  ln: one(),
  log: { arity: [1, 2], usage: "log(x, base)" },
  log10: one(),
  log2: one(),
  log1p: one(),
  abs: one(),
  sign: one("sgn"),
  floor: one(),
  ceil: one(),
  round: { arity: [1, 2], usage: "round(x, decimals)" },
  trunc: one("fix"),
  mod: { arity: [2, 2], usage: "mod(x, period)" },
  hypot: { arity: [2, Infinity], usage: "hypot(x, y)" },
  min: { arity: [2, Infinity], usage: "min(x, 1)" },
  max: { arity: [2, Infinity], usage: "max(x, 0)" },
} satisfies Record<string, Signature>;

export type FunctionName = keyof typeof FUNCTIONS;

export const CONSTANTS: Readonly<Record<string, number>> = {
  pi: Math.PI,
  tau: 2 * Math.PI,
  e: Math.E,
  Infinity: Infinity,
  inf: Infinity,
  NaN: NaN,
  true: 1,
  false: 0,
};

export function signatureOf(name: FunctionName): Signature {
  return FUNCTIONS[name];
}

/** The function that has this name or alias. */
export function findFunction(name: string): FunctionName | undefined {
  if (Object.hasOwn(FUNCTIONS, name)) return name as FunctionName;
  return (Object.keys(FUNCTIONS) as FunctionName[]).find((known) => signatureOf(known).aliases?.includes(name));
}
