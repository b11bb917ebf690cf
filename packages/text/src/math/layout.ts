import { colorOf } from "./colors.ts";
import { enclose } from "./enclose.ts";
import { layOutFraction, layOutRoot } from "./fractions.ts";
import { beside, combine, type Piece, rule, shift, space } from "./piece.ts";
import { layOutScripts } from "./scripts.ts";
import { emOf, lengthOf, type Setting } from "./setting.ts";
import { spacesIn } from "./spacing.ts";
import { bracket } from "./stretch.ts";
import { layOutTable } from "./table.ts";
import { layOutToken } from "./tokens.ts";
import { hasScripts, type MathNode } from "./tree.ts";

/** Lays out MathJax's tree with the metrics of the label's own font. */
export function layOut(node: MathNode, outer: Setting): Piece {
  const { mathcolor, mathsize, mathbackground } = node.attributes;
  let setting = outer;
  if (mathcolor || (mathsize && node.kind === "mstyle")) {
    const color = colorOf(mathcolor ?? "") ?? outer.style.color;
    const size = (node.kind === "mstyle" && lengthOf(mathsize, outer.style.size)) || outer.style.size;
    setting = { ...outer, style: { ...outer.style, color, size } };
  }
  const piece = layOutKind(node, setting);
  const background = mathbackground && colorOf(mathbackground);
  if (!background) return piece;
  const fill = rule(
    piece.width,
    piece.height + piece.depth,
    node.kind === "mspace" && mathbackground === "black" ? setting.style.color : background,
  );
  return combine(
    [
      [fill, 0, -piece.height],
      [piece, 0, 0],
    ],
    piece.width,
  );
}

function layOutKind(node: MathNode, setting: Setting): Piece {
  const em = emOf(node, setting);
  const length = (name: string) => lengthOf(node.attributes[name], em) ?? 0;
  if (hasScripts(node)) return layOutScripts(node, setting);
  switch (node.kind) {
    case "mo":
      return length("minsize") > 0 ? bracket(node, 0.97 * length("minsize"), setting) : layOutToken(node, setting);
    case "mi":
    case "mn":
    case "ms":
    case "mtext":
      return layOutToken(node, setting);
    case "mspace":
      return { width: length("width"), height: length("height"), depth: length("depth") };
    case "mfrac":
      return layOutFraction(node, setting);
    case "msqrt":
    case "mroot":
      return layOutRoot(node, setting);
    case "mtable":
      return layOutTable(node, setting);
    case "menclose":
      return enclose(layOutRow(node, setting), (node.attributes.notation ?? "").split(" "), em, setting);
    case "mphantom":
      return { ...layOutRow(node, setting), drawn: undefined, parts: undefined };
    case "mpadded":
      return pad(layOutRow(node, setting), node, em);
    default:
      return layOutRow(node, setting);
  }
}

function layOutRow(node: MathNode, setting: Setting): Piece {
  const { children } = node;
  const em = emOf(node, setting);
  const isBracket = ({ kind, attributes }: MathNode) =>
    node.fenced && kind === "mo" && attributes.stretchy === "true" && !attributes.minsize;
  const pieces = children.map((child) => (isBracket(child) ? undefined : layOut(child, setting)));
  const axis = setting.axis * em;
  const inside = beside(pieces.filter((piece) => piece !== undefined));
  // The text's own brackets serve for anything up to a letter with a script.
  const isTall = inside.height > 0.92 * em || inside.depth > 0.28 * em;
  const reach = 2 * Math.max(inside.height - axis, inside.depth + axis);
  const length = isTall ? Math.max(0.92 * reach, reach - 0.3 * em) : 0;
  const spaces = spacesIn(children);
  return beside(
    children.flatMap((child, index) => {
      const piece = pieces[index] ?? bracket(child, length, setting);
      return spaces[index] > 0 ? [space(spaces[index] * emOf(child, setting)), piece] : [piece];
    }),
  );
}

function pad(body: Piece, { attributes }: MathNode, em: number): Piece {
  const resized = (name: "width" | "height" | "depth") => {
    const length = lengthOf(attributes[name], em, body);
    return length === undefined ? body[name] : length + (/^[-+]/.test(attributes[name] ?? "") ? body[name] : 0);
  };
  const moved = shift(body, lengthOf(attributes.lspace, em, body) ?? 0, -(lengthOf(attributes.voffset, em, body) ?? 0));
  return { parts: moved.parts, width: resized("width"), height: resized("height"), depth: resized("depth") };
}
