import { isInvisible, isMark, type Level, scriptForm, shapingOf } from "./characters.ts";
import type { Face } from "./face.ts";
import type { Shaping } from "./shaper.ts";

/** A stretch of a line that is shaped in one go. */
export interface Item {
  /** Undefined for a character that no face has. */
  readonly face: Face | undefined;
  readonly level: Level;
  readonly shaping: Shaping;
  /** As written. */
  source: string;
  /** As drawn: the same, index for index, but with ordinary characters for scripts. */
  text: string;
}

/** Splits a line wherever the face, the level or the way of shaping changes. */
export function itemize(line: string, faces: readonly Face[]): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < line.length; ) {
    const source = clusterAt(line, index);
    index += source.length;
    const form = scriptForm(source[0]);
    const text = form ? form.base + source.slice(1) : source;
    const level = form ? form.level : "base";
    const shaping = shapingOf(codeAt(text, 0));
    const face = faces.find((candidate) => coversCluster(candidate, text));
    if (face) append(items, { face, level, shaping, source, text });
    else {
      // No one face has the letter with its marks, so draw what can be drawn.
      let at = 0;
      for (const character of text) {
        const part = { level, shaping, source: source.slice(at, at + character.length), text: character };
        append(items, { ...part, face: faces.find((candidate) => coversCluster(candidate, character)) });
        at += character.length;
      }
    }
  }
  return items;
}

function append(items: Item[], item: Item): void {
  const last = items.at(-1);
  if (item.face && last?.face === item.face && last.level === item.level && last.shaping === item.shaping) {
    last.source += item.source;
    last.text += item.text;
  } else items.push(item);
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
