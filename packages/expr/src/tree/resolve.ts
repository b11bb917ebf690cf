import type { Problem, Span } from "@plotwright/diagnostics";
import { cover, error } from "../problems.ts";
import { ambiguityOf, isAngleFraction } from "../syntax/ambiguity.ts";
import type { Syntax } from "../syntax/parse.ts";
import type { Piece } from "../syntax/rewrite.ts";
import { numberNode, operationNode } from "../units/quantity.ts";
import { acrossRowsHint } from "./across-rows.ts";
import { resolveBinder, resolvePrimes } from "./binders.ts";
import { FORMS, isBinder, type Signature, signatureOf } from "./functions.ts";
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
export function resolve(syntax: Syntax, source: string, outer: Names, problems: Problem[]): Node {
  const unknown = new Map<string, [Piece, Names]>();

  function visit(node: Syntax, names: Names): Node {
    const { kind, pieces, span } = node;
    if (isAngleFraction(node, source)) {
      const [divisor, unit] = node.args[1].args;
      const fraction = { ...node, args: [node.args[0], divisor], span: cover(node.args[0].span, divisor.span) };
      return visit({ ...node.args[1], args: [{ ...fraction, kind: "group", args: [fraction] }, unit], span }, names);
    }
    const [piece] = pieces;
    if (piece?.kind === "foreign" || piece?.kind === "word" || piece?.kind === "date") {
      const foreign = { kind: piece.kind === "foreign" ? "call" : piece.kind, text: piece.text } as const;
      // A column is computed once, so it can't depend on the variable of a sum or an integral around it.
      return { kind: "number", value: NaN, foreign, args: node.args.map((arg) => visit(arg, outer)), span };
    }
    const callable = kind === "call" && piece.kind === "function" ? names.callable(piece.text) : undefined;
    if (callable?.kind === "form" && isBinder(callable.name)) {
      const problem = arityProblem(callable, node);
      if (!problem) return resolveBinder(callable.name, node, names, visit, problems);
      problems.push(problem);
      return { kind: "number", value: NaN, args: [], span };
    }
    const args: Node[] = [];
    // The binder of a prime keeps its index from those inside its argument.
    const inner = piece?.primes ? names.bind("") : names;
    for (const child of node.args) args.push(visit(child, inner));
    const ambiguity = ambiguityOf(node, source);
    if (ambiguity) problems.push(ambiguity);
    const placeholder: Node = { kind: "number", value: NaN, args, span };

    const signs = pieces.map((sign) => sign.span);
    if (kind === "group") return args[0];
    if (kind === "conditional") return { kind, args, span, signs };
    if (kind === "implicit-product") {
      const at = { start: node.args[0].span.end, end: node.args[1].span.start };
      return { kind: "operation", name: "multiply", at, args, span };
    }
    const at = piece.span;
    if (piece.kind === "number") return { kind: "number", value: Number(piece.text), args, span };
    if (piece.kind === "unit") return { kind: "number", value: 1, unit: piece.unit, isUnit: true, args, span };
    if (piece.kind === "builtin") return { kind: "operation", name: piece.text as Operation, at, args, span };
    if (kind === "leaf") {
      const value = piece.kind === "quoted" ? names.literal(piece.text) : names.value(piece.text);
      if (value?.kind === "complex") return complexOf(value.parts, span);
      if (value) return value.kind === "defined" ? { ...value, at, args, span } : { ...value, args, span };
      if (!unknown.has(piece.text)) unknown.set(piece.text, [piece, names]);
      return placeholder;
    }
    if (kind === "call") {
      const problem = callable ? arityProblem(callable, node) : unknownFunction(piece, names);
      if (problem && !problems.some(({ message }) => message === problem.message && !callable)) problems.push(problem);
      if (!callable || (problem && callable.kind !== "defined")) return placeholder;
      const call = (of: Node[]) => callOf(callable, of, at, span);
      return piece.primes ? resolvePrimes(piece, args, span, names, call, problems) : call(args);
    }
    if (piece.text === "!") return callOf({ kind: "form", name: "factorial" }, args, at, span);
    if (args.length === 1) return piece.text === "-" ? { kind: "operation", name: "negate", at, args, span } : args[0];
    const name = INFIX[piece.text];
    if (name) return { kind: "operation", name, at, args, span };
    return { kind: "comparison", relations: pieces.map(({ text }) => text as Relation), args, span, signs };
  }

  const root = visit(syntax, outer);
  for (const [piece, names] of unknown.values()) problems.push(unknownValue(piece, names, source, [...unknown.keys()]));
  return root;
}

function callOf(callable: Callable, args: Node[], at: Span, span: Span): Node {
  if (callable.kind === "defined") return { ...callable, at, args, span };
  if (callable.kind === "form") {
    return operationNode("gamma", [operationNode("add", [args[0], numberNode(1, span)], span, at)], span, at);
  }
  const name = callable.name === "ellipticE" && args.length === 2 ? "ellipticEInc" : callable.name;
  const { arity, defaults = [] } = signatureOf(name);
  const rest = defaults.slice(args.length - arity[0]).map((value) => numberNode(value, span));
  return operationNode(name, [...args, ...rest], span, at);
}

function complexOf(parts: number[], span: Span): Node {
  const [re, im] = parts.map((index): Node => ({ kind: "variable", index, args: [], span }));
  return operationNode("add", [re, operationNode("multiply", [{ kind: "imaginary", args: [], span }, im], span)], span);
}

function arityProblem(callable: Callable, { pieces: [{ text }], args, span }: Syntax): Problem | undefined {
  // A malformed key says nothing about the number of parameters.
  if (callable.kind === "defined" && callable.definition.parameters[0] === "") return undefined;
  const { arity, usage = `${text}(x)` } =
    callable.kind === "operation"
      ? signatureOf(callable.name)
      : callable.kind === "form"
        ? (FORMS[callable.name] as Signature)
        : { arity: [callable.definition.parameters.length], usage: callable.definition.key };
  if (callable.kind === "operation" && callable.name === "ellipticE" && args.length === 2) return undefined;
  const [fewest, most = fewest] = arity;
  if (args.length >= fewest && args.length <= most) return undefined;
  const count = most === fewest ? `${most}` : `${fewest} or ${most === Infinity ? "more" : most}`;
  const message = `\`${text}\` takes ${count} argument${most === 1 ? "" : "s"}, but has ${args.length || "none"}.`;
  const hasDecimalComma = args.some((arg, index) => index > 0 && isNumber(arg) && isNumber(args[index - 1]));
  const hint = `Call it as \`${usage}\`.${args.length > most && hasDecimalComma ? " Write decimals with a point." : ""}`;
  const isOfName = callable.kind !== "defined" && args.length === 1 && !isNumber(args[0]);
  const across = isOfName && acrossRowsHint(text);
  return error("argument-count", span, message, across ? `${across} Here it takes more, as in \`${usage}\`.` : hint);
}

function isNumber({ pieces }: Syntax): boolean {
  return pieces[0]?.kind === "number";
}
