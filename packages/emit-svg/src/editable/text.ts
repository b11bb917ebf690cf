import type { TextNode } from "@plotwright/scene";
import type { Definitions } from "../definitions.ts";
import { escapeXml } from "../escape.ts";
import { inkMarkup, placementOf } from "../nodes.ts";
import { formatNumber } from "../numbers.ts";
import { colorAttributes } from "../paint.ts";
import type { LiveFonts } from "./fonts.ts";
import { type Letter, lettersOf, splitWhere } from "./letters.ts";

/** In ems. A wider step between letters is a gap, and no kern. */
const LARGEST_KERN = 0.2;
const SETTINGS =
  ' xml:space="preserve" text-rendering="geometricPrecision"' +
  ' style="white-space:pre;font-variant-ligatures:no-common-ligatures"';

/** A label is one `<text>` whose spans flow, so that an edit moves what follows. A change of direction starts another. */
export function liveTextMarkup(node: TextNode, definitions: Definitions, fonts: LiveFonts): string {
  const { letters, others } = lettersOf(node.runs, fonts);
  const lines = splitWhere(letters, (before, { left, y, run }) => y - before.y > 0.7 * run.size && left < before.right);
  const texts = letters.some(({ direction }) => direction === "rtl")
    ? lines.flatMap((line) => stretchesOf(line).map(stretchMarkup))
    : lines.slice(0, 1).map(() => textMarkup(lines));
  const content = texts.join("") + inkMarkup({ ...node, runs: others }, definitions);
  return content && `<g aria-label="${escapeXml(node.text)}" transform="${placementOf(node)}">${content}</g>\n`;
}

/** The parts of a line that each run one way. */
function stretchesOf(line: readonly Letter[]): Letter[][] {
  const directed = line.map((letter, index): Letter => {
    const before = line.slice(0, index + 1).findLast(({ direction }) => direction)?.direction;
    const after = line.slice(index).find(({ direction }) => direction)?.direction;
    return { ...letter, direction: (before ?? after) === "rtl" && (after ?? before) === "rtl" ? "rtl" : "ltr" };
  });
  return splitWhere(
    directed,
    (before, letter) => before.direction !== letter.direction || letter.left - before.right > 0.45 * letter.run.size,
  );
}

function stretchMarkup(letters: Letter[]): string {
  if (letters[0].direction === "ltr") return textMarkup([letters]);
  const [first] = letters.slice(-1);
  const spans = splitWhere(letters.toReversed(), (before, letter) => styleOf(before) !== styleOf(letter));
  const content = spans.map((span) => spanMarkup(span, first, "")).join("");
  return `<text${position(first.right, first.y)} direction="rtl"${styleOf(first)}${SETTINGS}>${content}</text>`;
}

function textMarkup(lines: readonly Letter[][]): string {
  const [[first]] = lines;
  const content = lines.map((line, index) => {
    const spans = lineMarkup(line, first);
    return index === 0 ? spans : `<tspan${position(line[0].left, line[0].y)}>${spans}</tspan>`;
  });
  return `<text${position(first.left, first.y)}${styleOf(first)}${SETTINGS}>${content.join("")}</text>`;
}

function lineMarkup(line: readonly Letter[], base: Letter): string {
  const isDigit = ({ text }: Letter) => text >= "0" && text <= "9";
  const spans = splitWhere(line, (before, letter) => {
    const step = stepBetween(before, letter);
    const isGap = step < -LARGEST_KERN || step > 0.05;
    return isGap || before.y !== letter.y || styleOf(before) !== styleOf(letter);
  })
    // Fonts kern digits too, which the scene never does.
    .flatMap((span) => (isKerned(span) ? splitWhere(span, (a, b) => isDigit(a) !== isDigit(b)) : [span]));
  let [penX, penY] = [line[0].left, line[0].y];
  let markup = "";
  for (const span of spans) {
    const [dx, dy] = [span[0].left - penX, span[0].y - penY].map((length) => formatNumber(length, 1000));
    const shift = (dx === "0" ? "" : ` dx="${dx}"`) + (dy === "0" ? "" : ` dy="${dy}"`);
    const needsNoKerning = !isKerned(span) && (spans.length > 1 || span.length > 1);
    markup += spanMarkup(span, base, shift + (needsNoKerning ? ' style="font-kerning:none"' : ""));
    [penX, penY] = [span[span.length - 1].right, span[0].y];
  }
  return markup;
}

function stepBetween(before: Letter, letter: Letter): number {
  return (letter.left - before.right) / letter.run.size;
}

function isKerned(span: readonly Letter[]): boolean {
  return span.some((letter, index) => index > 0 && Math.abs(stepBetween(span[index - 1], letter)) > 1e-4);
}

function spanMarkup(span: readonly Letter[], base: Letter, more: string): string {
  const style = styleOf(span[0]);
  // Opacity is inherited, and is left unsaid when it is full.
  const opacity = span[0].run.color.a === 1 && base.run.color.a !== 1 ? ' fill-opacity="1"' : "";
  const attributes = (style === styleOf(base) ? "" : style + opacity) + more;
  const text = escapeXml(span.map((letter) => letter.text).join(""));
  return attributes ? `<tspan${attributes}>${text}</tspan>` : text;
}

function styleOf({ font, run }: Letter): string {
  return `${font.attributes} font-size="${formatNumber(run.size, 1000)}"${colorAttributes("fill", run.color)}`;
}

function position(x: number, y: number): string {
  return ` x="${formatNumber(x, 1000)}" y="${formatNumber(y, 1000)}"`;
}
