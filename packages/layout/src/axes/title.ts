import { type SetLabel, setLabel } from "../label.ts";
import type { LayoutContext } from "../model.ts";
import type { AxisInput } from "./model.ts";
import { textColor } from "./paint.ts";

/** Maths or a line break, which stay whole, or else a long word. */
const LONG_WORD = /\$[^$]*\$|<br\s*\/?>|([^\s$<]{9,})/g;
/** A character with any accents on it. */
const LETTER = /.[\u0300-\u036f\ufe0f]*/gu;
const MOST_PARTS = 8;

/** An axis's label, in the axis's colour unless it has its own, and wrapped: within a word if it must be. */
export function setTitle(axis: AxisInput, maxWidth: number, context: LayoutContext): SetLabel | undefined {
  if (!axis.label || axis.visible === false) return undefined;
  const color = axis.label.color ?? textColor(axis, context.theme);
  const label = color ? { ...axis.label, color } : axis.label;
  const options = { maxWidth, align: "center" } as const;
  const whole = setLabel(label, "axis-label", context, options);
  if (whole.width <= maxWidth) return whole;

  // Any trouble with the text is reported already, at its true columns.
  const setQuietly = (text: string) => setLabel({ ...label, text, site: undefined }, "axis-label", context, options);
  const split = (word: string) => {
    // A column's name reads best broken at the underscore nearest to its middle.
    const [joint] = Array.from(word.matchAll(/_(?=.)/g), ({ index }) => index + 1).sort(
      (a, b) => Math.abs(2 * a - word.length) - Math.abs(2 * b - word.length),
    );
    const halves = joint && `${word.slice(0, joint)}\n${word.slice(joint)}`;
    if (halves && setQuietly(word).width > maxWidth && setQuietly(halves).width <= maxWidth) return halves;
    const letters = word.match(LETTER) ?? [];
    for (let parts = 1; ; parts++) {
      const size = Math.ceil(letters.length / parts);
      const lines = letters.map((letter, index) => (index > 0 && index % size === 0 ? `\n${letter}` : letter)).join("");
      if (parts === MOST_PARTS || setQuietly(lines).width <= maxWidth) return lines;
    }
  };
  const broken = setQuietly(label.text.replace(LONG_WORD, (match, word) => (word ? split(word) : match)));
  return { ...broken, site: whole.site, block: { ...broken.block, text: whole.block.text } };
}
