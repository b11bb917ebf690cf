import { likelyName, type Problem } from "@plotwright/diagnostics";
import type { Color } from "@plotwright/scene";
import { ourValue } from "../explain/other-tools.ts";
import { columnHint, type Slot } from "../explain/values.ts";
import { didYouMean } from "../explain/wording.ts";
import { wordsOf } from "../forms.ts";
import { colorsNamed, parseToRgb } from "../generated/css-color.ts";
import { error, lookUp, type Node, toValue } from "../tree.ts";
import { shown } from "../yaml/quoting.ts";

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}|[\da-f]{12})$/;
const LETTERS = { r: "red", g: "green", b: "blue", c: "cyan", m: "magenta", y: "yellow", k: "black", w: "white" };

export function readColor(node: Node, slot: Slot): { value: Color } | { problem: Problem } {
  if (node.kind !== "scalar") return { value: fromFractions(toValue(node) as number[]) };
  const text = node.written.trim().toLowerCase();
  const value = parseColor(text);
  if (value) return { value };
  return {
    problem: error(
      "bad-color",
      node,
      `${shown(node.written)} is not a colour.`,
      cure(text, wordsOf(slot.rule)) + columnHint(node.written, slot),
    ),
  };
}

function parseColor(text: string): Color | undefined {
  if (text === "none" || text === "transparent") return { r: 0, g: 0, b: 0, a: 0 };
  const named = lookUp(colorsNamed, text);
  if (named !== undefined) return { r: named >> 16, g: (named >> 8) & 255, b: named & 255, a: 1 };
  if (HEX.test(text)) {
    const digits = text.length <= 5 ? 1 : text.length <= 9 ? 2 : 4;
    const parts = text.slice(1).match(new RegExp(`.{${digits}}`, "g")) ?? [];
    return fromFractions(parts.map((part) => Number.parseInt(part, 16) / (16 ** digits - 1)));
  }
  const rgb = text.endsWith(")") ? parseToRgb(text) : undefined;
  return rgb && fromFractions([rgb.r, rgb.g, rgb.b, rgb.alpha ?? 1]);
}

/** Clips what lies outside sRGB, as browsers do. */
function fromFractions(fractions: readonly number[]): Color {
  const [r, g, b, a = 1] = fractions.map((fraction) => Math.min(1, Math.max(0, fraction || 0)));
  return { r: Math.round(r * 255), g: Math.round(g * 255), b: Math.round(b * 255), a };
}

function cure(text: string, words: readonly string[]): string {
  if (HEX.test(`#${text}`) && text.length > 3) return didYouMean(`'#${text}'`);
  if (text.startsWith("#")) return "After `#` come 3, 4, 6, 8 or 12 hexadecimal digits, as in `'#c03020'`.";
  const likely =
    ourValue(text, words) ??
    lookUp(LETTERS, text) ??
    likelyName(text.replace(/^tab:/, " "), [...words, "none", ...Object.keys(colorsNamed)]);
  if (likely) return didYouMean(likely);
  return "Write a CSS colour such as `steelblue`, `'#c03020'` or `rgb(192 48 32)`, or `[r, g, b]` in 0..1, or `none`.";
}
