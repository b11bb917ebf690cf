import { exponentialAtZero, type Origin, polynomialAtZero } from "@plotwright/stats/internal";

/** What the starts of a named model go by. */
export interface Shape {
  readonly span: number;
  /** Some x from all over the data, and some of those above zero. */
  readonly places: readonly number[];
  readonly doses: readonly number[];
  /** The x of the highest and of the lowest row. */
  readonly extremes: readonly number[];
  /** The signs to try for the slope of a step. */
  readonly ways: readonly number[];
}

export interface NamedModel {
  /** How its name is written in a sentence, where that differs. */
  readonly title?: string;
  readonly formula: string;
  readonly parameters: readonly string[];
  /** A parameter that the model has only if the spec names it, and the formula with it. */
  readonly optional?: { readonly name: string; readonly formula: string };
  /** A parameter that has a meaning only above zero. */
  readonly positive?: string;
  /** It has no value for a negative x. */
  readonly isOfAmounts?: boolean;
  /** For a model that keeps its form when x is counted from elsewhere. */
  readonly atZero?: Origin;
  /** Values to try for the parameters that are not linear, in every combination. A trend needs none. */
  tries?(shape: Shape): Record<string, readonly number[]>;
}

const times = (as: readonly number[], bs: readonly number[]) => as.flatMap((a) => bs.map((b) => a * b));
const widths = (span: number) => times([span], [0.005, 0.02, 0.06, 0.2, 0.6]);
const steepness = ({ places, span, ways }: Shape) => ({
  k: times(ways, [3 / span, 10 / span, 40 / span]),
  midpoint: places,
});

const LINE: NamedModel = { formula: "intercept + slope * x", parameters: ["slope", "intercept"] };

export const MODELS: Readonly<Record<string, NamedModel>> = {
  linear: LINE,
  exponential: {
    formula: "amplitude * exp(k * x)",
    parameters: ["amplitude", "k"],
    optional: { name: "baseline", formula: "baseline + amplitude * exp(k * x)" },
    atZero: exponentialAtZero,
    tries: ({ span }) => ({ k: times([1 / span, -1 / span], [0.3, 1, 3, 10, 30, 100]) }),
  },
  power: {
    formula: "coefficient * x^exponent",
    parameters: ["coefficient", "exponent"],
    optional: { name: "baseline", formula: "baseline + coefficient * x^exponent" },
    isOfAmounts: true,
    tries: () => ({ exponent: times([1, -1], [0.2, 0.5, 1, 2, 4]) }),
  },
  gaussian: {
    title: "Gaussian",
    formula: "baseline + amplitude * exp(-((x - center) / sigma)^2 / 2)",
    parameters: ["amplitude", "center", "sigma", "baseline"],
    positive: "sigma",
    tries: ({ extremes, places, span }) => ({ center: [...extremes, ...places], sigma: widths(span) }),
  },
  lorentzian: {
    title: "Lorentzian",
    formula: "baseline + amplitude / (1 + (2 * (x - center) / fwhm)^2)",
    parameters: ["amplitude", "center", "fwhm", "baseline"],
    positive: "fwhm",
    tries: ({ extremes, places, span }) => ({ center: [...extremes, ...places], fwhm: widths(span) }),
  },
  logistic: {
    formula: "top / (1 + exp(-k * (x - midpoint)))",
    parameters: ["top", "k", "midpoint"],
    optional: { name: "bottom", formula: "bottom + (top - bottom) / (1 + exp(-k * (x - midpoint)))" },
    tries: steepness,
  },
  hill: {
    title: "Hill",
    formula: "bottom + (top - bottom) / (1 + (x / ec50)^(-slope))",
    parameters: ["bottom", "top", "ec50", "slope"],
    positive: "ec50",
    isOfAmounts: true,
    tries: ({ doses, ways }) => ({ ec50: doses, slope: times(ways, [1, 3]) }),
  },
  "michaelis-menten": {
    title: "Michaelis–Menten",
    formula: "vmax * x / (km + x)",
    parameters: ["vmax", "km"],
    positive: "km",
    isOfAmounts: true,
    tries: ({ doses }) => ({ km: doses }),
  },
};

/** Those that logistic regression takes, as log odds. */
export const LOG_ODDS: Readonly<Record<string, NamedModel>> = {
  linear: LINE,
  logistic: { formula: "k * (x - midpoint)", parameters: ["k", "midpoint"], tries: steepness },
};

/** The parameters of named models that are readings of a channel, and those that are distances along it. */
export const MEASURES = {
  x: { readings: ["center", "midpoint", "ec50", "km"], distances: ["sigma", "fwhm"] },
  y: { readings: ["baseline", "bottom", "top", "vmax"], distances: ["amplitude"] },
};

export function polynomialOf(degree: number): NamedModel {
  const parameters = Array.from({ length: degree + 1 }, (_, power) => `c${power}`);
  return {
    parameters,
    atZero: polynomialAtZero,
    formula: parameters.reduceRight((inner, name) => `${name} + x * (${inner})`),
  };
}
