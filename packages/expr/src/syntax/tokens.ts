import type { Span } from "@plotwright/diagnostics";
import type { Measure } from "../units/unit.ts";

export interface Token {
  /**
   * A `quoted` token is a name in backticks. Only a dialect has a `word` in quotes, a `date`, and the `foreign` name of a
   * function. A `sign` is anything else, whether allowed or not.
   */
  readonly kind: "number" | "name" | "quoted" | "unit" | "word" | "date" | "foreign" | "sign";
  /** For a sign, its usual spelling; for a quoted name, what is between the backticks. */
  readonly text: string;
  readonly span: Span;
  /** All of a unit, such as `m/s^2`, is one token once it is known to be one. */
  readonly unit?: Measure;
  /** How many follow the name in `f''(x)`. */
  readonly primes?: number;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y;
const NAME =
  /[A-Za-z_µÀ-ÖØ-öø-ʯͰ-\u1FFF\u2100-\u214F\u3040-\uD7FF][\wµÀ-ÖØ-öø-ʯͰ-\u1FFF₀-₉\u2100-\u214F\u3040-\uD7FF]*|∞/y;
const QUOTED = /`[^`]*`/y;
/** After a name or a bracket, an apostrophe is a prime. */
const WORD = /"[^"]*"|(?<![\w)'])'[^']*'/y;
const DATE = /(?<![\w.])\d{4}-\d\d-\d\d(?:(?:T[\d:.]+| \d\d:\d\d[\d:.]*)(?:Z|[+-][01]\d(?::?[0-5]\d)?)?)?(?![\w.])/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const SIGN = /\*\*|&&|[<>=!]=|./suy;
const SPACE = /[\s\u200B]+/y;

const WORD_SIGNS = ["and", "or", "not", "mod"];
const USUAL_SPELLING: Record<string, string> = {
  "**": "^",
  "&&": "and",
  "%": "mod",
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "⋅": "*",
  "∗": "*",
  "÷": "/",
  "∕": "/",
  "≤": "<=",
  "⩽": "<=",
  "≥": ">=",
  "⩾": ">=",
  "≠": "!=",
};

/** Never fails: what is not allowed is refused later, so that faults are met from left to right. */
/** Stops once it has more than `most`. */
export function tokenize(source: string, most = Infinity, hasLiterals = false): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  let text = "";
  const matches = (pattern: RegExp) => {
    pattern.lastIndex = start;
    text = pattern.exec(source)?.[0] ?? "";
    return text !== "";
  };
  const add = (kind: Token["kind"], as: string) =>
    tokens.push({ kind, text: as, span: { start, end: start + text.length } });

  for (; start < source.length && tokens.length <= most; start += text.length) {
    if (matches(SPACE)) continue;
    if (hasLiterals && matches(WORD)) add("word", text.slice(1, -1));
    else if (hasLiterals && matches(DATE)) add("date", text);
    else if (matches(NUMBER)) add("number", text.replace("−", "-"));
    else if (matches(NAME)) add(WORD_SIGNS.includes(text) ? "sign" : "name", text);
    else if (source[start] === "`" && matches(QUOTED)) add("quoted", text.slice(1, -1));
    else if (source[start] > "~" && matches(SUPERSCRIPT)) {
      add("sign", "^");
      add("sign", "(");
      if (text[0] === "⁻") add("sign", "-");
      add("number", [...text.replace(/[⁺⁻]/, "")].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit)).join(""));
      add("sign", ")");
    } else if (matches(SIGN)) add("sign", USUAL_SPELLING[text] ?? text);
  }
  return tokens;
}

export function isSign(token: Token | undefined, ...texts: string[]): boolean {
  return token?.kind === "sign" && texts.includes(token.text);
}

/** Whether no space comes before the token at `index`. */
export function touches(tokens: readonly Token[], index: number): boolean {
  return tokens[index - 1]?.span.end === tokens[index].span.start;
}

export function startsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== "sign" || isSign(token, "(", "√"));
}
