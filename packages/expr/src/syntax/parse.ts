import type { Span } from "@plotwright/diagnostics";
import { createParser } from "../generated/mathjs-parser.js";
import { cover } from "../problems.ts";
import type { Piece } from "./rewrite.ts";

/** The tree that mathjs found, with its places in the user's text. Names are not yet resolved. */
export interface Syntax {
  readonly kind: "leaf" | "group" | "call" | "operator" | "implicit-product" | "comparison" | "conditional";
  /** The number, the name or the operator signs. */
  readonly pieces: readonly Piece[];
  readonly args: readonly Syntax[];
  readonly span: Span;
}

type MathNode =
  | { type: "ConstantNode" | "SymbolNode" }
  | { type: "ParenthesisNode"; content: MathNode }
  | { type: "FunctionNode"; args: MathNode[] }
  | { type: "OperatorNode"; args: MathNode[]; implicit?: boolean; op: string }
  | { type: "RelationalNode"; params: MathNode[] }
  | { type: "ConditionalNode"; condition: MathNode; trueExpr: MathNode; falseExpr: MathNode };

/** Made on first need. It keeps nothing from one text to the next. */
let parser: ReturnType<typeof createParser> | undefined;

/** mathjs keeps no positions, but a walk of its tree in reading order meets the pieces one by one. */
export function parse(pieces: readonly Piece[]): Syntax {
  // Most texts in a spec are one number or one name.
  if (pieces.length === 1) return { kind: "leaf", pieces, args: [], span: pieces[0].span };
  let cursor = 0;

  function place(node: MathNode): Syntax {
    const first = pieces[cursor];
    const own: Piece[] = [];
    const args: Syntax[] = [];
    let span = first.span;
    const take = () => {
      span = cover(span, pieces[cursor].span);
      return pieces[cursor++];
    };
    let kind: Syntax["kind"] = "leaf";
    let children: MathNode[] = [];
    if (node.type === "FunctionNode") [kind, children] = ["call", node.args];
    else if (node.type === "OperatorNode")
      [kind, children] = [node.implicit ? "implicit-product" : "operator", node.args];
    else if (node.type === "RelationalNode") [kind, children] = ["comparison", node.params];
    else if (node.type === "ConditionalNode")
      [kind, children] = ["conditional", [node.condition, node.trueExpr, node.falseExpr]];
    else if (node.type === "ParenthesisNode" && first.kind === "sign") [kind, children] = ["group", [node.content]];

    const isBracketed = kind === "call" || kind === "group";
    const isPostfix = node.type === "OperatorNode" && node.op === "!";
    if (kind === "leaf" || kind === "call" || (kind === "operator" && children.length === 1 && !isPostfix))
      own.push(take());
    if (isBracketed) take();
    for (const child of children) {
      if (args.length > 0 && kind === "call") take();
      else if (args.length > 0 && kind !== "implicit-product") own.push(take());
      const placed = place(child);
      args.push(placed);
      span = cover(span, placed.span);
    }
    if (isBracketed) take();
    if (isPostfix) own.push(take());
    return { kind, pieces: own, args, span };
  }

  parser ??= createParser();
  return place(parser(pieces.map(standIn).join(" ")) as MathNode);
}

/** mathjs sees only the shape, so none of its own names, keywords or number forms can interfere. */
function standIn({ kind, text }: Piece, index: number, pieces: readonly Piece[]): string {
  if (kind === "sign") return text;
  if (kind === "function" || kind === "builtin" || kind === "foreign") return "f";
  // mathjs binds `2/3 y` as a fraction, which is wrong in `x/2/3 y`.
  if (kind === "number" && !(pieces[index + 1]?.text === "/" && isDivisor(pieces, index))) return "1";
  // In brackets, a value before another bracket is a factor and not a call.
  return "(v)";
}

function isDivisor(pieces: readonly Piece[], index: number): boolean {
  let before = index - 1;
  while (pieces[before]?.text === "-" || pieces[before]?.text === "+") before--;
  return pieces[before]?.text === "/" || pieces[before]?.text === "mod";
}
