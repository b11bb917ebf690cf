import { d3Formats } from "../generated/formats.js";
import { decimalsOf, decompose, shift } from "./decimal.ts";
import { asPower, fixed, GROUP_SEPARATOR, linearLabels, MINUS, scientific, sharedExponent } from "./number-labels.ts";
import type { Written } from "./types.ts";

export const NAMED_FORMATS = ["fixed", "scientific", "power", "engineering", "si", "percent"];

/** From 10⁻³⁰ to 10³⁰. */
const SI_PREFIXES = "qryzafpnµm kMGTPEZYRQ";
/** d3-format's grammar, less the unknown types that it lets through and widths that no label has. */
const SPECIFIER = /^(?:(.)?[<>=^])?[+\-( ]?[$#]?0?(?:[1-3]?\d)?,?(?:\.\d\d?)?~?([efgrs%pbodxXn])?$/;

export const isNumberFormat = (format: string) =>
  NAMED_FORMATS.includes(format) || (format !== "" && SPECIFIER.test(format));

/** `even` values are all written to one precision, and others each with the digits that it needs. */
export function formatNumbers(
  values: number[],
  format: string | undefined,
  decimals: number | undefined,
  even: boolean,
): Written {
  const name = format ?? (linearLabels(values).some((label) => label.includes("×")) ? "scientific" : "fixed");
  if (!NAMED_FORMATS.includes(name)) return bySpecifier(values, name);
  const shared = even && !format ? sharedExponent(values) : undefined;
  const powerOf = (value: number) => {
    if (name === "fixed" || name === "percent") return name === "fixed" ? 0 : -2;
    const { exponent } = decompose(value);
    return name === "engineering" || name === "si" ? 3 * Math.floor(exponent / 3) : (shared ?? exponent);
  };
  const readings = values.map((value) => (decimals === undefined ? value : rounded(value, decimals - powerOf(value))));
  const aligns = even && name !== "si" && name !== "power";
  const labels = readings.map((value) => {
    const power = powerOf(value);
    const places =
      decimals ??
      Math.max(0, ...values.filter((one) => aligns && powerOf(one) === power).map((one) => decimalsOf(one) + power));
    if (name === "fixed") return fixed(value, places);
    if (name === "percent") return `${fixed(value, places, power)}%`;
    if (name === "power" && !places) return asPower(value);
    const prefix = name === "si" ? SI_PREFIXES[power / 3 + 10] : undefined;
    if (prefix) return value === 0 ? "0" : fixed(value, places, power) + prefix.trim();
    return name === "engineering" && power === 0
      ? fixed(value, value === 0 ? 0 : places)
      : scientific(value, places, power);
  });
  return { labels, readings };
}

function rounded(value: number, decimals: number): number {
  if (decimalsOf(value) <= decimals) return value;
  return Math.sign(value) * shift(Math.round(shift(Math.abs(value), decimals)), -decimals) + 0;
}

function bySpecifier(values: number[], specifier: string): Written {
  const locale = d3Formats().formatLocale({
    decimal: ".",
    thousands: ",",
    grouping: [3],
    currency: ["$", ""],
    minus: MINUS,
  });
  const type = SPECIFIER.exec(specifier)?.[2] ?? "";
  const labels = values.map(locale.format(specifier));
  // A percentage of the largest numbers overflows.
  if (labels.some((label, at) => label.includes("Infinity") && Number.isFinite(values[at])))
    return formatNumbers(values, "scientific", undefined, false);
  // The fill could be taken for a digit.
  const bare = locale.format(specifier.replace(/^.?[<>=^]/, "").replace(/[$#]/, ""));
  return { labels, readings: values.map((value) => readBack(bare(value), type)) };
}

function readBack(label: string, type: string): number {
  const sign = label.includes(MINUS) || label.includes("(") ? -1 : 1;
  const text = label.replace(/^[\s+−(]+|[,)]/g, "");
  const radix = { b: 2, o: 8, x: 16, X: 16 }[type];
  if (radix) return sign * Number.parseInt(text, radix) + 0;
  const prefix = type === "s" ? SI_PREFIXES.indexOf(text.slice(-1)) : -1;
  const power = text.endsWith("%") ? -2 : prefix >= 0 ? 3 * (prefix - 10) : 0;
  const number = Number.parseFloat(text);
  return Number.isFinite(number) ? sign * shift(number, power) + 0 : Number.NaN;
}

/** Commas that group digits give way to spaces. */
export function withDecimalComma(label: string): string {
  return label.replace(/(\d),(?=\d)/g, `$1${GROUP_SEPARATOR}`).replace(/(\d)\.(?=\d)/g, "$1,");
}
