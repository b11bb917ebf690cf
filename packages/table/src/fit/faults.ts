import { type FitFailure, isFixed } from "@plotwright/stats/internal";
import type { Fit, Sample } from "./attempt.ts";
import type { Model } from "./model.ts";

/** What is wrong, to follow the fit's name, and the cure. */
export type Fault = readonly [fact: string, hint: string];

const brief = (value: number) => Number(value.toPrecision(4));

export const subjectOf = ({ name }: Sample) => (name === undefined ? "The fit" : `The fit for \`${name}\``);

/** Why the rows can't be fitted at all. */
export function faultOfRows({ parameters, named, method }: Model, { xs, ys }: Sample): Fault | undefined {
  const free = parameters.filter((one) => !isFixed(one));
  const fewer = "Use a simpler model, or check the `filter`.";
  if (xs.length === 0) return ["has no points.", "Check the `filter`, and that some rows have both `x` and `y`."];
  if (xs.length < free.length)
    return [`has ${free.length} parameters but only ${xs.length === 1 ? "one point" : `${xs.length} points`}.`, fewer];
  const places = new Set<number>();
  for (let row = 0; row < xs.length && places.size < free.length; row++) places.add(xs[row]);
  if (places.size < free.length) {
    if (named?.name === "linear") return ["has only one value of x.", "A line needs two or more."];
    return [
      `has ${free.length} parameters but only ${places.size === 1 ? "one value" : `${places.size} values`} of x.`,
      fewer,
    ];
  }
  const odd = method === "binomial" ? ys.find((y) => y !== 0 && y !== 1) : undefined;
  if (odd !== undefined)
    return [
      `has an outcome of ${brief(odd)}, which is neither 0 nor 1.`,
      "Give each trial a row, with a condition such as `score > 50` as `y`.",
    ];
  const low = method === "logarithms" ? ys.findIndex((y) => y <= 0) : -1;
  if (low >= 0)
    return [
      `has y = ${brief(ys[low])} at x = ${brief(xs[low])}, which has no logarithm.`,
      "`filter` such rows out, or remove `residuals`.",
    ];
  const negative = named?.isOfAmounts ? xs.find((x) => x < 0) : undefined;
  if (negative !== undefined)
    return [
      `has x = ${brief(negative)}, but its model is for amounts of 0 or more.`,
      "If x is a logarithm, fit to the amount itself, as `10^x`. Otherwise `filter` such rows out.",
    ];
  const needsShape = named ? !!named.tries : free.some(({ start }) => start === undefined);
  if ((method === "binomial" || (needsShape && free.length > 1)) && ys.every((y) => y === ys[0]))
    return [`has y = ${brief(ys[0])} in every row, so nothing determines its curve.`, "Check `y` and the `filter`."];
  return undefined;
}

/** Why a fit is not to be trusted. */
export function faultOfFit({ flaw, rSquared, parameters, errors }: Fit, { names, named }: Model): Fault | undefined {
  const vague = names.indexOf(named?.positive ?? "");
  if (!flaw && errors[vague] > parameters[vague]) {
    return [
      `hardly determines \`${names[vague]}\`: it is ${brief(parameters[vague])}, with a standard error of ${brief(errors[vague])}.`,
      "The data may cover too little of the curve. Give a parameter that is known a `fixed` value.",
    ];
  }
  if (!flaw) return undefined;
  if (flaw.kind === "runs") {
    const more = named?.optional && !names.includes(named.optional.name) && named.optional.name;
    return [
      "misses its data in long runs, above the curve and then below it.",
      more
        ? `If the data don't level off at 0, add \`parameters: [${more}]\`. Otherwise use another model.`
        : "Check that the model suits the data. If it does, give starting values in `parameters` that are nearer them.",
    ];
  }
  if (flaw.kind === "pole") {
    const start = flaw.avoidedAt?.map((value, index) => `${names[index]}: ${Number(value.toPrecision(6))}`);
    return [
      `has a pole among its data, at x = ${brief(flaw.x)}, which they don't follow.`,
      start
        ? `For a fit without one that is nearly as close, write \`parameters: {${start.join(", ")}}\`.`
        : "If a row beside it is wrong, `filter` that out. Otherwise use a model that has no pole there.",
    ];
  }
  if (flaw.kind === "not-least") {
    return [
      "is not the closest: other values of its parameters come far closer, but don't converge.",
      "The data may not determine every parameter. Use a model with fewer, or give nearer starting values.",
    ];
  }
  return [
    `explains ${flaw.kind === "chance" ? "no more than a search can of noise" : "next to nothing of the data"}: R² is ${rSquared.toFixed(2)}.`,
    "Check that the model suits the data. If it does, give starting values in `parameters` that are nearer them.",
  ];
}

export function faultOfFailure(result: FitFailure, { names, named, method }: Model): Fault {
  if (result.failure === "separated") {
    return [
      "has perfect separation: x parts the two outcomes, so a steeper curve always fits better.",
      "It needs rows where the outcomes overlap. Until then, show the points alone, or give the slope a bound.",
    ];
  }
  const restart = named
    ? "The data may not have this shape, or cover too little of it. Use a simpler model, or give a parameter that is known a `fixed` value."
    : "Give starting values in `parameters` that are nearer the data; a `function` layer shows how near they are.";
  if (result.failure === "undetermined") {
    const fact = `can't determine \`${names[result.parameter]}\`: it has no effect of its own on the curve.`;
    return [fact, named ? restart : `${restart} If two parameters do the same, as in \`a*b*x\`, remove one.`];
  }
  if (result.failure === "no-convergence") return ["does not converge.", restart];
  return [
    `can't start: the model has no finite ${method === "logarithms" ? "positive" : "real"} value at some x.`,
    `${restart} Or \`filter\` those rows out.`,
  ];
}
