import { type Embed, isSpecLink } from "@plotwright/build/markdown";
import type { StateCore, Token } from "markdown-it";
import { origin } from "./page.ts";

export const TOKEN = "plotwright";

/** The `meta` of a figure's token. */
export interface Figure {
  readonly embed: Embed;
}

/** Gives figures a token type of their own, out of reach of the host's rules for code and images. */
export function markFigures(state: StateCore): void {
  const { tokens, env, md } = state;
  const lines = state.src.split("\n");
  const mark = (token: Token, embed: Embed, block: boolean) =>
    Object.assign(token, { type: TOKEN, meta: { embed }, block });

  // A table cell has no lines of its own, so it goes on from the cell before it.
  let range = [0, lines.length];
  let searched = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.map) [range, searched] = [token.map, 0];
    const info = token.type === "fence" ? /^plot(?:\s+(.*))?$/.exec(token.info.trim()) : null;
    if (info) {
      const { file, shift } = origin(lines, range, env);
      const column = Math.max(0, lines[range[0]].indexOf(token.markup)) + 1;
      const line = range[0] + shift + 2;
      mark(token, { file, text: token.content, line, column, info: md.utils.unescapeAll(info[1] ?? "") }, true);
    }

    for (const image of token.children ?? []) {
      const link = image.type === "image" ? String(image.attrGet("src") ?? "") : "";
      if (!isSpecLink(link)) continue;
      const text = lines.slice(range[0], range[1]).join("\n");
      const offset = Math.max(0, text.indexOf(`![${image.content.split("\n")[0]}`, searched));
      searched = offset + 1;
      const before = text.slice(0, offset).split("\n");
      const { file, shift } = origin(lines, range, env);
      const place = { file, line: range[0] + shift + before.length, column: [...(before.at(-1) ?? "")].length + 1 };
      const title = image.attrGet("title") ?? undefined;
      const isAlone = token.children?.length === 1 && tokens[index - 1]?.type === "paragraph_open";
      mark(image, { ...place, link, alt: plainText(image), title }, isAlone);
      if (isAlone) tokens[index - 1].hidden = tokens[index + 1].hidden = true;
    }
  }
}

function plainText({ type, children, content }: Token): string {
  if (type.endsWith("break")) return " ";
  return children ? children.map(plainText).join("") : content;
}
