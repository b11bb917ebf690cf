/** What a function is, apart from how any back end computes it. */
export interface Signature {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  readonly aliases?: readonly string[];
  /** Whether its first argument or its result is an angle. Back ends work in radians. */
  readonly angle?: "argument" | "result";
  /** A call to show in a hint, where `name(x)` would not do. */
  readonly usage?: string;
  /** Values for the arguments past the fewest. Back ends always get them. */
  readonly defaults?: readonly number[];
}

const one = (...aliases: string[]): Signature => ({ arity: [1, 1], aliases });
const ofAngle: Signature = { arity: [1, 1], angle: "argument" };
const toAngle = (alias: string): Signature => ({ arity: [1, 1], aliases: [alias], angle: "result" });
const two = (usage: string, ...aliases: string[]): Signature => ({ arity: [2, 2], aliases, usage });
const normal = (name: string, ...aliases: string[]): Signature => ({
  arity: [1, 3],
  aliases,
  usage: `${name}(x, mean, sd)`,
  defaults: [0, 1],
});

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
  re: one("Re", "real"),
  im: one("Im", "imag"),
  arg: toAngle("Arg"),
  conj: one(),
  gamma: one("Gamma"),
  lgamma: one("gammaln", "lnGamma"),
  digamma: one(),
  polygamma: two("polygamma(n, x)"),
  beta: two("beta(a, b)", "Beta"),
  erf: one(),
  erfc: one(),
  zeta: one(),
  lambertW: { arity: [1, 2], aliases: ["lambertw", "LambertW"], usage: "lambertW(x, branch)", defaults: [0] },
  besselJ: two("besselJ(n, x)", "besselj", "BesselJ"),
  besselY: two("besselY(n, x)", "bessely", "BesselY"),
  besselI: two("besselI(n, x)", "besseli", "BesselI"),
  besselK: two("besselK(n, x)", "besselk", "BesselK"),
  airyAi: one("Ai", "airyai", "AiryAi"),
  airyBi: one("Bi", "airybi", "AiryBi"),
  airyAiPrime: one("AiryAiPrime"),
  airyBiPrime: one("AiryBiPrime"),
  ellipticK: { ...one("ellipk"), usage: "ellipticK(m)" },
  ellipticE: { ...one("ellipe"), usage: "ellipticE(m)` or `ellipticE(phi, m)" },
  ellipticF: { ...two("ellipticF(phi, m)", "ellipkinc"), angle: "argument" },
  ellipticEInc: { ...two("ellipticEInc(phi, m)", "ellipeinc"), angle: "argument" },
  ellipticPi: two("ellipticPi(n, m)"),
  normalPdf: normal("normalPdf", "normpdf", "dnorm"),
  normalCdf: normal("normalCdf", "normcdf", "pnorm"),
} satisfies Record<string, Signature>;

export type FunctionName = keyof typeof FUNCTIONS;

/** Calls that become other nodes, so that no back end meets them as operations. */
export const FORMS = {
  sum: { arity: [4, 4], usage: "sum(x^k, k, 1, 10)" },
  product: { arity: [4, 4], usage: "product(x - k, k, 1, 10)" },
  integral: { arity: [4, 4], usage: "integral(exp(-t^2), t, 0, x)" },
  derivative: { arity: [2, 3], usage: "derivative(sin(x), x)` or `derivative(sin(x), x, 2)" },
  factorial: { arity: [1, 1] },
} satisfies Record<string, Signature>;

export type FormName = keyof typeof FORMS;

export function isBinder(name: string): name is Exclude<FormName, "factorial"> {
  return name !== "factorial" && Object.hasOwn(FORMS, name);
}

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
