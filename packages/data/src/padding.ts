const [MINUS, POINT, ZERO] = [45, 46, 48];
/** Names are written with twelve digits, or as spelled if that is with four decimals at most. */
const [NAMED_DIGITS, SPELT_DECIMALS, EXACT_DIGITS] = [12, 4, 15];

const isShort = (digits: number, decimals: number) =>
  digits <= (decimals > SPELT_DECIMALS ? NAMED_DIGITS : EXACT_DIGITS);

/**
 * Programs write each number of a column in its shortest form, padded with zeros to some number of decimals: `0.50` and
 * `2.00`, or `0.25` and `2.0`. A value then tells its spelling, and the cells need not be read again.
 */
export class Padding {
  #isRegular = true;
  #fewestDecimals = Infinity;
  #mostEndingInZero = 0;

  /** Takes a cell that is not missing. False once the column has no such form. */
  add(cell: string): boolean {
    if (!this.#isRegular) return false;
    const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
    let point = -1;
    let isPlain = true;
    for (let at = start; at < cell.length && isPlain; at++) {
      const code = cell.charCodeAt(at);
      if (code === POINT && point < 0) point = at;
      else isPlain = code >= ZERO && code <= ZERO + 9;
    }
    const whole = (point < 0 ? cell.length : point) - start;
    const decimals = point < 0 ? 0 : cell.length - point - 1;
    const hasOddForm = whole === 0 || (whole > 1 && cell.charCodeAt(start) === ZERO) || (point >= 0 && decimals === 0);
    this.#fewestDecimals = Math.min(this.#fewestDecimals, decimals);
    if (cell.charCodeAt(cell.length - 1) === ZERO) this.#mostEndingInZero = Math.max(this.#mostEndingInZero, decimals);
    this.#isRegular =
      isPlain && !hasOddForm && isShort(whole + decimals, decimals) && this.#mostEndingInZero <= this.#fewestDecimals;
    return this.#isRegular;
  }

  get decimals(): number | undefined {
    return this.#isRegular && this.#fewestDecimals < Infinity ? this.#fewestDecimals : undefined;
  }
}

/** Numbers that have no spelling are as if padded to no decimals, if they are all short. */
export function paddingOfValues(values: Float64Array): 0 | undefined {
  let [decimals, scale, largest] = [0, 1, 0];
  for (let row = 0; row < values.length; row++) {
    const size = Math.abs(values[row]);
    if (Number.isNaN(size)) continue;
    for (; Math.round(size * scale) / scale !== size; scale *= 10) if (++decimals > NAMED_DIGITS) return undefined;
    largest = Math.max(largest, size);
  }
  return isShort(largest < 1e21 ? String(Math.floor(largest)).length + decimals : Infinity, decimals) ? 0 : undefined;
}

/** The cell that a value was read from. */
export function paddedTo(decimals: number, value: number): string {
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  let places = decimals;
  while (Number(size.toFixed(places)) !== size) places++;
  return sign + size.toFixed(places);
}
