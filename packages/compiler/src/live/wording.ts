import type { Scale } from "@plotwright/layout";
import { type Label, type LayoutContext, setLabel } from "@plotwright/layout/internal";
import type { AxisGroup } from "../axes/group.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** As print has it: a true minus, and powers of ten. */
export function writeNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 1e12))
    return String(size >= 10 ** digits ? Math.round(value) : rounded).replace("-", "−");
  const [mantissa, power] = rounded.toExponential().split("e");
  const raised = String(Number(power)).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
  return `${mantissa.replace("-", "−")}×10${raised}`;
}

/** A label as plain text. Its own style is left out, since a page holds only the fonts that its picture shows. */
export const wordsOf = ({ text, literal }: Label, context: LayoutContext): string =>
  literal ? text : setLabel({ text }, "tick-label", context).block.text;

export const withUnit = (text: string, symbol: string | undefined): string =>
  symbol ? `${text}${symbol === "°" ? "" : " "}${symbol}` : text;

/** The power of ten that is just finer than `points` on the page, near a value. */
function grainAt(scale: Scale, value: number, points = 0.5): number {
  const position = scale.map(value);
  return 10 ** Math.floor(Math.log10(Math.abs(scale.invert(position + points) - value)));
}

export function roundTo(value: number, grain: number): number {
  const rounded = Number((Math.round(value / grain) * grain).toPrecision(15));
  return Number.isFinite(rounded) ? rounded + 0 : value;
}

/** The roundest value that the eye can't tell from this one. */
export const tidy = (scale: Scale, value: number, points?: number): number =>
  roundTo(value, grainAt(scale, value, points));

/** A value as its axis would name it, with as many digits as the zoom calls for. */
export function writeOnAxis(value: number, { values, limits, timeZone }: AxisGroup, scale: Scale): string {
  if (scale.kind === "category") return values.categories.names[Math.round(value)] ?? "";
  if (scale.kind === "time") return writeDate(value, timeZone);
  if (limits?.notation?.startsWith("db"))
    return `${writeNumber((limits.notation === "db10" ? 10 : 20) * Math.log10(value))} dB`;
  const needed = Math.ceil(Math.log10(Math.abs(value) / grainAt(scale, value))) + 1;
  return withUnit(writeNumber(value, needed > 6 ? Math.min(needed, 15) : 6), values.unit?.symbol);
}

/** ISO, without the parts that are zero. */
function writeDate(time: number, timeZone?: string): string {
  const date = new Date(Math.round(time));
  if (Number.isNaN(date.getTime())) return "";
  const iso = date.toISOString();
  // Swedish dates are written the ISO way.
  const clock = timeZone ? date.toLocaleString("sv-SE", { timeZone }) + iso.slice(-5, -1) : iso.slice(0, -1);
  return clock.replace("T", " ").replace(/( 00:00:00|:00)?\.000$/, "");
}
