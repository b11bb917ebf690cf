import type { Problem } from "@plotwright/diagnostics";
import type { FontFile } from "../types.ts";
import { Damage, sfntTables, type Tables, tagAt, viewOf, woffTables, writeSfnt } from "./tables.ts";

const SFNT_SIGNATURES = ["\0\x01\0\0", "OTTO", "true"];
const HEAD_MAGIC = 0x5f0f3cf5;
const POSTSCRIPT_NAME = 6;
const USE_STATIC = "Use the font's static `.ttf`, `.otf` or `.woff` file.";

const failure = (code: string, message: string, hint: string): { problem: Problem } => ({
  problem: { severity: "error", code, message, hint },
});

export function read(bytes: Uint8Array): { font: FontFile } | { problem: Problem } {
  const signature = tagAt(bytes, 0);
  const isPlain = SFNT_SIGNATURES.includes(signature);
  if (signature === "wOF2") return failure("unsupported-font", "WOFF2 fonts can't be read.", USE_STATIC);
  if (!isPlain && signature !== "wOFF" && signature !== "ttcf") {
    return signature === "vers"
      ? failure("bad-font", "This is a Git LFS pointer, not the font.", "Fetch the file with `git lfs pull`.")
      : failure("bad-font", "This is not a font file.", "Give the path of a `.ttf`, `.otf` or `.woff` file.");
  }
  try {
    const tables =
      signature === "wOFF" ? woffTables(bytes) : sfntTables(bytes, isPlain ? 0 : viewOf(bytes).getUint32(12));
    if (tables.has("CFF2")) return failure("unsupported-font", "Variable CFF2 fonts can't be embedded.", USE_STATIC);
    if (["COLR", "CBDT", "sbix"].some((tag) => tables.has(tag))) {
      return failure("unsupported-font", "Colour fonts can't be drawn.", "Use a font of plain outlines.");
    }
    check(tables);
    return { font: { name: postScriptName(table(tables, "name")), bytes: isPlain ? bytes : writeSfnt(tables) } };
  } catch (error) {
    if (!(error instanceof Damage || error instanceof RangeError)) throw error;
    const reason = error instanceof Damage ? error.message : "it is cut short";
    return failure("bad-font", `The font file is damaged: ${reason}.`, "Replace it with a fresh copy.");
  }
}

function table(tables: Tables, tag: string): DataView {
  const bytes = tables.get(tag);
  if (!bytes) throw new Damage(`it has no \`${tag}\` table`);
  return viewOf(bytes);
}

/** The shaper takes a broken table for an empty one, which would leave the text blank with no word said. */
function check(tables: Tables): void {
  const demand = (tag: string, isSound: (view: DataView) => boolean) => {
    if (!isSound(table(tables, tag))) throw new Damage(`its \`${tag.trim()}\` table makes no sense`);
  };
  demand("head", (head) => head.byteLength >= 54 && head.getUint32(12) === HEAD_MAGIC && head.getUint16(18) >= 16);
  demand("maxp", (maxp) => maxp.getUint16(4) > 0);
  demand("hhea", (hhea) => hhea.getUint16(34) > 0);
  demand("hmtx", (hmtx) => hmtx.byteLength >= 4 * table(tables, "hhea").getUint16(34));
  demand("cmap", (cmap) => cmap.getUint16(0) === 0 && cmap.getUint16(2) > 0 && cmap.getUint32(8) < cmap.byteLength);
  demand("post", (post) => post.byteLength >= 32);
  if (tables.has("CFF ")) {
    demand("CFF ", (cff) => cff.getUint8(0) === 1 && cff.getUint16(cff.getUint8(2)) === 1);
    return;
  }
  const isLong = table(tables, "head").getUint16(50) === 1;
  const loca = table(tables, "loca");
  const offsets = Array.from({ length: table(tables, "maxp").getUint16(4) + 1 }, (_, glyph) =>
    isLong ? loca.getUint32(4 * glyph) : 2 * loca.getUint16(2 * glyph),
  );
  const { byteLength } = table(tables, "glyf");
  demand("loca", () => offsets.every((start, glyph) => start <= (offsets[glyph + 1] ?? byteLength)));
  // A glyph starts with its number of contours, of which each takes two bytes.
  const contours = (glyf: DataView) =>
    offsets.flatMap((start, glyph) =>
      offsets[glyph + 1] > start ? [[glyf.getInt16(start), offsets[glyph + 1] - start]] : [],
    );
  demand("glyf", (glyf) => {
    const glyphs = contours(glyf);
    return glyphs.some(([count]) => count > 0) && glyphs.every(([count, length]) => 10 + 2 * count <= length);
  });
}

function postScriptName(names: DataView): string {
  for (let at = 6; at < 6 + 12 * names.getUint16(2); at += 12) {
    if (names.getUint16(at + 6) !== POSTSCRIPT_NAME) continue;
    const start = names.getUint16(4) + names.getUint16(at + 10);
    const codes = Array.from({ length: Math.min(names.getUint16(at + 8), 126) }, (_, index) =>
      names.getUint8(start + index),
    );
    // The name is ASCII, in one byte or two.
    const name = String.fromCharCode(...codes).replace(/[^\w.-]/g, "");
    if (name) return name;
  }
  return "Unnamed";
}
