import type { Glyph } from "@plotwright/scene";
import type { Level } from "./characters.ts";
import type { Face } from "./face.ts";
import { type Item, itemize } from "./itemize.ts";
import { centreLooseMarks } from "./marks.ts";
import type { ShapedGlyph } from "./shaper.ts";

/** A shaped line at size 1, y down, starting at the origin. */
export interface Line {
  readonly runs: readonly LineRun[];
  readonly width: number;
  readonly missing: readonly string[];
}

export interface LineRun {
  readonly face: Face;
  readonly level: Level;
  readonly scale: number;
  readonly glyphs: Glyph[];
}

const SCRIPT_SCALE = 0.72;
const BASELINE_SHIFT = { base: 0, superscript: -0.36, subscript: 0.16 };
/** A missing character leaves a gap, so that its neighbours do not read as one word or number. */
const MISSING_WIDTH = 0.5;

export function shapeLine(text: string, faces: readonly Face[]): Line {
  const runs: LineRun[] = [];
  const missing: string[] = [];
  let width = 0;
  for (const item of inVisualOrder(itemize(text, faces))) {
    const { face, level } = item;
    if (!face) {
      missing.push(item.source);
      width += MISSING_WIDTH;
      continue;
    }
    const shaped = face.shape(item.text, item.shaping);
    if (shaped.length === 0) continue;
    if (item.shaping === "simple" && /[\u0300-\u0333]/.test(item.text)) centreLooseMarks(shaped, face);
    let run = runs.at(-1);
    if (run?.face !== face || run.level !== level) {
      run = { face, level, scale: level === "base" ? 1 : SCRIPT_SCALE, glyphs: [] };
      runs.push(run);
    }
    const unit = run.scale / face.unitsPerEm;
    const texts = clusterTexts(shaped, item);
    for (let index = 0; index < shaped.length; index++) {
      const { id, advance, xOffset, yOffset } = shaped[index];
      run.glyphs.push({ id, x: width + xOffset * unit, y: BASELINE_SHIFT[level] - yOffset * unit, text: texts[index] });
      width += advance * unit;
    }
  }
  return { runs, width, missing };
}

/** The first glyph of each cluster carries all of its characters. */
function clusterTexts(shaped: readonly ShapedGlyph[], { source, shaping }: Item): string[] {
  const texts = new Array<string>(shaped.length).fill("");
  let end = source.length;
  for (let step = 0; step < shaped.length; step++) {
    const index = shaping === "rtl" ? step : shaped.length - 1 - step;
    const { cluster } = shaped[index];
    if (cluster === end) {
      if (shaping === "rtl") continue;
      texts[index] = texts[index + 1];
      texts[index + 1] = "";
    } else texts[index] = source.slice(cluster, end);
    end = cluster;
  }
  return texts;
}

/** Right-to-left words with only spaces between them run leftwards; all else keeps its written order. */
function inVisualOrder(items: Item[]): Item[] {
  for (let first = 0; first < items.length; first++) {
    if (items[first].shaping !== "rtl") continue;
    let last = first;
    for (let next = first + 1; next < items.length; next++) {
      if (items[next].shaping === "rtl") last = next;
      else if (items[next].text.trim() !== "") break;
    }
    for (let low = first, high = last; low < high; low++, high--) [items[low], items[high]] = [items[high], items[low]];
    first = last;
  }
  return items;
}
