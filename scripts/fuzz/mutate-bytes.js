import { CELLS, EXTREMES, NUMBERS, STRINGS, WORDS } from "./values.js";

const MARKS = [
  ..."[]{}:,-#&*!|>'\"\\%@`?$^()\n\r\t ",
  "<<: ",
  "&a ",
  "*a",
  "---\n",
  ": ",
  "- ",
  ".inf",
  ".nan",
  "\ufeff",
];

export function mutateBytes(given, { pick, below }) {
  let bytes = Buffer.from(given);
  for (let left = 1 + below(3); left > 0; left--) {
    const start = below(bytes.length);
    const end = start + below(pick([2, 8, 60]));
    const piece = bytes.subarray(start, end);
    const [middle, rest] = pick([
      [Buffer.of(pick([0, 0x7f, 0xff, below(256)])), start + 1],
      [Buffer.of(bytes[start] ^ (1 << below(8))), start + 1],
      [Buffer.from(pick(MARKS)), start],
      [Buffer.from(pick(STRINGS)), start],
      [Buffer.concat(Array(pick([2, 3, 200])).fill(piece)), end],
      [Buffer.of(), pick([end, end, bytes.length])],
    ]);
    bytes = Buffer.concat([bytes.subarray(0, start), middle, bytes.subarray(rest)]);
  }
  return bytes;
}

/** Keeps the length, so that a binary file's offsets still lead to its counts. */
export function mutateInPlace(given, { pick, below }) {
  const bytes = Buffer.from(given);
  const filled = [...bytes.keys()].filter((at) => bytes[at] !== 0);
  for (let left = 1 + below(2); left > 0; left--) {
    const at = pick(filled);
    const run = pick([[below(256)], [0], [bytes[at] + 1], [0, 0, 0, 2], [255, 255, 255, 127], [255, 255, 255, 255]]);
    bytes.set(run.slice(0, bytes.length - at), at);
  }
  return bytes;
}

/** Swaps one number of a text for an extreme one, wherever it stands: in an expression or a length, too. */
export function mutateNumber(text, { pick }) {
  const found = pick([...text.matchAll(/\d+(\.\d+)?/g)]);
  return found ? text.slice(0, found.index) + pick(NUMBERS) + text.slice(found.index + found[0].length) : text;
}

/** Puts numbers from the ends of the floats in a few places, or in many. Sums and differences of two then overflow. */
export function mutateToExtremes(text, { pick, chance }) {
  const numbers = /(?<=[[,:-] |[[,]|^)-?\d+(\.\d+)?(?=[,\]}]|$)/gm;
  const share = pick([1.5, 4, 12]) / (text.match(numbers)?.length ?? 1);
  return text.replace(numbers, (number) => (chance(share) ? pick(EXTREMES) : number));
}

/** Gives one name another, in the spec and its files alike. */
export function renamer(text, { pick }) {
  const name = pick(text.match(/(?<=: )[A-Za-z_]\w*(?=[,}\n])|(?<=^ {2})\w+(?=[:(])/gm) ?? ["x"]);
  const word = pick(WORDS);
  return (some) => some.replace(new RegExp(`\\b${name}\\b`, "g"), word);
}

/** Changes a cell, a whole column or the number of rows. */
export function mutateTable(text, { pick, below, chance }) {
  const rows = text.split("\n").map((line) => line.split(","));
  const column = below(rows[0].length);
  const cells = Array.from({ length: 1 + below(3) }, () => pick(chance(0.6) ? NUMBERS : CELLS));
  const changed = pick([rows.slice(1, -1), [pick(rows), pick(rows)], []]);
  for (const row of changed) row[column] = pick(cells);
  return (changed.length > 0 ? rows : rows.slice(0, 1 + below(4))).map((row) => row.join(",")).join("\n");
}
