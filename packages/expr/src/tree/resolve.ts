import type { Problem } from "@plotwright/diagnostics";
import { error } from "../problems.ts";
import { ambiguityOf } from "../syntax/ambiguity.ts";
import type { Syntax } from "../syntax/parse.ts";
import type { Piece } from "../syntax/rewrite.ts";
import { signatureOf } from "./functions.ts";
import type { Callable, Names } from "./names.ts";
import type { Node, Operation, Relation } from "./node.ts";
import { unknownFunction, unknownValue } from "./unknown.ts";

const INFIX: Record<string, Operation | undefined> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "^": "pow",
  mod: "mod",
  and: "and",
  or: "or",
};

/** Gives each name its meaning. It carries on past a fault, so that all of them are reported. */
export function resolve(syntax: Syntax, source: string, names: Names, problems: Problem[]): Node {
  const unknown = new Map<string, Piece>();

  function visit(node: Syntax): Node {
    const { kind, pieces, span } = node;
    const [piece] = pieces;
    const args: Node[] = [];
    for (const child of node.args) args.push(visit(child));
    const ambiguity = ambiguityOf(node, source);
    if (ambiguity) problems.push(ambiguity);
    const placeholder: Node = { kind: "number", value: NaN, args, span };

    if (kind === "group") return args[0];
    if (kind === "conditional") return { kind, args, span };
    if (kind === "implicit-product") {
      const at = { start: node.args[0].span.end, end: node.args[1].span.start };
      return { kind: "operation", name: "multiply", at, args, span };
    }
    const at = piece.span;
    if (piece.kind === "number") return { kind: "number", value: Number(piece.text), args, span };
    if (piece.kind === "builtin") return { kind: "operation", name: piece.text as Operation, at, args, span };
    if (kind === "leaf") {
      const value = piece.kind === "quoted" ? names.literal(piece.text) : names.value(piece.text);
      if (value) return value.kind === "defined" ? { ...value, at, args, span } : { ...value, args, span };
      if (!unknown.has(piece.text)) unknown.set(piece.text, piece);
      return placeholder;
    }
    if (kind === "call") {
      const callable = names.callable(piece.text);
      const problem = callable ? arityProblem(callable, node) : unknownFunction(piece, names);
      if (problem && !problems.some(({ message }) => message === problem.message && !callable)) problems.push(problem);
      return callable ? { ...callable, at, args, span } : placeholder;
    }
    if (args.length === 1) return piece.text === "-" ? { kind: "operation", name: "negate", at, args, span } : args[0];
    const name = INFIX[piece.text];
    if (name) return { kind: "operation", name, at, args, span };
    return { kind: "comparison", relations: pieces.map(({ text }) => text as Relation), args, span };
  }

  const root = visit(syntax);
  for (const piece of unknown.values()) problems.push(unknownValue(piece, names, source, [...unknown.keys()]));
  return root;
}

function arityProblem(callable: Callable, { pieces: [{ text }], args, span }: Syntax): Problem | undefined {
  // A malformed key says nothing about the number of parameters.
  if (callable.kind === "defined" && callable.definition.parameters[0] === "") return undefined;
  const { arity, usage = `${text}(x)` } =
    callable.kind === "operation"
      ? signatureOf(callable.name)
      : { arity: [callable.definition.parameters.length], usage: callable.definition.key };
  const [fewest, most = fewest] = arity;
  if (args.length >= fewest && args.length <= most) return undefined;
  const count = most === fewest ? `${most}` : `${fewest} or ${most === Infinity ? "more" : most}`;
  const message = `\`${text}\` takes ${count} argument${most === 1 ? "" : "s"}, but has ${args.length || "none"}.`;
  const hasDecimalComma = args.some((arg, index) => index > 0 && isNumber(arg) && isNumber(args[index - 1]));
  const hint = `Call it as \`${usage}\`.${args.length > most && hasDecimalComma ? " Write decimals with a point." : ""}`;
  return error("argument-count", span, message, hint);
}

function isNumber({ pieces }: Syntax): boolean {
  return pieces[0]?.kind === "number";
}
