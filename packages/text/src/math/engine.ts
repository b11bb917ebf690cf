import type { Problem } from "@plotwright/diagnostics";
import { createParser } from "../generated/mathjax.js";
import type { TextStyle } from "../types.ts";
import { MACROS, REFUSED } from "./commands.ts";
import { layOut } from "./layout.ts";
import { flatten } from "./piece.ts";
import { checkSource, checkTree, explain, type Failure } from "./problems.ts";
import { readingOf } from "./reading.ts";
import type { Setting } from "./setting.ts";
import { SymbolFont } from "./symbol-font.ts";
import type { MathNode } from "./tree.ts";
import type { MathEngine, MathFonts } from "./types.ts";

type Parsed = { tree: MathNode; text: string } | { problem: Problem };

/** Layout sets each label several times. */
const REMEMBERED = 500;

export function createMathEngine(readAsset: (name: string) => Uint8Array): MathEngine {
  const parser = createParser<{ tree: MathNode } | Failure>(MACROS, REFUSED);
  const remembered = new Map<string, Parsed>();
  const symbolFonts: Record<string, SymbolFont> = {};

  function parse(tex: string): Parsed {
    const early = checkSource(tex);
    if (early) return { problem: early };
    // A bare `%` would silently drop the rest as a comment. Its stand-in keeps every column in place.
    const result = parser(tex.replace(/\\.|%/gs, (match) => (match === "%" ? "\ufe6a" : match)));
    if (!("tree" in result)) return { problem: explain(result, tex) };
    const problem = checkTree(result.tree, tex);
    return problem ? { problem } : { tree: result.tree, text: readingOf(result.tree) };
  }

  return {
    set(tex, style, fonts) {
      const parsed = remembered.get(tex) ?? parse(tex);
      if (remembered.size >= REMEMBERED) remembered.clear();
      remembered.set(tex, parsed);
      if ("problem" in parsed) {
        const { runs, width, ink } = fonts.setText(tex.replace(/\s/g, " "), style);
        return { runs: [...runs], shapes: [], width, ink, text: tex, missing: [], problems: [parsed.problem] };
      }
      const name = fonts.family === "serif" ? "STIXTwoMath-Regular" : "NotoSansMath-Regular";
      const setting = settingFor(style, fonts, () => (symbolFonts[name] ??= new SymbolFont(name, readAsset)));
      const piece = layOut(parsed.tree, setting);
      return {
        ...flatten(piece),
        width: Math.max(0, piece.width),
        text: parsed.text,
        missing: [...setting.missing],
        problems: [],
      };
    },
  };
}

function settingFor(style: TextStyle, fonts: MathFonts, symbols: () => SymbolFont): Setting {
  const inkOf = (text: string) => fonts.setText(text, { ...style, size: 1, style: "normal" }).ink;
  const minus = inkOf("−");
  return {
    style,
    fonts,
    symbols,
    axis: -minus.y - minus.height / 2,
    thickness: Math.min(Math.max(minus.height, 0.05), 0.1),
    xHeight: -inkOf("x").y,
    missing: new Set(),
    faceOf: (of) => fonts.setText("x", of).runs[0]?.face,
    layOut,
  };
}
