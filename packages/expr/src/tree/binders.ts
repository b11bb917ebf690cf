import type { Problem, Span } from "@plotwright/diagnostics";
import { error } from "../problems.ts";
import type { Syntax } from "../syntax/parse.ts";
import type { Piece } from "../syntax/rewrite.ts";
import { isSign, type Token } from "../syntax/tokens.ts";
import { FORMS, isBinder } from "./functions.ts";
import type { Names } from "./names.ts";
import type { Binder, Node } from "./node.ts";

/** The work of a derivative grows quickly with its order. */
const MAX_ORDER = 4;

/**
 * The names in force at each token. A binder names its variable after its body, but the body cannot be read without
 * it: in `integral(2 t, t, 0, 1)`, `t` is no tonne.
 */
export function namesByToken(tokens: readonly Token[], names: Names): (token: Token) => Names {
  const bodies: { start: number; end: number; name: string }[] = [];
  tokens.forEach((token, index) => {
    if (token.kind !== "name" || !isBinder(token.text) || !isSign(tokens[index + 1], "(")) return;
    if (names.callable(token.text)?.kind === "defined") return;
    for (let at = index + 2, depth = 1; at < tokens.length && depth > 0; at++) {
      if (isSign(tokens[at], "(")) depth++;
      else if (isSign(tokens[at], ")")) depth--;
      else if (depth === 1 && isSign(tokens[at], ",")) {
        const bound = tokens[at + 1];
        if (bound?.kind === "name") bodies.push({ start: token.span.end, end: bound.span.end, name: bound.text });
        return;
      }
    }
  });
  return ({ span }) =>
    bodies.reduce(
      (inner, { start, end, name }) => (start <= span.start && span.end <= end ? inner.bind(name) : inner),
      names,
    );
}

/** Makes one token of `f'` and `f''` where a call follows. */
export function joinPrimes(tokens: readonly Token[], names: Names): Token[] {
  const joined: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    let [end, primes] = [index + 1, 0];
    for (; isSign(tokens[end], "'", "′", "’", "″"); end++) primes += tokens[end].text === "″" ? 2 : 1;
    if (primes > 0 && token.kind === "name" && isSign(tokens[end], "(") && names.callable(token.text)) {
      joined.push({ ...token, primes, span: { start: token.span.start, end: tokens[end - 1].span.end } });
      index = end - 1;
    } else joined.push(token);
  }
  return joined;
}

export function resolveBinder(
  name: Binder,
  { pieces: [{ span: at }], args: [body, variable, ...rest], span }: Syntax,
  names: Names,
  visit: (node: Syntax, names: Names) => Node,
  problems: Problem[],
): Node {
  const fail = (where: Span, message: string, hint: string): Node => {
    problems.push(error("invalid-binder", where, message, hint));
    return { kind: "number", value: NaN, args: [], span };
  };
  const [piece] = variable.pieces;
  const isName =
    variable.kind === "leaf" && (piece.kind === "name" || (piece.kind === "quoted" && name === "derivative"));
  if (!isName) {
    const message = `The second argument of \`${name}\` must be the name of its variable.`;
    return fail(variable.span, message, `Call it as \`${FORMS[name].usage}\`.`);
  }
  const index = names.count;
  if (name !== "derivative") {
    const args = [visit(body, names.bind(piece.text)), ...rest.map((limit) => visit(limit, names.bind("")))];
    return { kind: "binder", name, index, at, args, span };
  }

  const value = piece.kind === "quoted" ? names.literal(piece.text) : names.value(piece.text);
  if (value?.kind !== "variable" && value?.kind !== "complex") {
    const hint = "Name a variable or a parameter. For the slope at a point, define `f(x)` and write `f'(2)`.";
    return fail(variable.span, `\`${piece.text}\` is not a variable here, so nothing varies with it.`, hint);
  }
  const order = rest.length === 0 ? 1 : rest[0].pieces[0]?.kind === "number" ? Number(rest[0].pieces[0].text) : NaN;
  if (!Number.isInteger(order) || order < 1 || order > MAX_ORDER) {
    const message = `The order of a derivative must be a whole number from 1 to ${MAX_ORDER}, written out.`;
    return fail(rest[0].span, message, `Call it as \`derivative(f(${piece.text}), ${piece.text}, 2)\`.`);
  }
  let inner = names.bind(piece.text, value.kind === "variable" ? value.index : undefined);
  while (inner.count < index + order) inner = inner.bind(piece.text, inner.count - 1);
  return derivativeOf(visit(body, inner), visit(variable, names), index, order, at, span);
}

/** `f'(a)` is the derivative of `f(t)` by `t`, at `a`. */
export function resolvePrimes(
  { primes = 1, span: at, text }: Piece,
  args: Node[],
  span: Span,
  names: Names,
  call: (args: Node[]) => Node,
  problems: Problem[],
): Node {
  if (args.length !== 1 || primes > MAX_ORDER) {
    const message = `Only a function of one argument takes primes, and at most ${MAX_ORDER}.`;
    problems.push(error("invalid-binder", at, message, `Say what varies, as in \`derivative(${text}(x, a), x)\`.`));
    return call(args);
  }
  const body = call([{ kind: "variable", index: names.count + primes - 1, args: [], span }]);
  return derivativeOf(body, args[0], names.count, primes, at, span);
}

/** Nests one binder for each order. The body uses the innermost variable. */
function derivativeOf(body: Node, point: Node, first: number, order: number, at: Span, span: Span): Node {
  let node = body;
  for (let index = first + order - 1; index >= first; index--) {
    const where: Node = index === first ? point : { kind: "variable", index: index - 1, args: [], span };
    node = { kind: "binder", name: "derivative", index, at, args: [node, where], span };
  }
  return node;
}
