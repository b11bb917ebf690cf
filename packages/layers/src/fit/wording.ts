import type { Fit } from "./solve.ts";

/** What `{name}` may stand for in a fit's label. Each parameter is rounded to the second digit of its error. */
export function labelValues(names: readonly string[], { parameters, errors, rSquared }: Fit): Record<string, string> {
  const values = names.flatMap((name, index) => {
    const [value, error] = [parameters[index], errors[index]];
    const exponent = Math.floor(Math.log10(Math.abs(value) || error || 1));
    const isExact = !(error > 1e-9 * Math.abs(value));
    const last = isExact ? exponent - 3 : Math.floor(Math.log10(error)) - 1;
    const write = (number: number) => written(number, last, isExact);
    return [
      [name, write(value)],
      [`${name}.error`, isExact ? "0" : write(error)],
    ];
  });
  return { r2: rSquared.toFixed(3).replace("-", "−"), ...Object.fromEntries(values) };
}

/** With its last digit at the power of ten `last`. */
function written(value: number, last: number, trim: boolean): string {
  const exponent = Math.max(last, Math.floor(Math.log10(Math.abs(value) || 10 ** last)));
  const shift = exponent >= 6 || exponent <= -5 ? exponent : 0;
  const rounded = Math.round(value / 10 ** last) * 10 ** (last - shift);
  const fixed = rounded.toFixed(Math.min(20, Math.max(0, shift - last)));
  const power = [...String(shift)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");
  return (trim ? String(Number(fixed)) : fixed).replace("-", "−") + (shift && rounded ? ` × 10${power}` : "");
}
