import type { MarkdownRenderer } from "vitepress";
import { fragmentFor } from "../playground/share.ts";

const WHOLE_SPEC = /^(layers|panels):|^ {0,2}\{?"(layers|panels)":/m;

/** GitHub's rule, so that one link to a heading works there and here. */
export function slugify(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Gives each whole spec a link to the playground and, in the manual, a `plot` fence that draws it. */
export function showExamples(md: MarkdownRenderer, base: string): void {
  md.core.ruler.after("block", "examples", (state) => {
    const html = (content: string) => Object.assign(new state.Token("html_block", "", 0), { content });
    const isManual = state.env.relativePath?.startsWith("docs/");
    state.tokens = state.tokens.flatMap((token) => {
      const language = token.type === "fence" ? token.info.trim() : "";
      if (!(language === "yaml" || (language === "json" && !isManual)) || !WHOLE_SPEC.test(token.content)) return token;
      const { content, map, markup, level } = token;
      const figure = Object.assign(new state.Token("fence", "code", 0), { info: "plot", content, map, markup, level });
      const link = `<a class="try" href="${base}playground.html${fragmentFor(content)}">Open in the playground</a>`;
      return [html('<div class="example">\n'), token, ...(isManual ? [figure] : []), html(`${link}</div>\n`)];
    });
  });
}

/** Keeps Vue from reading `{{ }}` in prose and inline code. */
export function keepBraces(md: MarkdownRenderer): void {
  for (const name of ["text", "code_inline"]) {
    const render = md.renderer.rules[name];
    if (!render) continue;
    md.renderer.rules[name] = (...parts) => {
      const html = render(...parts);
      return html.includes("{{") ? `<span v-pre>${html}</span>` : html;
    };
  }
}

/** A page for the search index, which has no use for figures or highlighting. */
export const wordsOnly = (text: string) => text.replace(/^(`{3,})\w+$/gm, "$1").replace(/^!\[\]\(.*\)$/gm, "");
