import { decimalsOf, decompose } from "./decimal.ts";

const MINUS = "\u2212";
/** A narrow space that doesn't break. Unlike a comma, nobody takes it for a decimal mark. */
const GROUP_SEPARATOR = "\u202f";
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Writes `value` / 10^`scale` from its digits, so that no arithmetic can blur them. */
function fixed(value: number, decimals: number, scale = 0): string {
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

function scientific(value: number, decimals: number, exponent: number): string {
  return value === 0 ? "0" : `${fixed(value, decimals, exponent)} × ${powerOfTen(exponent)}`;
}

/** Labels for evenly spaced values: the same decimals on all and, if plain ones would be long, the same power of ten. */
export function linearLabels(values: number[]): string[] {
  const decimals = Math.max(...values.map(decimalsOf));
  const { exponent } = decompose(Math.max(...values.map(Math.abs)));
  // A power of ten earns its room only by replacing a run of zeros.
  const plain = exponent >= 0 ? exponent < 7 || decimals > -4 : exponent >= -3 || decimals <= 4;
  return values.map((value) => (plain ? fixed(value, decimals) : scientific(value, decimals + exponent, exponent)));
}

/** Labels for values of many magnitudes: all plain if all are short, else all as powers of ten. */
export function logLabels(values: number[]): string[] {
  const parts = values.map(decompose);
  const decades = parts.every(({ digits }) => digits === "1");
  // `2 × 10⁵` is longer than `10⁵`, so plain numbers beat it for longer.
  const [lowest, highest] = decades ? [-3, 4] : [-4, 6];
  if (parts.every(({ exponent }) => exponent >= lowest && exponent <= highest)) {
    return values.map((value) => fixed(value, 0));
  }
  if (decades) return parts.map(({ exponent }) => powerOfTen(exponent));
  const decimals = Math.max(...parts.map(({ digits }) => digits.length - 1));
  return values.map((value) => scientific(value, decimals, decompose(value).exponent));
}
