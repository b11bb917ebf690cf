// Scaling by powers of ten goes through text: multiplying would add noise, overflow, and vary between engines.

/** These are exact, so one product or quotient with an exact integer is rounded just as text would be. */
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** The shortest digits that identify a magnitude, and the power of ten of the first: 0.025 is `25` and −2. */
export function decompose(value: number): { digits: string; exponent: number } {
  const text = Math.abs(value).toExponential();
  const mark = text.indexOf("e");
  return { digits: text.slice(0, mark).replace(".", ""), exponent: Number(text.slice(mark + 1)) };
}

/** The number nearest to `integer` × 10^`exponent`, for a safe integer. */
export function compose(integer: number, exponent: number): number {
  const power = POWERS[Math.abs(exponent)];
  if (!power || !Number.isSafeInteger(integer)) return Number(`${integer}e${exponent}`);
  return (exponent < 0 ? integer / power : integer * power) + 0;
}

/** Moves the decimal point to the right. */
export function shift(value: number, places: number): number {
  if (Number.isSafeInteger(value)) return compose(value, places);
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

/** Drops the noise that a few steps of arithmetic leave. */
export function tidy(value: number, digits = 14): number {
  return Number(value.toPrecision(digits)) + 0;
}

/** How many decimals it takes to write a value; negative if it ends in zeros, and −∞ for 0. */
export function decimalsOf(value: number): number {
  if (value === 0) return -Infinity;
  const { digits, exponent } = decompose(value);
  return digits.length - 1 - exponent;
}
