import { isInvisible, isMark, type Level, scriptForm, shapingOf } from "./characters.ts";
import type { Face } from "./face.ts";
import type { SetMath } from "./math/index.ts";
import type { Paragraph } from "./paragraph.ts";
import { scriptOf } from "./scripts.ts";
import type { Shaping } from "./shaper.ts";

/** A stretch of a line that is shaped in one go. */
export interface Item {
  /** Undefined for a formula, and for a character that no face has. */
  readonly face: Face | undefined;
  readonly formula?: SetMath;
  readonly level: Level;
  /** The bidirectional algorithm's level: odd runs right to left. */
  readonly embedding: number;
  readonly script: number;
  readonly shaping: Shaping;
  /** As written. */
  source: string;
  /** As drawn: the same, index for index, but with ordinary characters for scripts. */
  text: string;
}

/** Splits part of a paragraph wherever the face, a level or the way of shaping changes. */
export function itemize(paragraph: Paragraph, start: number, end: number, faces: readonly Face[]): Item[] {
  const line = paragraph.text.slice(start, end);
  const items: Item[] = [];
  for (let index = 0; index < line.length; ) {
    const embedding = paragraph.embeddings?.[start + index] ?? 0;
    const formula = paragraph.formulas?.get(start + index);
    const source = formula ? line[index] : clusterAt(line, index);
    const own = paragraph.symbols?.at.has(start + index) ? paragraph.symbols.faces : faces;
    index += source.length;
    const form = scriptForm(source[0]);
    const text = form ? form.base + source.slice(1) : source;
    const code = codeAt(text, 0);
    const item: Item = {
      face: formula ? undefined : own.find((candidate) => coversCluster(candidate, text)),
      formula,
      level: form ? form.level : "base",
      embedding,
      script: scriptOf(code, items.at(-1)?.script),
      shaping: shapingOf(code, embedding),
      source,
      text,
    };
    if (item.face || formula) append(items, item);
    else {
      // No one face has the letter with its marks, so draw what can be drawn.
      let at = 0;
      for (const character of text) {
        const face = faces.find((candidate) => coversCluster(candidate, character));
        append(items, { ...item, face, source: source.slice(at, at + character.length), text: character });
        at += character.length;
      }
    }
  }
  return items;
}

function append(items: Item[], item: Item): void {
  const last = items.at(-1);
  if (item.face && last?.face === item.face && isShapedAlike(last, item)) {
    last.source += item.source;
    last.text += item.text;
  } else items.push(item);
}

function isShapedAlike(a: Item, b: Item): boolean {
  return a.level === b.level && a.shaping === b.shaping && a.embedding === b.embedding && a.script === b.script;
}

/** A character with the marks and invisible characters that follow it, which must share its face. */
function clusterAt(line: string, start: number): string {
  let end = start;
  do end += codeAt(line, end) > 0xffff ? 2 : 1;
  while (end < line.length && (isMark(codeAt(line, end)) || isInvisible(codeAt(line, end))));
  return line.slice(start, end);
}

function coversCluster(face: Face, cluster: string): boolean {
  for (let index = 0; index < cluster.length; index++) {
    const code = codeAt(cluster, index);
    if (!isInvisible(code) && !face.covers(code)) return false;
    if (code > 0xffff) index++;
  }
  return true;
}

function codeAt(text: string, index: number): number {
  return text.codePointAt(index) as number;
}
