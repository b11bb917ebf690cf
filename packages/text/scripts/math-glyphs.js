// Records the symbols of an OpenType maths font, with their larger forms, as src/math/symbol-font.ts reads them.
import { create } from "fontkit";

const RANGES = [
  [0x21, 0x7e],
  [0xa1, 0xf7],
  [0x300, 0x30c], // Accents
  [0x391, 0x3f6],
  [0x2016, 0x2057],
  [0x20d6, 0x23e1], // Letter-like symbols, arrows, operators
  [0x25a0, 0x266f],
  [0x27c0, 0x27ff],
  [0x2a00, 0x2acc],
  [0x1d49c, 0x1d4cf], // Script
  [0x1d504, 0x1d56b], // Fraktur and blackboard
  [0x1d7d8, 0x1d7e1],
];
const MAX_FORMS = 13;

export function writeMathGlyphs(bytes, Command) {
  const font = create(bytes);
  const commands = {
    moveTo: Command.move,
    lineTo: Command.line,
    quadraticCurveTo: Command.quadratic,
    bezierCurveTo: Command.cubic,
    closePath: Command.close,
  };
  const larger = readVariants(bytes.subarray(font.directory.tables.MATH.offset));
  const values = [font.unitsPerEm];
  for (const [from, to] of RANGES) {
    for (let code = from; code <= to; code++) {
      if (!font.hasGlyphForCodePoint(code)) continue;
      const first = font.glyphForCodePoint(code).id;
      for (const id of [...new Set([first, ...(larger.get(first) ?? [])])].slice(0, MAX_FORMS)) {
        const { advanceWidth, path } = font.getGlyph(id);
        // Doubled, as TrueType's implied points fall on half units.
        const outline = path.commands.flatMap(({ command, args }) => [
          commands[command],
          ...args.map((value) => Math.round(2 * value)),
        ]);
        values.push(code >> 12, code & 0xfff, id, advanceWidth, outline.length, ...outline);
      }
    }
  }
  return new Uint8Array(Int16Array.from(values).buffer);
}

/** The MathVariants table, which fontkit does not read: each glyph's taller or wider forms, in order. */
function readVariants(table) {
  const word = (at) => table.readUInt16BE(at);
  const covered = (at) =>
    Array.from({ length: word(at + 2) }, (_, index) => {
      if (word(at) === 1) return word(at + 4 + 2 * index);
      const [first, last] = [word(at + 4 + 6 * index), word(at + 6 + 6 * index)];
      return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    }).flat();
  const start = word(8);
  const glyphs = [...covered(start + word(start + 2)), ...covered(start + word(start + 4))];
  return new Map(
    glyphs.map((glyph, index) => {
      const at = start + word(start + 10 + 2 * index);
      return [glyph, Array.from({ length: word(at + 2) }, (_, form) => word(at + 4 + 4 * form))];
    }),
  );
}
