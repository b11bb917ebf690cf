import type { Glyph, GlyphRun, TextNode } from "@plotwright/scene";
import { colorOperands, round } from "./operators.ts";
import type { Resources } from "./resources.ts";
import { hexText, RIGHT_TO_LEFT, visualText } from "./to-unicode.ts";

export function drawText({ text, x, y, angle, runs }: TextNode, resources: Resources): string {
  const cos = round(Math.cos((angle * Math.PI) / 180), 1e6);
  const sin = round(Math.sin((angle * Math.PI) / 180), 1e6);
  // In text space y runs up again.
  const matrix = `${cos} ${-sin} ${-sin} ${-cos} ${round(x)} ${round(y)}`;
  const isOpaque = runs.every((run) => run.color.a === 1);
  const draw = (wanted: (glyph: Glyph) => boolean) =>
    runs
      .map((run) => ({ ...run, glyphs: run.glyphs.filter(wanted) }))
      .filter((run) => run.glyphs.length > 0 && round(run.size, 10_000) !== 0)
      .map((run) => (isOpaque ? "" : resources.opacity(run.color.a)) + drawRun(run, matrix, resources))
      .join("");
  // Arabic dots and Hebrew vowels are glyphs of their own, and readers end a word at each, so they are drawn apart.
  const hasMarksApart = RIGHT_TO_LEFT.test(text);
  const letters = draw((glyph) => !hasMarksApart || glyph.text !== "");
  const marks = hasMarksApart ? draw((glyph) => glyph.text === "") : "";
  // Readers guess at words from positions, which breaks up slanted text and closes up the likes of `n = 5`.
  const needsSpelling = angle % 90 !== 0 || /^\S( \S)+$/u.test(text) || (!hasMarksApart && losesText(text, runs));
  if (!letters && !marks) return "";
  // The span ends before the state is restored, because poppler takes its size and direction from that state.
  const content = needsSpelling ? readAs(spelling(text, runs), letters) : letters;
  return `q BT\n${content}${marks && readAs("", marks)}ET Q\n`;
}

/** In a formula, a root sign or a fraction's bar is no glyph, and a power is a plain digit. */
function losesText(text: string, runs: readonly GlyphRun[]): boolean {
  const drawn = runs.flatMap((run) => run.glyphs.map((glyph) => glyph.text)).join("");
  return drawn.replace(/\s/g, "") !== text.replace(/\s/g, "");
}

function readAs(text: string, operators: string): string {
  return `/Span<</ActualText<feff${hexText(text)}>>>BDC\n${operators}EMC `;
}

/** Poppler turns right-to-left text round even where it is spelt out. */
function spelling(text: string, runs: readonly GlyphRun[]): string {
  if (!RIGHT_TO_LEFT.test(text)) return text;
  let spelt = "";
  let previous: Glyph | undefined;
  for (const { glyphs, size } of runs) {
    for (const glyph of glyphs.filter((glyph) => glyph.text !== "")) {
      spelt += (previous && glyph.y - previous.y > size ? "\n" : "") + visualText(glyph.text);
      previous = glyph;
    }
  }
  return spelt;
}

function drawRun(run: GlyphRun, matrix: string, resources: Resources): string {
  const size = round(run.size, 10_000);
  const font = resources.font(run.face);
  let operators = `${colorOperands(run.color)} rg /${font.resourceName} ${size} Tf ${matrix} Tm\n`;
  // Where the reader has the line's start and its pen. Following both keeps rounding from adding up.
  let [lineX, lineY, penX] = [0, 0, 0];
  for (const [index, glyph] of run.glyphs.entries()) {
    const y = round(-glyph.y, 1000);
    if (index === 0 || y !== lineY) {
      penX = round(glyph.x, 1000);
      operators += `${index === 0 ? "" : ">]TJ\n"}${round(penX - lineX, 1000)} ${round(y - lineY, 1000)} Td[<`;
      [lineX, lineY] = [penX, y];
    }
    const retreat = round(((penX - glyph.x) / size) * 1000, 1);
    const { code, advance } = font.use(glyph);
    operators += retreat === 0 ? code : `>${retreat}<${code}`;
    penX += ((advance - retreat) / 1000) * size;
  }
  return `${operators}>]TJ\n`;
}
