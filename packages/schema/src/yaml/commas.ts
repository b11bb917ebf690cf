import type { ScalarNode } from "../tree.ts";
import type { RawNode } from "./raw.ts";

function isPlain(node: RawNode | undefined): node is ScalarNode {
  return node?.kind === "scalar" && node.style === "plain";
}

function openParentheses(text: string): number {
  return text.split("(").length - text.split(")").length;
}

/**
 * In brackets, YAML cuts `max(x, 1)` into `max(x` and `1)`. Given what it made of the text from some point on, finds
 * the piece that closes the parentheses which the first one leaves open.
 */
export function closingPiece(
  first: RawNode,
  pieceAt: (step: number) => RawNode | undefined,
): { steps: number; end: number } | undefined {
  if (!isPlain(first) || !first.written.includes("(")) return undefined;
  let open = openParentheses(first.written);
  for (let steps = 1; open > 0 && steps <= 32; steps++) {
    const piece = pieceAt(steps);
    if (!isPlain(piece)) return undefined;
    open += openParentheses(piece.written);
    if (open <= 0) return { steps, end: piece.end };
  }
  return undefined;
}
