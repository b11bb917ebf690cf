import { likelyName, type Problem } from "@plotwright/diagnostics";
import { type Slot, subjectOf } from "../explain/values.ts";
import { didYouMean, listed } from "../explain/wording.ts";
import { wordsOf } from "../forms.ts";
import { error, lookUp, type ScalarNode } from "../tree.ts";
import { shown } from "../yaml/quoting.ts";

export const POINTS_PER = { pt: 1, mm: 72 / 25.4, cm: 72 / 2.54, in: 72, px: 0.75 };
const SPELT_OUT = { pt: "points", mm: "millimetres", cm: "centimetres", in: "inches", px: "pixels" };
const LENGTH = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(.*?)\s*$/i;
/** 200 inches: the largest page that PDF readers must open. */
const LONGEST = 14_400;
/** The emitters round what is smaller to nothing. */
const SMALLEST = 0.001;

/** In points. */
export function readLength(node: ScalarNode, slot: Slot, mayBeZero: boolean): { value: number } | { problem: Problem } {
  const [, amount, unit = ""] = LENGTH.exec(String(node.value)) ?? [];
  const value = Number(amount) * (lookUp(POINTS_PER, unit || "pt") ?? Number.NaN);
  if (!Number.isFinite(value)) {
    return {
      problem: error("bad-length", node, `${shown(node.written)} is not a length.`, cure(node, amount, unit, slot)),
    };
  }
  if (value > LONGEST) {
    const message = `${subjectOf(slot)} is ${shown(node.written)}; the limit of a length is ${LONGEST} pt (200 in).`;
    return {
      problem: error(
        "out-of-range",
        node,
        message,
        "That limit is fixed. Write a shorter length. For more pixels, raise `dpi`.",
      ),
    };
  }
  if (value > 0 && value < SMALLEST && !mayBeZero) {
    const message = `${subjectOf(slot)} is ${shown(node.written)}; the least size is ${SMALLEST} pt.`;
    return { problem: error("out-of-range", node, message, "Write a larger size.") };
  }
  if (value > 0 || (value === 0 && mayBeZero)) return { value };
  const message = `${subjectOf(slot)} must be ${mayBeZero ? "at least" : "above"} 0, not ${shown(node.written)}.`;
  return { problem: error("out-of-range", node, message, "Write a positive length.") };
}

function cure(node: ScalarNode, amount: string | undefined, unit: string, slot: Slot): string {
  const words = wordsOf(slot.rule);
  const word = likelyName(node.written, words);
  if (word) return didYouMean(word);
  if (/^,\d/.test(unit)) return didYouMean(node.written.replace(",", "."));
  const units = Object.keys(POINTS_PER);
  const spelt = Object.entries(SPELT_OUT).find(([, name]) => unit.length > 2 && name.startsWith(unit.slice(0, 4)));
  const likely = unit === '"' ? "in" : (spelt?.[0] ?? (/^r?em$/.test(unit) ? undefined : likelyName(unit, units)));
  if (amount && likely) return didYouMean(`${amount} ${likely}`);
  const others = words.length > 0 ? ` It may also be ${listed(words)}.` : "";
  return `Write a number of points, or a number with ${listed(units)}, such as \`89 mm\`.${others}`;
}
