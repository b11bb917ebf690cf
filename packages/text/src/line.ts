import type { Glyph } from "@plotwright/scene";
import { inVisualOrder } from "./bidi.ts";
import type { Level } from "./characters.ts";
import type { Face } from "./face.ts";
import type { Item } from "./itemize.ts";
import { centreLooseMarks } from "./marks.ts";
import type { SetMath } from "./math/index.ts";
import type { ShapedGlyph } from "./shaper.ts";

/** A shaped line at size 1, y down, starting at the origin. */
export interface Line {
  readonly runs: readonly (LineRun | LineFormula)[];
  readonly width: number;
  readonly missing: readonly string[];
}

interface LineRun {
  readonly face: Face;
  readonly level: Level;
  readonly scale: number;
  readonly glyphs: Glyph[];
}

interface LineFormula {
  /** In points, unlike the line. */
  readonly formula: SetMath;
  readonly x: number;
}

const SCRIPT_SCALE = 0.72;
const BASELINE_SHIFT = { base: 0, superscript: -0.36, subscript: 0.16 };
/** A missing character leaves a gap, so that its neighbours do not read as one word or number. */
const MISSING_WIDTH = 0.5;

/** `size` is that at which the formulas were set, and `leastScale` the share of it below which no script shrinks. */
export function shapeLine(items: Item[], size: number, leastScale = 0): Line {
  const runs: (LineRun | LineFormula)[] = [];
  let run: LineRun | undefined;
  const missing: string[] = [];
  let width = 0;
  for (const item of inVisualOrder(items)) {
    const { face, level, formula } = item;
    if (formula) {
      runs.push({ formula, x: width });
      missing.push(...formula.missing);
      width += formula.width / size;
      run = undefined;
      continue;
    }
    if (!face) {
      missing.push(item.source);
      width += MISSING_WIDTH;
      continue;
    }
    const shaped = face.shape(item.text, item.shaping);
    if (shaped.length === 0) continue;
    if (item.shaping === "simple" && /[\u0300-\u0333]/.test(item.text)) centreLooseMarks(shaped, face);
    if (run?.face !== face || run.level !== level) {
      run = { face, level, scale: level === "base" ? 1 : Math.max(SCRIPT_SCALE, leastScale), glyphs: [] };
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

/** The glyph that each cluster starts with, in reading order, carries all of its characters. */
function clusterTexts(shaped: readonly ShapedGlyph[], { source, shaping }: Item): string[] {
  const texts = new Array<string>(shaped.length).fill("");
  const onwards = shaping === "rtl" ? -1 : 1;
  let end = source.length;
  for (let index = onwards > 0 ? shaped.length - 1 : 0; index >= 0 && index < shaped.length; index -= onwards) {
    const { cluster } = shaped[index];
    if (shaped[index - onwards]?.cluster === cluster) continue;
    texts[index] = source.slice(cluster, end);
    end = cluster;
  }
  return texts;
}
