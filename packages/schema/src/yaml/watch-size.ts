// Parsing a megabyte of YAML takes seconds, so a long spec is watched as it is parsed, and given up as soon as it is
// sure to be refused. The exact counts are made later, for specs of any length.
import type { Limits, Problem } from "@plotwright/diagnostics";
import { pastLimit } from "@plotwright/diagnostics/internal";
import { CST, Lexer, Parser } from "yaml";
import { DEEPEST, tooDeep } from "./nesting.ts";

/** In characters. A shorter text is parsed in no time. */
const LONG = 50_000;
const LEXEMES_BETWEEN_LOOKS = 2000;

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

/** The limit on the collection at a path of keys, what it holds, and the cure. */
const COUNTED: readonly [RegExp, keyof Limits, string, string][] = [
  [/^((panels|insets)\.)*layers$/, "layers", "layers", "Draw many series from one layer, with `by` or `for`"],
  [/^((panels|insets)\.)*(panels|insets)$/, "panels", "panels", "Split the figure"],
  [/^define$/, "definitions", "definitions", "Put tables of values under `data`"],
  [/^((panels|insets)\.)*layers\.for\.[^.]+$/, "series", "members of a family", "List fewer values"],
  [/^(?!data\.)(?!.*\.data\.).*\.ticks(\.values|\.minor)?$/, "ticks", "ticks", "Give fewer"],
];

export function parseTokens(text: string, limits: Limits): Iterable<CST.Token> | { problem: Problem } {
  const parser = new Parser();
  if (text.length < LONG) return parser.parse(text);
  const tokens: CST.Token[] = [];
  const seen = new Map<Collection, number>();
  const totals = { layers: 0, panels: 0 };

  function excess(): Problem | undefined {
    const open = parser.stack.filter((token) => CST.isCollection(token));
    // A list item that is a lone pair, as in `[a: 1]`, is one more level than it seems, so this errs on the safe side.
    if (open.length > DEEPEST + 1) return { ...tooDeep(), span: spanAt(open[DEEPEST + 1].offset) };
    const path: string[] = [];
    for (const collection of open) {
      const [, name, things, cure = ""] = COUNTED.find(([pattern]) => pattern.test(path.join("."))) ?? [];
      // The last item may be no more than a comment.
      let count = collection.items.length - 1;
      if (name === "layers" || name === "panels") {
        totals[name] += count - (seen.get(collection) ?? 0);
        seen.set(collection, count);
        count = totals[name];
      }
      if (name && count > limits[name]) {
        const problem = pastLimit(name, limits[name], `There are more than ${limits[name]} ${things}`, cure);
        return { ...problem, span: spanAt(collection.offset) };
      }
      const key = keyOfLast(collection);
      if (key !== undefined) path.push(key);
    }
    return undefined;
  }

  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    const problem = ++count % LEXEMES_BETWEEN_LOOKS === 0 && excess();
    if (problem) return { problem };
  }
  return [...tokens, ...parser.end()];
}

const spanAt = (start: number) => ({ start, end: start + 1 });

function keyOfLast({ items }: Collection): string | undefined {
  const key = items.at(-1)?.key;
  return CST.isScalar(key) ? key.source.replace(/^["']|["']$/g, "") : undefined;
}
