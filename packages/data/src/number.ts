export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ",": /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/ };
const TWO_READINGS = /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A finite number as programs write it. Stricter than `Number`, which takes a blank for 0 and `0x10` for 16. */
export function parsePlainNumber(text: string): number | undefined {
  if (!PLAIN.test(text)) return undefined;
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

/** Also reads `−` and, when told the decimal mark, the other mark between thousands. */
export function parseNumber(text: string, decimal?: DecimalMark): number | undefined {
  let digits = text.includes("−") ? text.replaceAll("−", "-") : text;
  const thousands = decimal === "," ? "." : ",";
  if (decimal && digits.includes(thousands)) {
    if (!GROUPED[decimal].test(digits)) return undefined;
    digits = digits.replaceAll(thousands, "");
  }
  return parsePlainNumber(decimal === "," ? digits.replace(",", ".") : digits);
}

export function isNumber(text: string): boolean {
  return (parseNumber(text, ".") ?? parseNumber(text, ",")) !== undefined;
}

/** True of `1,234` and `1.234`: a little over one, or over a thousand. */
export function hasTwoReadings(text: string): boolean {
  return TWO_READINGS.test(text);
}
