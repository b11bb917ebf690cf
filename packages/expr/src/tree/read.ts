import type { Problem } from "@plotwright/diagnostics";
import { Refusal, warning } from "../problems.ts";
import { parse } from "../syntax/parse.ts";
import { tooComplex } from "../syntax/refusals.ts";
import { rewrite } from "../syntax/rewrite.ts";
import { spellOut, splitAtGreek } from "../syntax/spelling.ts";
import { isSign, type Token, tokenize } from "../syntax/tokens.ts";
import { markUnits } from "../units/mark.ts";
import { powerAt } from "../units/notation.ts";
import { joinPrimes, namesByToken } from "./binders.ts";
import { bracketAt, markForeign } from "./dialect.ts";
import { parseEquation } from "./equation.ts";
import { findFunction } from "./functions.ts";
import type { Names } from "./names.ts";
import type { Node } from "./node.ts";
import { resolve } from "./resolve.ts";
import { blameUnquoted } from "./unknown.ts";

/** Keeps every recursive walk well inside the call stack. */
const MAX_TOKENS = 2000;
const CODE_WORDS = ["import", "require", "eval", "evaluate", "createUnit"];

/** Text to a tree. Where there are errors, the tree is absent or has placeholders, and must not be evaluated. */
export function read(source: string, names: Names, isEquation = false): { root?: Node; problems: Problem[] } {
  const problems: Problem[] = [];
  const whole = { start: 0, end: source.length };
  try {
    const { dialect } = names;
    const written = tokenize(source, MAX_TOKENS, dialect !== undefined);
    if (written.length === 0) {
      throw new Refusal("empty-expression", whole, "The expression is empty.", "Write a number or a formula.");
    }
    if (written.length > MAX_TOKENS) throw tooComplex(whole, `has more than ${MAX_TOKENS} parts`);
    const namesAt = namesByToken(written, names);
    const claimed = dialect ? markForeign(written, source, names, dialect) : written;
    const tokens = markUnits(joinPrimes(claimed, names), source, namesAt, problems).flatMap((token) =>
      splitGreekProduct(token, namesAt(token)),
    );
    if (tokens.length > MAX_TOKENS) throw tooComplex(whole, `has more than ${MAX_TOKENS} parts`);
    const parseSide = (side: readonly Token[]) =>
      parse(
        rewrite(side, {
          source,
          problems,
          isFunction: (all, index) => isFunction(all, index, namesAt(all[index]), problems),
          inverseOf: (name) => findFunction(`a${name}`),
        }),
      );
    const syntax = isEquation ? parseEquation(tokens, source, parseSide) : parseSide(tokens);
    const root = resolve(syntax, source, names, problems);
    problems.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
    return { root, problems: blameUnquoted(problems, source, names.variables) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { problems: blameUnquoted([thrown.problem], source, names.variables) };
    throw thrown;
  }
}

/** `ωt` is a product, unless it is a name itself or its Greek letters mean nothing alone. */
function splitGreekProduct(token: Token, names: Names): Token[] {
  if (token.kind !== "name") return [token];
  const parts = splitAtGreek(token.text);
  if (parts.length === 1 || names.has(token.text)) return [token];
  if (!parts.every((part) => names.has(part) || /^[a-z]+$/i.test(part))) return [token];
  let end = token.span.start;
  return parts.map((text) => {
    end += text.length;
    return { kind: "name", text, span: { start: end - text.length, end } };
  });
}

function isFunction(tokens: readonly Token[], index: number, names: Names, problems: Problem[]): boolean {
  const { text, span, primes } = tokens[index];
  if (primes) return true;
  const isValue = names.value(text) !== undefined;
  const hasBracket = isSign(tokens[index + 1], "(");
  if (isValue && !hasBracket) return false;
  const callable = names.callable(text);
  if (!isValue && !callable && CODE_WORDS.includes(text)) {
    const hint = "An expression only calculates. Add constants and functions under `define`.";
    throw new Refusal("unsupported-syntax", span, `An expression cannot use \`${text}\`.`, hint);
  }
  // Without a bracket, a Greek letter is far more often a constant that was never defined.
  const isLetter = callable?.kind === "operation" && /^(gamma|beta|zeta)$/i.test(spellOut(text));
  if (isLetter && !hasBracket && !isSign(tokens[index + 1 + powerAt(tokens, index + 1).length], "(")) return false;
  if (!isValue) return hasBracket || callable !== undefined;
  if (!callable) return false;

  // The name is both a value and a function, as with a column called `max`.
  if (callable.kind === "defined" || bracketAt(tokens, index + 1).argumentCount > 1) return true;
  const message = `\`${text}\` is a value here, so this is read as \`${text}*(...)\`, not as the built-in function.`;
  problems.push(warning("shadowed-function", span, message, "Write the `*`, or rename the value to use the function."));
  return false;
}
