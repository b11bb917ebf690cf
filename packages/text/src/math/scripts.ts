import { lettersOf } from "./alphabets.ts";
import { beside, combine, type Piece, type Placed, rule, shift } from "./piece.ts";
import { emOf, type Setting } from "./setting.ts";
import { spanning } from "./stretch.ts";
import { plainText } from "./tokens.ts";
import { accentMark, isDegree, type MathNode, scriptsOf, unwrap } from "./tree.ts";

/** Subscripts, superscripts, limits and accents. Lengths in ems follow appendix G of The TeXbook. */
export function layOutScripts(node: MathNode, setting: Setting): Piece {
  const [base, below, above] = scriptsOf(node);
  const movesAside = !node.display && [base, unwrap(base)].some((part) => part.attributes.movablelimits === "true");
  const mark = accentMark(above);
  if (node.kind.startsWith("msu") || (movesAside && !mark)) return atSide(node, setting);
  return mark && above && !below ? accented(base, above, mark, setting) : stacked(node, setting);
}

function atSide(node: MathNode, setting: Setting): Piece {
  const [baseNode, below, above] = scriptsOf(node);
  const em = emOf(node, setting);
  const base = setting.layOut(baseNode, setting);
  if (!below && isDegree(above))
    return beside([base, plainText("°", { ...setting.style, size: em, style: "normal" }, setting)]);
  const sub = below && setting.layOut(below, setting);
  const sup = above && setting.layOut(above, setting);

  // Scripts on letters share one height, accented or not. On anything larger they follow its corners.
  let core = unwrap(baseNode);
  while (core.kind === "mover" && accentMark(core.children[1])) core = unwrap(core.children[0]);
  const isLetter = core.text !== "" && core.attributes.largeop !== "true" && !core.attributes.minsize;
  let up = Math.max(isLetter ? 0 : base.height - 0.36 * em, (node.cramped ? 0.31 : 0.36) * em);
  let down = Math.max(isLetter || base.depth < 0.23 * em ? 0 : base.depth + 0.02 * em, (sup ? 0.23 : 0.16) * em);
  if (sup) up = Math.max(up, sup.depth + 0.25 * setting.xHeight * em);
  if (sub) down = Math.max(down, sub.height - 0.8 * setting.xHeight * em);
  if (sub && sup) {
    const lack = Math.max(0, 0.14 * em - (up - sup.depth - (sub.height - down)));
    up += lack / 2;
    down += lack / 2;
  }
  const parts: Placed[] = [[base, 0, 0]];
  if (sub) parts.push([sub, base.width - (base.overhang ?? 0), down]);
  if (sup) parts.push([sup, base.width + 0.015 * em, -up]);
  return combine(parts, Math.max(...parts.map(([piece, x]) => x + piece.width)) + 0.035 * em);
}

function accented(baseNode: MathNode, accent: MathNode, mark: string, setting: Setting): Piece {
  const em = emOf(baseNode, setting);
  const base = setting.layOut(baseNode, setting);
  const length = accent.attributes.stretchy === "true" ? base.width : 0;
  const piece =
    mark === "\u0304"
      ? rule(
          Math.max(0.3 * em, Math.min(0.75 * base.width, 0.55 * em)),
          0.9 * setting.thickness * em,
          setting.style.color,
        )
      : (spanning(mark, length, em, setting) ?? plainText(accent.text, { ...setting.style, size: em }, setting));
  const bottom = Math.max(base.height, setting.xHeight * em) + (mark === "\u20d7" ? 0.04 : 0.085) * em;
  const lean = (base.slant ?? 0) * (bottom - 0.6 * setting.xHeight * em);
  const x = (base.width - (base.overhang ?? 0) - piece.width) / 2 + lean;
  const width = Math.max(base.width, x + piece.width - 0.03 * em);
  const whole = combine(
    [
      [base, 0, 0],
      [piece, x, -bottom - piece.depth],
    ],
    width,
  );
  return { ...whole, slant: base.slant, overhang: (base.overhang ?? 0) + width - base.width };
}

function stacked(node: MathNode, setting: Setting): Piece {
  const em = emOf(node, setting);
  const nodes = scriptsOf(node);
  const isStretchy = (part: MathNode) => unwrap(part).kind === "mo" && unwrap(part).attributes.stretchy === "true";
  const rigid = nodes.map((part) => (part && !isStretchy(part) ? setting.layOut(part, setting) : undefined));
  const length = Math.max(0.3 * em, ...rigid.map((piece) => piece?.width ?? 0));
  const [base, below, above] = nodes.map((part, index) => {
    if (!part || rigid[index]) return rigid[index];
    const text = lettersOf(unwrap(part).text);
    if (text === "―")
      return shift(rule(length - 0.06 * em, setting.thickness * em, setting.style.color), 0.03 * em, 0, length);
    const size = emOf(part, setting) * (index > 0 && text >= "←" && text <= "↔" ? 0.75 : 1);
    return spanning(text, length, size, setting) ?? setting.layOut(part, setting);
  }) as [Piece, Piece?, Piece?];
  const width = Math.max(base.width, below?.width ?? 0, above?.width ?? 0);
  const parts: Placed[] = [[base, (width - base.width) / 2, 0]];
  if (below) parts.push([below, (width - below.width) / 2, base.depth + 0.13 * em + below.height]);
  if (above) parts.push([above, (width - above.width) / 2, -base.height - 0.11 * em - above.depth]);
  return combine(parts, width);
}
