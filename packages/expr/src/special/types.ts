export type Pair = readonly [number, number];

export interface Complex {
  re: number;
  im: number;
}

/** What is proven about a function over a box. `low > high` means that it is real nowhere in it. */
export interface Bounds {
  low: number;
  high: number;
  /** Real everywhere in the box. */
  defined: boolean;
  /** Free of jumps and poles, though it may end at the edge of its domain. */
  continuous: boolean;
}

/** Builds a formula in the caller's own representation. */
export interface Make<T> {
  number(value: number): T;
  call(operation: string, ...args: T[]): T;
}

export interface Special {
  /** NaN outside the real domain and ±Infinity at poles. Never throws. */
  real(...args: number[]): number;
  /** Where this is absent, an argument that is not real gives NaN. */
  complex?(...args: Complex[]): Complex;
  bounds(...args: Pair[]): Bounds;
  /** The derivative by one argument, or undefined where there is no formula for it. */
  partial<T>(argument: number, args: readonly T[], make: Make<T>): T | undefined;
}

export type SpecialName =
  | "gamma"
  | "lgamma"
  | "digamma"
  | "polygamma"
  | "beta"
  | "erf"
  | "erfc"
  | "zeta"
  | "zetaDerivative"
  | "lambertW"
  | "besselJ"
  | "besselY"
  | "besselI"
  | "besselK"
  | "airyAi"
  | "airyBi"
  | "airyAiPrime"
  | "airyBiPrime"
  | "ellipticK"
  | "ellipticE"
  | "ellipticF"
  | "ellipticEInc"
  | "ellipticD"
  | "ellipticPi"
  | "normalPdf"
  | "normalCdf";
