import { decimalsOf, decompose } from "./decimal.ts";

export const MINUS = "\u2212";
/** A narrow space that doesn't break. Unlike a comma, nobody takes it for a decimal mark. */
export const GROUP_SEPARATOR = "\u202f";
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Writes `value` / 10^`scale` from its digits, so that no arithmetic can blur them. */
export function fixed(value: number, decimals: number, scale = 0): string {
  const { digits, exponent } = decompose(value);
  const point = value === 0 ? 1 : exponent - scale + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = (point > 0 ? digits.slice(point) : "0".repeat(-point) + digits).padEnd(decimals, "0");
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, GROUP_SEPARATOR) : whole;
  return (value < 0 ? MINUS : "") + grouped + (fraction && `.${fraction}`);
}

function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return `10${exponent < 0 ? "⁻" : ""}${digits}`;
}

export function scientific(value: number, decimals: number, exponent: number): string {
  return value === 0 ? "0" : `${fixed(value, decimals, exponent)} × ${powerOfTen(exponent)}`;
}

/** Labels for evenly spaced values: with the same decimals or, if plain ones would be long, with one power of ten. */
export function linearLabels(values: number[]): string[] {
  const decimals = Math.max(...values.map(decimalsOf));
  const { exponent } = decompose(Math.max(...values.map(Math.abs)));
  // A power of ten earns its room only by replacing a run of zeros.
  const plain = exponent >= 0 ? exponent < 7 || decimals > -4 : exponent >= -3 || decimals <= 4;
  if (plain) return values.map((value) => fixed(value, decimals));
  const least = sharedExponent(values);
  // 12 × 10⁶ is engineering notation and 1.2 × 10⁸ scientific, but 12 × 10⁷ is neither.
  const shared = least === undefined || least % 3 === 0 ? least : exponent;
  return values.map((value) =>
    shared === undefined
      ? scientific(value, 0, decompose(value).exponent)
      : scientific(value, decimals + shared, shared),
  );
}

/** One power of ten for a whole axis, so that equal steps look equal. Undefined for values of very different sizes. */
export function sharedExponent(values: readonly number[]): number | undefined {
  const exponents = values.filter((value) => value !== 0).map((value) => decompose(value).exponent);
  const least = Math.min(...exponents);
  return exponents.length > 0 && Math.max(...exponents) - least <= 2 ? least : undefined;
}

/** Labels for values at no regular step, each with only the digits that it needs. */
export function unevenLabels(values: number[]): string[] {
  if (values.every((value) => !linearLabels([value])[0].includes("×"))) return values.map((value) => fixed(value, 0));
  return values.map((value) => scientific(value, 0, decompose(value).exponent));
}

/** `10⁵` for a power of ten, and otherwise `2 × 10⁵`. */
export function asPower(value: number): string {
  const { digits, exponent } = decompose(value);
  return digits === "1" ? (value < 0 ? MINUS : "") + powerOfTen(exponent) : scientific(value, 0, exponent);
}

/** Labels for values of many magnitudes: all plain if all are short, else all as powers of ten. */
export function logLabels(values: number[]): string[] {
  const parts = values.filter((value) => value !== 0).map(decompose);
  const decades = parts.every(({ digits }) => digits === "1");
  // `2 × 10⁵` is longer than `10⁵`, so plain numbers beat it for longer.
  const [lowest, highest] = decades ? [-3, 4] : [-4, 6];
  if (parts.every(({ exponent }) => exponent >= lowest && exponent <= highest)) {
    return values.map((value) => fixed(value, 0));
  }
  if (decades) return values.map(asPower);
  const decimals = Math.max(...parts.map(({ digits }) => digits.length - 1));
  return values.map((value) => scientific(value, decimals, decompose(value).exponent));
}
