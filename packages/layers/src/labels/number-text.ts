import type { Site } from "@plotwright/diagnostics";
import { fail, formatCure } from "@plotwright/diagnostics/internal";
import { formatLocale } from "d3-format";

/** Writes a set of numbers, alike. */
export type Writer = (values: readonly number[]) => string[];

/** d3-format's grammar, less padding and the types that are no decimal numbers. */
const SPECIFIER = /^(?=.)[+(]?\$?,?(\.\d\d?)?~?[efgrs%pd]?$/;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const isFormat = (text: string) => SPECIFIER.test(text);

/** With no specifier, numbers get up to `digits` significant digits. Undefined after an error. */
export function readFormat(format: true | string, digits: number, site: Site): Writer | undefined {
  if (format === true) return (values) => writeFairly(values, digits);
  if (!isFormat(format)) {
    const hint = "Write `true`, or a d3-format specifier: `.1f` for one decimal, `d` for none, `.0%` for a percentage.";
    return fail(site, "bad-format", `\`${format}\` is not a number format.`, formatCure(format, isFormat) ?? hint);
  }
  return writerOf(format);
}

export function writerOf(format: string): Writer {
  const write = formatLocale({ decimal: ".", thousands: ",", grouping: [3], currency: ["$", ""] }).format(format);
  return (values) => values.map((value) => write(value));
}

/** Long numbers are parted in threes, as on an axis. */
export const grouped = (text: string) =>
  text.replace(/\d{5,}/, (whole, start: number) =>
    text[start - 1] === "." ? whole : whole.replace(/\B(?=(\d{3})+$)/g, "\u202f"),
  );

/** Where there is room to be `faithful`, values with up to two decimals are shown whole, and none is rounded to 0. */
export function writeFairly(values: readonly number[], digits: number, faithful = false): string[] {
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  const [least, most] = [Math.min, Math.max].map((pick) => sizes.reduce((a, b) => pick(a, b), sizes[0] ?? 1));
  const spread = values.reduce((widest, value) => Math.max(widest, Math.abs(value - values[0])), 0);
  // Values that are close together need more digits to differ.
  const enough = Math.max(
    digits - 1 - Math.floor(Math.log10(most)),
    spread > 1e-9 * most ? -Math.floor(Math.log10(spread / 2)) : 0,
    0,
  );
  const isExact = (places: number) =>
    sizes.every((size) => Math.abs(Number(size.toFixed(places)) - size) <= 1e-9 * size);
  let decimals = 0;
  const limit = faithful && isExact(2) ? Math.max(enough, 2) : enough;
  while (decimals < Math.min(limit, 12) && !isExact(decimals)) decimals++;
  const isPlain =
    most < (faithful ? 1e12 : 1e7) && most >= 1e-3 && (most < 1e4 * least || decimals === 0 || least < 1e-12 * most);
  return values.map((value) => {
    const size = Math.abs(value);
    const fixed = size.toFixed(decimals);
    const isLost = size > 0 && (faithful ? Number(fixed) === 0 : decimals === 0 && size < 1);
    const text = grouped(isPlain && !isLost ? fixed : eachItsOwn(size, digits));
    return value < 0 && Number(text) !== 0 ? `−${text}` : text;
  });
}

function eachItsOwn(size: number, digits: number): string {
  if (size === 0 || (size >= 1e-3 && size < 1e6))
    return String(size >= 10 ** digits ? Math.round(size) : Number(size.toPrecision(digits)));
  const [mantissa, power] = size.toExponential(digits - 1).split("e");
  const raised = String(Number(power)).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
  return `${Number(mantissa) === 1 ? "" : `${Number(mantissa)}×`}10${raised}`;
}
