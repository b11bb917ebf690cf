import type { Span } from "@plotwright/diagnostics";
import { cover, Refusal, textAt } from "../problems.ts";
import { isSign, type Token } from "./tokens.ts";

const UNSUPPORTED: [signs: string, message: string, hint: string][] = [
  [".", "An expression cannot read a property.", "Put a column name that has a dot in backticks. Multiply with `*`."],
  [
    "[]",
    "An expression cannot hold a list, a matrix or an index.",
    "Group with `(` and `)`. Put a column name that has brackets in backticks.",
  ],
  ["{}", "An expression cannot hold braces.", "Group with `(` and `)`, as in `e^(2 x)`."],
  ['"“”‘’', "An expression cannot hold text in quotes.", "Put a column name in backticks."],
  [
    "'′",
    "An expression cannot hold text in quotes, and a prime belongs in a call.",
    "Put a column name in backticks. Write a derivative as `f'(x)`.",
  ],
  ["#", "An expression cannot hold a comment.", "Remove it, or move it outside the expression's quotes."],
  [";", "An expression cannot hold several statements.", "Separate arguments with `,`. Name the steps under `define`."],
  [":", "An expression cannot hold a range.", "A `:` belongs in a conditional, as in `x < 0 ? 0 : x`."],
  ["&", "A single `&` is not an operator.", "Write `and`."],
  ["!", "Double factorials are not supported.", "Write it with `product`, or write `(x!)!` if that is meant."],
  [
    "\\$",
    "An expression is not written in TeX.",
    "Write `sin(x)/2` for `\\frac{\\sin x}{2}`, and a column by its name.",
  ],
];

/** What other languages put before their functions and constants. */
const MODULE = /^(?:(?:np|numpy|jnp|torch|c?math|Math|mp|mpmath|sp|scipy|sympy|special)\.)+(?=[A-Za-z])/;

/** Explains a sign that has no place where it stands. */
export function misplaced(source: string, tokens: readonly Token[], index: number): Refusal {
  const { text, span } = tokens[index];
  const typed = textAt(source, span);
  if (text === "=") {
    const isHead = /^\s*[^\s()]+(\([^()]*\))?\s*$/.test(source.slice(0, span.start));
    const rest = source.slice(span.end).trim();
    const hint =
      isHead && /^[^<>=?]+$/.test(rest)
        ? `Write only the right side, \`${rest}\`. To compare, write \`==\`.`
        : "To compare, write `==`, `<=` or `>=`. Give names to values under `define`.";
    return new Refusal("assignment", span, "An expression cannot assign with `=`.", hint);
  }
  if (text === "`") {
    return new Refusal("unbalanced-bracket", span, "This backtick is never closed.", "End the name with another.");
  }
  if (text === ",") {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const hint =
      before?.kind === "number" && after?.kind === "number"
        ? `Write decimals with a point, \`${before.text}.${after.text}\`, and thousands with no separator.`
        : "Give one expression here, or several as a list.";
    return new Refusal("unexpected-comma", span, "A comma can only separate the arguments of a function.", hint);
  }
  const start = tokens[index - 1]?.span.start;
  const prefix = text === "." && start !== undefined && MODULE.exec(source.slice(start))?.[0];
  if (prefix) {
    const message = "Functions and constants are not named by a module.";
    const hint = `Drop the prefix \`${prefix}\`, as in \`sin(x)\` or \`pi\`.`;
    return new Refusal("unsupported-syntax", { start, end: start + prefix.length }, message, hint);
  }
  const known = UNSUPPORTED.find(([signs]) => signs.includes(text));
  if (known) return new Refusal("unsupported-syntax", span, known[1], known[2]);
  const code = (typed.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const shown = /^[!-~¡-\u2027\u2030-\u205E\u2070-\uD7FF]+$/.test(typed) ? `\`${typed}\`` : `The character U+${code}`;
  const hint = "Remove it. If it is part of a column name, put the name in backticks.";
  return new Refusal("unsupported-syntax", span, `${shown} has no meaning here.`, hint);
}

export function missingOperand(source: string, { span }: Token, side: "before" | "after"): Refusal {
  const typed = textAt(source, span);
  const hints: Record<string, string> = {
    "%": "`%` gives a remainder, as in `x % 2`. For a percentage, divide by 100.",
    "|": "Where bars are nested, write `abs(...)`. For “either”, write `or`.",
  };
  const hint = hints[typed] ?? `Add the value, or remove \`${typed}\`.`;
  return new Refusal("missing-operand", span, `A value is missing ${side} \`${typed}\`.`, hint);
}

export function missingOperator(source: string, span: Span): Refusal {
  const typed = textAt(source, span);
  const hint = `To multiply, write \`* ${typed}\`; for a power, \`^${typed}\`. A number has one point and no spaces.`;
  return new Refusal("missing-operator", span, `An operator is missing before \`${typed}\`.`, hint);
}

/** For `sin x` and `sin^2 x`. `rest` is what follows the name and its power. */
export function missingBrackets(source: string, head: Span, name: Token, rest: readonly Token[]): Refusal {
  const end = rest.findIndex((token) => token.kind === "sign");
  const operand = end < 0 ? rest : rest.slice(0, end);
  const argument = operand.length > 0 ? textAt(source, cover(operand[0].span, operand[operand.length - 1].span)) : "x";
  const hint = `Write \`${textAt(source, head)}(${argument})\`${isSign(rest[0], "[", "{") ? ", with round brackets" : ""}.`;
  return new Refusal(
    "missing-brackets",
    name.span,
    `The function \`${name.text}\` needs its argument in brackets.`,
    hint,
  );
}

export function negativeFunctionPower(source: string, head: Span, name: string, inverse?: string): Refusal {
  const forInverse = inverse
    ? `Write \`${inverse}(x)\` for the inverse`
    : "Define the inverse as a function of its own";
  return new Refusal(
    "ambiguous-inverse",
    head,
    `\`${textAt(source, head)}\` could mean an inverse function or a reciprocal.`,
    `${forInverse}, or write \`1/${name}(x)\` for the reciprocal.`,
  );
}

export function tooComplex(span: Span, fault: string): Refusal {
  return new Refusal(
    "expression-too-large",
    span,
    `This expression ${fault}.`,
    "That limit is fixed. Name its parts under `define`.",
  );
}
