import { enclose } from "./enclose.ts";
import { centreOn, combine, type Piece, type Placed, rule, space } from "./piece.ts";
import { emOf, lengthOf, type Setting } from "./setting.ts";
import type { MathNode } from "./tree.ts";

const SLACK_ON_LEFT: Record<string, number> = { left: 0, center: 0.5, right: 1 };
/** MathJax's gaps are for displayed equations, and loose in a label. */
const TIGHTENING = 0.75;

/** Matrices, cases and aligned equations. */
export function layOutTable(node: MathNode, setting: Setting): Piece {
  const em = emOf(node, setting);
  const { color } = setting.style;
  const thickness = 0.7 * setting.thickness * em;
  // The last value of a list stands for all that follow.
  const listed = (name: string, index: number) => {
    const values = (node.attributes[name] ?? "").trim().split(/\s+/);
    return values[Math.min(index, values.length - 1)];
  };
  const gap = (name: string, index: number) => TIGHTENING * (lengthOf(listed(name, index), em) ?? 0);
  const isRuled = (name: string, index: number) => /solid|dashed/.test(listed(name, index));
  const rows = node.children.map((row) => row.children.map((cell) => setting.layOut(cell, setting)));
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.width);
  if (widths.length === 0) return space(0);
  const lefts = [0];
  for (let at = 1; at < widths.length; at++) lefts.push(lefts[at - 1] + widths[at - 1] + gap("columnspacing", at - 1));
  const width = lefts[widths.length - 1] + widths[widths.length - 1];

  const parts: Placed[] = [];
  let y = 0;
  rows.forEach((row, index) => {
    if (index > 0) {
      const between = Math.max(gap("rowspacing", index - 1), isRuled("rowlines", index - 1) ? 0.45 * em : 0);
      if (isRuled("rowlines", index - 1)) parts.push([rule(width, thickness, color), 0, y + between / 3]);
      y += between;
    }
    y += Math.max(0.72 * em, ...row.map((cell) => cell.height));
    row.forEach((cell, at) => {
      const align = node.children[index].children[at].attributes.columnalign ?? listed("columnalign", at);
      parts.push([cell, lefts[at] + (widths[at] - cell.width) * (SLACK_ON_LEFT[align] ?? 0.5), y]);
    });
    y += Math.max(0.18 * em, ...row.map((cell) => cell.depth));
  });
  for (let at = 1; at < widths.length; at++) {
    const x = lefts[at] - (gap("columnspacing", at - 1) + thickness) / 2;
    if (isRuled("columnlines", at - 1)) parts.push([rule(thickness, y, color), x, 0]);
  }
  const padded = parts.map(([piece, x, at]): Placed => [piece, x + 0.1 * em, at]);
  const table = centreOn(combine(padded, width + 0.2 * em), setting.axis * em);
  const styles = (node.attributes["data-frame-styles"] ?? "").split(" ");
  const sides = ["top", "right", "bottom", "left"].filter((_, at) =>
    /solid|dashed/.test(styles[at] ?? node.attributes.frame ?? ""),
  );
  return sides.length > 0 ? enclose(table, sides, em, setting) : table;
}
