import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "@mdx-js/mdx";
import plotwright from "@plotwright/remark";
import { createElement } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { VFile } from "vfile";
import { afterEach, expect, test, vi } from "vitest";
import { fence, HOSTILE, project, SINE, WARNED, WRONG } from "../../markdown-it/test/support.ts";

afterEach(() => vi.restoreAllMocks());

function page(text, files = {}, name = "page.md") {
  const path = join(project({ [name]: text, ...files }), name);
  return new VFile({ path, value: text.replace(/^---\n[\s\S]*?---\n/, "") });
}
const run = (file, options = {}) =>
  unified().use(remarkParse).use(plotwright, options).use(remarkRehype).use(rehypeStringify).process(file);

test("fences and images become figures, with no raw HTML", async () => {
  const text = `${fence(SINE, 'caption="a < b"')}\n![Alone][a]\n\nSee ![In](a.plot.yaml) ![b](b.png)\n\n[a]: a.plot.yaml "C"`;
  const html = String(await run(page(text, { "a.plot.yaml": SINE })));
  expect(html.replace(/<svg aria-label="(\w+).*?<\/svg>/gs, "[$1]").split("\n")).toEqual([
    '<figure class="plotwright">[Line]<figcaption>a &#x3C; b</figcaption></figure>',
    '<figure class="plotwright">[Alone]<figcaption>C</figcaption></figure>',
    '<p>See <span class="plotwright-inline">[In]</span> <img src="b.png" alt="b"></p>',
  ]);
});

test("hashed files are written and linked", async () => {
  const outDir = join(project({}), "out");
  const html = String(await run(page(fence(SINE)), { outDir, urlPrefix: "/plots/", dark: true }));
  const names = [...html.matchAll(/src="\/plots\/(.*?)"/g)].map(([, name]) => name);
  expect(new Set(names).size).toBe(2);
  for (const name of names) expect(readFileSync(join(outDir, name), "utf8")).toContain('width="432pt"');
});

test("every error is a message at its line, past front matter that the host took off", async () => {
  const file = page(`---\na: 1\n---\n\n${fence(WRONG)}\n![a](a.plot.yaml)\n`, { "a.plot.yaml": WRONG });
  const error = await run(file).catch((thrown) => thrown);
  expect(error).toMatchObject({ line: 6, column: 30, fatal: true });
  expect(error.message).toMatch(/page\.md:6:30: error.*hint.*a\.plot\.yaml:1:30: error/s);
  expect(file.messages).toMatchObject([
    { line: 6, column: 30, fatal: true, source: "plotwright", note: expect.stringContaining("sin") },
    { line: 9, column: 1, reason: expect.stringContaining("a.plot.yaml:1:30") },
  ]);
});

test("a warning is a message, is printed unless quiet, and fails a strict build", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect((await run(page(fence(WARNED)))).messages).toMatchObject([{ fatal: false }]);
  await run(page(fence(WARNED)), { quiet: true });
  expect(warn).toHaveBeenCalledOnce();
  await expect(run(page(fence(WARNED)), { strict: true })).rejects.toMatchObject({ fatal: true });
});

test("MDX compiles and React renders it, with labels as text", async () => {
  const complaints = vi.spyOn(console, "error");
  const text = `<section>\n${fence(`title: '${HOSTILE}'\n${SINE}`, `caption="${HOSTILE}"`)}</section>\n\n{1 + 1}`;
  const remarkPlugins = [[plotwright, { dark: true }]];
  const { default: Page } = await evaluate(page(text, {}, "page.mdx"), { ...runtime, remarkPlugins });
  const html = renderToStaticMarkup(createElement(Page));
  expect(html).toContain("<figcaption>&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt; {{ x }}</figcaption>");
  expect(html).toContain('style="display:var(--plotwright-dark,none)"');
  expect(html.match(/viewBox="0 0 432 288"/g)).toHaveLength(2);
  expect(html).not.toContain("<img");
  const used = [...html.matchAll(/xlink:href="#(.*?)"/g)];
  expect(used.length).toBeGreaterThan(20);
  for (const [, id] of used) expect(html).toContain(` id="${id}"`);
  expect(complaints).not.toHaveBeenCalled();
});

test("a fence and a link each choose a figure, from the files of a pattern", async () => {
  const spec = 'data: "d{n}.csv"\noutput: {each: n}\ntitle: Run {n}\nlayers: [{type: points, x: a, y: b}]\n';
  const files = { "a.plot.yaml": spec, "d1.csv": "a,b\n1,2\n", "d2.csv": "a,b\n3,4\n" };
  const text = `${fence(spec, "each=2")}\n![](a.plot.yaml?each=1)\n`;
  expect(String(await run(page(text, files))).match(/(?<=<title>)[^<]*/g)).toEqual(["Run 2", "Run 1"]);
});
