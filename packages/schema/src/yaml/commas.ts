import { isScalar, type Scalar } from "yaml";

function isPlain(node: unknown): node is Scalar.Parsed {
  return isScalar(node) && node.type === "PLAIN";
}

function openParentheses(text: string): number {
  return text.split("(").length - text.split(")").length;
}

/**
 * In brackets, YAML cuts `max(x, 1)` into `max(x` and `1)`. Given what it made of the text from some point on, finds
 * the piece that closes the parentheses which the first one leaves open.
 */
export function closingPiece(
  first: unknown,
  pieceAt: (step: number) => unknown,
): { steps: number; end: number } | undefined {
  if (!isPlain(first) || !first.source.includes("(")) return undefined;
  let open = openParentheses(first.source);
  for (let steps = 1; open > 0 && steps <= 32; steps++) {
    const piece = pieceAt(steps);
    if (!isPlain(piece)) return undefined;
    open += openParentheses(piece.source);
    if (open <= 0) return { steps, end: piece.range[1] };
  }
  return undefined;
}
