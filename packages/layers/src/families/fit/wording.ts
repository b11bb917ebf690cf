import { isFixed } from "@plotwright/stats/internal";
import type { Fit, Model } from "@plotwright/table/internal";
import { isInMaths } from "../../labels/naming.ts";

const NONE = "n/a";

/** A parameter and its own error, with a sign between them, in text or in maths. */
const PAIR = /\{([^{}]+)\}(\s*(?:±|\+\/?[-−]|\\pm|\$\\pm\$)\s*)\{\1\.error\}/g;

/**
 * What `{name}` may stand for in a fit's label. Each parameter is rounded to the second digit of its error.
 * One that has no error stands alone in the place of a pair.
 * In the `text` given back, the two of a pair such as `{k} ± {k.error}` share their power of ten.
 */
export function wordLabel(
  label: string,
  { names, parameters: bounds }: Model,
  { parameters, errors, rSquared, held }: Fit,
) {
  const values: Record<string, string> = { r2: Number.isNaN(rSquared) ? NONE : rSquared.toFixed(3).replace("-", "−") };
  const estimates = names.map((_, index) => estimateOf(parameters[index], errors[index]));
  estimates.forEach(({ value, error, ownShift, digits }, index) => {
    const write = (number: number) => {
      const [shift, mantissa] = [ownShift(number), digits(number, ownShift(number))];
      return /[1-9]/.test(mantissa) ? mantissa + powerOf(shift) : mantissa;
    };
    values[names[index]] = Number.isNaN(value) ? NONE : write(value);
    values[`${names[index]}.error`] = Number.isNaN(errors[index]) ? NONE : write(error);
  });
  const text = label.replace(PAIR, (whole, name: string, sign: string, at: number) => {
    if (!names.includes(name)) return whole;
    const index = names.indexOf(name);
    if (Number.isNaN(errors[index])) {
      const note = held[index] ? ` (${isFixed(bounds[index]) ? "fixed" : "at bound"})` : "";
      return `{${name}}${note && isInMaths(label, at) ? `\\text{${note}}` : note}`;
    }
    const { value, error, exponentOf, ownShift, digits } = estimates[index];
    if (!ownShift(value) && !ownShift(error)) return whole;
    const exponent = exponentOf(Math.max(Math.abs(value), error));
    const shift = exponent >= 6 || exponent <= -3 ? exponent : 0;
    values[`${name} paired`] = digits(value, shift);
    values[`${name}.error paired`] = digits(error, shift);
    const pair = `{${name} paired}${sign}{${name}.error paired}`;
    return shift ? `(${pair})${powerOf(shift)}` : pair;
  });
  return { text, values };
}

function estimateOf(value: number, error: number) {
  const isExact = !(error > 1e-9 * Math.abs(value));
  /** The power of ten of the last digit. */
  const last = isExact ? Math.floor(Math.log10(Math.abs(value) || error || 1)) - 3 : Math.floor(Math.log10(error)) - 1;
  const exponentOf = (number: number) => Math.max(last, Math.floor(Math.log10(Math.abs(number) || 10 ** last)));
  return {
    value,
    error: isExact ? 0 : error,
    exponentOf,
    /** The power of ten that a number is written with when it stands alone. */
    ownShift: (number: number) =>
      number !== 0 && (exponentOf(number) >= 6 || exponentOf(number) <= -5) ? exponentOf(number) : 0,
    digits(number: number, shift: number) {
      const rounded = Math.round(number / 10 ** last) * 10 ** (last - shift);
      const fixed = rounded.toFixed(Math.min(20, Math.max(0, shift - last)));
      return (isExact ? String(Number(fixed)) : fixed).replace("-", "−");
    },
  };
}

function powerOf(shift: number): string {
  return shift ? ` × 10${[...String(shift)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("")}` : "";
}
