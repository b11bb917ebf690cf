import { LONGEST_NUMBER, undress } from "./dressed-number.ts";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
// The second form with commas is India's: 12,34,567.
const GROUPED = {
  ".": /^[+-]?[1-9](?:\d{0,2}(?:,\d{3})+|\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/,
};
const TWO_READINGS = /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/;

const [COMMA, MINUS, POINT, ZERO] = [44, 45, 46, 48];
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** The common case, quickly. Up to 15 digits are an exact integer, so one division rounds just as `Number` does. */
function parseShortNumber(text: string, mark: number): number | undefined {
  const negative = text.charCodeAt(0) === MINUS;
  let integer = 0;
  let digits = 0;
  let digitsBeforeMark = -1;
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      integer = integer * 10 + (code - ZERO);
      digits++;
    } else if (code === mark && digitsBeforeMark < 0) digitsBeforeMark = digits;
    else return undefined;
  }
  if (digits === 0 || digits >= POWERS_OF_TEN.length) return undefined;
  return (negative ? -integer : integer) / POWERS_OF_TEN[digitsBeforeMark < 0 ? 0 : digits - digitsBeforeMark];
}

/** A finite number as programs write it. Stricter than `Number`, which takes a blank for 0 and `0x10` for 16. */
function parsePlainNumber(text: string): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const short = parseShortNumber(text, POINT);
  if (short !== undefined || !PLAIN.test(text)) return short;
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

/** Also reads what `undress` takes off and, when told the decimal mark, the other mark between thousands. */
export function parseNumber(text: string, decimal?: DecimalMark): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const short = parseShortNumber(text, decimal === "," ? COMMA : POINT);
  if (short !== undefined) return short;
  const digits = plainDigits(text, decimal);
  return digits === undefined ? undefined : parsePlainNumber(digits);
}

/** The text undressed, with a decimal point and nothing between thousands. Undefined if those are out of step. */
export function plainDigits(text: string, decimal?: DecimalMark): string | undefined {
  let digits = undress(text).digits;
  const thousands = decimal === "," ? "." : ",";
  if (decimal && digits.includes(thousands)) {
    if (!GROUPED[decimal].test(digits)) return undefined;
    digits = digits.replaceAll(thousands, "");
  }
  return decimal === "," ? digits.replace(",", ".") : digits;
}

export function isNumber(text: string): boolean {
  return (parseNumber(text, ".") ?? parseNumber(text, ",")) !== undefined;
}

/** True of `1,234` and `1.234`: a little over one, or over a thousand. */
export function hasTwoReadings(text: string): boolean {
  return TWO_READINGS.test(text);
}

/** True of `00501`, whose zeros a number would lose. Two digits, as in `01`, are a month or an hour. */
export function isIdentifier(text: string): boolean {
  return text.charCodeAt(0) === ZERO && /^\d{3,}$/.test(text);
}

/** Whether a cell was meant as a measurement, such as `<0.5` or `1.5 kg`, even if it cannot be read as one. */
export function looksLikeNumber(text: string): boolean {
  if (text.length > LONGEST_NUMBER) return false;
  return /^(?:[<>≤≥~] ?)?[+−-]?(?:[$€£]\d[\d.,]*|\d*[.,]\d+)\s?[a-zµμΩ°%/²³*]{0,6}$/i.test(text) || isNumber(text);
}
