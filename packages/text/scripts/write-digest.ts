import { DIGEST_TABLES, type DigestTables } from "../src/digest.ts";
import type { Shaper } from "../src/shaper.ts";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 0x20 + index));
/** All that most figures use. */
export const CORE_CHARACTERS = `${ASCII}\u00a0\u2009\u202f−×·°±µμπ–—…’`;

/** Characters that need only an advance and pair kerning: no marks, invisible characters or fraction slash. */
export const WIDE_RANGES = [
  [0x20, 0x7e],
  [0xa0, 0xac],
  [0xae, 0x17f], // Latin
  [0x384, 0x3d6], // Greek
  [0x400, 0x45f], // Cyrillic
  [0x2002, 0x200a], // Spaces
  [0x2010, 0x2027], // Punctuation
  [0x202f, 0x203a],
  [0x20ac, 0x20ac],
  [0x2113, 0x2122],
  [0x2190, 0x2195], // Arrows
  [0x2202, 0x2265], // Operators
];

/** Records what the engine makes of each character and of every pair of them. */
export function writeDigest(engine: Shaper, codePoints: readonly number[]): Uint8Array {
  const characters = codePoints
    .filter((codePoint) => engine.covers(codePoint))
    .map((codePoint) => String.fromCharCode(codePoint));
  const alone = characters.map((character) => engine.shape(character, "simple")[0]);
  const tables: DigestTables<number[]> = {
    slotOfCodePoint: [],
    slotOfGlyph: [],
    glyphIds: [0, ...alone.map(({ id }) => id)],
    advances: [0, ...alone.map(({ advance }) => advance)],
    extents: [0, 0, 0, 0, ...alone.flatMap(({ id }) => Array.from(engine.extents(id)))],
    kernStarts: [0, 0],
    kernSlots: [],
    kernValues: [],
    verbStarts: [0, 0],
    verbs: [],
    coordinateStarts: [0, 0],
    coordinates: [],
  };
  characters.forEach((left, index) => {
    const { id, advance } = alone[index];
    tables.slotOfCodePoint[left.charCodeAt(0)] = index + 1;
    tables.slotOfGlyph[id] = index + 1;
    const { verbs, coordinates } = engine.outline(id);
    tables.verbStarts.push(tables.verbs.push(...verbs));
    tables.coordinateStarts.push(tables.coordinates.push(...coordinates));
    // One string holds all of a character's pairs, which is many times quicker than shaping each.
    const pairs = engine.shape(characters.map((right) => left + right).join(""), "simple");
    characters.forEach((right, other) => {
      const pair = pairs.slice(2 * other, 2 * other + 2);
      const isPlain = pair.every(({ xOffset, yOffset }) => xOffset === 0 && yOffset === 0);
      if (!isPlain || pair[0]?.id !== id || pair[1]?.id !== alone[other].id) {
        throw new Error(`\`${left}${right}\` needs more than pair kerning. Take it out of the digest.`);
      }
      if (pair[0].advance === advance) return;
      tables.kernSlots.push(other + 1);
      tables.kernValues.push(pair[0].advance - advance);
    });
    tables.kernStarts.push(tables.kernSlots.length);
  });
  const body = DIGEST_TABLES.flatMap((name) => [
    tables[name].length,
    ...Array.from(tables[name], (value) => value ?? 0),
  ]);
  return new Uint8Array(Float32Array.from([engine.unitsPerEm, ...body]).buffer);
}
