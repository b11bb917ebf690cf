// The library takes seconds over a megabyte, so a long spec is watched as it is parsed.
import type { Limits, Problem } from "@plotwright/diagnostics";
import { CST, Lexer, Parser } from "yaml";
import { DEEPEST, tooDeep } from "./nesting.ts";
import { LONG, Tally } from "./tally.ts";

const LEXEMES_BETWEEN_LOOKS = 2000;

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

export function parseTokens(text: string, limits: Limits): Iterable<CST.Token> | { problem: Problem } {
  const parser = new Parser();
  if (text.length < LONG) return parser.parse(text);
  const tokens: CST.Token[] = [];
  const tally = new Tally(limits);

  function excess(): Problem | undefined {
    const open = parser.stack.filter((token) => CST.isCollection(token));
    // A list item that is a lone pair, as in `[a: 1]`, is one more level than it seems, so this errs on the safe side.
    if (open.length > DEEPEST + 1)
      return { ...tooDeep(), span: { start: open[DEEPEST + 1].offset, end: open[DEEPEST + 1].offset + 1 } };
    const path: string[] = [];
    let isItem = false;
    for (const collection of open) {
      // The last item may be no more than a comment.
      const problem = isItem ? undefined : tally.count(path, collection.offset, collection.items.length - 1);
      if (problem) return problem;
      const key = keyOfLast(collection);
      isItem = key === undefined;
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

function keyOfLast({ items }: Collection): string | undefined {
  const key = items.at(-1)?.key;
  return CST.isScalar(key) ? key.source.replace(/^["']|["']$/g, "") : undefined;
}
