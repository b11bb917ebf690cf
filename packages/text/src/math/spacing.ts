import { Atom, hasScripts, type MathNode } from "./tree.ts";

/** From The TeXbook, chapter 18: thin, medium or thick by left and right atom. Letters are dropped in scripts. */
const SPACES = ["01bc000a", "110c000a", "bb00b00b", "cc00c00c", "00000000", "01bc000a", "aa0aaaaa", "a1bca0aa"];
const EIGHTEENTHS: Record<string, number> = { 0: 0, 1: 3, a: 3, b: 4, c: 5 };
const BEFORE_UNARY: number[] = [Atom.none, Atom.bin, Atom.op, Atom.rel, Atom.open, Atom.punct];
const AFTER_UNARY: number[] = [Atom.none, Atom.rel, Atom.close, Atom.punct];

/** The space before each element of a row, in ems. */
export function spacesIn(row: readonly MathNode[]): number[] {
  const atoms = row
    .map((node, index) => ({ index, left: atomAt(node, 0), right: atomAt(node, -1) }))
    .filter(({ left }) => left !== Atom.none);
  const spaces = row.map(() => 0);
  atoms.forEach((atom, at) => {
    const before = atoms[at - 1]?.right ?? Atom.none;
    const after = atoms[at + 1]?.left ?? Atom.none;
    if (atom.left === Atom.bin && (BEFORE_UNARY.includes(before) || AFTER_UNARY.includes(after))) {
      atom.left = Atom.ord;
      if (atom.right === Atom.bin) atom.right = Atom.ord;
    }
    const space = SPACES[before]?.[atom.left] ?? "0";
    if (row[atom.index].level === 0 || space === "1") spaces[atom.index] = EIGHTEENTHS[space] / 18;
  });
  return spaces;
}

/** How an element's first (0) or last (-1) end behaves. */
function atomAt(node: MathNode, end: 0 | -1): number {
  if (node.kind === "mspace" || node.text === "\u2061") return Atom.none;
  // Unlike TeX, which sets `f\left(x\right)` looser than `f(x)`.
  if (node.fenced) return end === 0 ? Atom.open : Atom.close;
  if (hasScripts(node)) return atomAt(node.children[0], end);
  if (node.kind === "mstyle" || node.kind === "mrow" || node.kind === "MathChoice") {
    const atoms = node.children.map((child) => atomAt(child, end)).filter((atom) => atom !== Atom.none);
    return atoms.at(end) ?? Atom.none;
  }
  if (node.kind === "mfrac" || /^[°/\ufe6a]$/.test(node.text)) return Atom.ord;
  return node.atom > Atom.inner ? Atom.ord : node.atom;
}
