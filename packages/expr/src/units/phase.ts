import type { Problem, Span } from "@plotwright/diagnostics";
import { textAt, warning } from "../problems.ts";
import type { Node } from "../tree/node.ts";

/** Under `angles: degrees`, the warning for an `exp(i * theta)` that nothing converts to radians. */
export function phaseInDegrees(root: Node, source: string): Problem | undefined {
  const seen = new Set<Node>();
  // A complex variable has an `i` of its own, which is no sign of an angle.
  const isWrittenI = (node: Node, isOwn: boolean) =>
    node.kind === "imaginary" && (!isOwn || textAt(source, node.span) !== "z");

  function find(node: Node, call?: Span): Span | undefined {
    if (seen.has(node)) return undefined;
    seen.add(node);
    const exponent = exponentOf(node);
    if (exponent && holds(exponent, (part) => isWrittenI(part, !call)) && !holds(exponent, converts)) {
      return call ?? node.span;
    }
    for (const arg of node.args) {
      const found = find(arg, call);
      if (found) return found;
    }
    const body = bodyOf(node);
    return body && find(body, call ?? node.span);
  }

  const span = find(root);
  const message = "A complex exponential takes radians, even under `angles: degrees`.";
  const hint = "For an angle in degrees, write `exp(i * theta / (1 rad))`. For a number of turns, `exp(2*pi*i * t)`.";
  return span && warning("ambiguous-angle", span, message, hint);
}

const bodyOf = (node: Node) => (node.kind === "defined" ? node.definition.checked?.root : undefined);

function exponentOf(node: Node): Node | undefined {
  if (node.kind !== "operation") return undefined;
  const [first, second] = node.args;
  if (node.name === "exp") return first;
  return node.name === "pow" && first.kind === "number" && first.value === Math.E ? second : undefined;
}

/** A π, or a division by an angle, shows that the writer thought of radians. */
function converts(node: Node): boolean {
  if (node.kind === "number") return node.value === Math.PI || node.value === 2 * Math.PI;
  const isAngle = (part: Node) => part.kind === "number" && !!part.unit?.isAngle;
  return node.kind === "operation" && node.name === "divide" && holds(node.args[1], isAngle);
}

function holds(root: Node, test: (node: Node) => boolean): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (test(node)) return true;
    for (const part of [...node.args, bodyOf(node)]) if (part) nodes.add(part);
  }
  return false;
}
