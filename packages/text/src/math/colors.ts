import type { Color } from "@plotwright/scene";
import { CSS_COLORS } from "../generated/css-colors.ts";

/** A CSS name or hex colour. MathJax has already turned LaTeX's names and models into the latter. */
export function colorOf(text: string): Color | undefined {
  const name = text.trim().toLowerCase();
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(name)?.[1];
  if (!digits && !Object.hasOwn(CSS_COLORS, name)) return undefined;
  const value = digits
    ? Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16)
    : CSS_COLORS[name];
  return { r: value >> 16, g: (value >> 8) & 255, b: value & 255, a: 1 };
}
