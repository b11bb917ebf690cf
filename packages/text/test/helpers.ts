import { createTypesetter } from "../src/index.ts";
import { readBundledAsset } from "../src/node.ts";

export const regular = { size: 10, weight: "normal", style: "normal", color: { r: 0, g: 0, b: 0, a: 1 } };
const faces = {
  Regular: {},
  Bold: { weight: "bold" },
  Italic: { style: "italic" },
  BoldItalic: { weight: "bold", style: "italic" },
};
export const styles = Object.fromEntries(
  Object.entries({ Arimo: "sans", Tinos: "serif", Cousine: "mono" }).flatMap(([family, font]) =>
    Object.entries(faces).map(([name, face]) => [`${family}-${name}`, { ...regular, font, ...face }]),
  ),
);

const typesetter = createTypesetter(readBundledAsset);
export const set = (text, options = {}, style = regular) => typesetter.set(text, style, options);
export const faceNames = (block) => block.runs.map(({ face }) => face.name);
export const glyphsOf = (block) => block.runs.flatMap((run) => run.glyphs);

/** The text of each line, for blocks without scripts. */
export function linesOf(block) {
  const lines = new Map();
  for (const { y, text } of glyphsOf(block)) lines.set(y, (lines.get(y) ?? "") + text);
  return [...lines.values()];
}

/** Seeded whole numbers below a limit. */
export function randomIntegers(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
