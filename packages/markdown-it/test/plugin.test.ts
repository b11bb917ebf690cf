import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import plotwright from "@plotwright/markdown-it";
import MarkdownIt from "markdown-it";
import { expect, onTestFinished, test, vi } from "vitest";
import { fence, HOSTILE, POINTS, project, SINE, WARNED, WRONG } from "./support.ts";

function render(text, files = {}, options = {}) {
  const root = project({ "page.md": text, ...files });
  const env = { path: join(root, "page.md"), includes: [] };
  const body = text.replace(/^---\n[\s\S]*?---\n/, "");
  return { root, env, html: new MarkdownIt().use(plotwright, options).render(body, env) };
}

test("a fence becomes a figure, and its labels stay text", () => {
  const { html } = render(fence(`title: '${HOSTILE}'\n${SINE}`, `alt="${HOSTILE}" caption="${HOSTILE}"`));
  expect(html).toMatch(/^<figure class="plotwright" v-pre><svg aria-label="&lt;\/script&gt;/);
  expect(html).toContain("<figcaption>&lt;/script&gt;&lt;img");
  expect(html).not.toMatch(/<img|<\/script|<style/);
});

test("other fences and images are left alone", () => {
  const text = "```plotly\na\n```\n\n![a](a.png) ![b](https://example.com/b.plot.yaml) `![c](c.plot.yaml)`\n";
  expect(render(text).html).toBe(new MarkdownIt().render(text));
});

test("an image is a figure when alone, and a span in a sentence; copies share no id", () => {
  const text = '![A *b*](a.plot.yaml "C")\n\nSee ![x](a.plot.yaml) ![x](a.plot.yaml).\n';
  const { html } = render(text, { "a.plot.yaml": SINE }, { dark: true });
  expect(html).toMatch(/^<figure.*aria-label="A b"[\s\S]*<figcaption>C<\/figcaption><\/figure>\s*<p>See <span/);
  const ids = html.match(/ id="[^"]+"/g);
  expect(new Set(ids).size).toBe(ids.length);
});

test("hashed files are written and linked", () => {
  const outDir = join(project({}), "out");
  const { html } = render(fence(SINE), {}, { outDir, urlPrefix: "/plots", dark: true });
  const names = [...html.matchAll(/src="\/plots\/(.*?)"/g)].map(([, name]) => name);
  expect(new Set(names).size).toBe(2);
  for (const name of names) expect(readFileSync(join(outDir, name), "utf8")).toContain('width="432pt"');
  expect(html).toContain('width="576" height="384"');
  expect(() => render("", {}, { outDir })).toThrow("`urlPrefix`");
});

test.each([
  ["after front matter", `---\na: 1\n---\n\n${fence(WRONG)}`, "page.md:6:30"],
  ["in a quoted list", `> - a\n>\n>   \`\`\`plot\n>   ${WRONG}>   \`\`\`\n`, "page.md:4:34"],
  ["with CRLF", `a\n\n${fence(WRONG)}`.replaceAll("\n", "\r\n"), "page.md:4:30"],
  ["of a missing spec", "---\na: 1\n---\none\ntwo ![a](no.plot.yaml)\n", "page.md:5:5"],
  ["in a table", "|a|b|\n|-|-|\n|1|2|\n|3|![a](no.plot.yaml)|\n", "page.md:4:4"],
])("an error %s is at its place", (_name, text, place) => {
  expect(() => render(text)).toThrow(`${place}: error`);
});

test("an error in an included file is at its place there", () => {
  const root = project({ "page.md": "a\n\n<!--@include: part.md-->\n", "part.md": fence(WRONG) });
  const env = { path: join(root, "page.md"), includes: [join(root, "part.md")] };
  expect(() => new MarkdownIt().use(plotwright).render(`a\n\n${fence(WRONG)}`, env)).toThrow("part.md:2:30");
});

test("a warning is shown, and fails a strict build", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(render(fence(WARNED)).html).toContain("<svg");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/page\.md:\d:\d+: warning/)]]);
  expect(() => render(fence(WARNED), {}, { strict: true })).toThrow("page.md:");
});

test("the files that were read are given to the host", () => {
  const { root, env } = render(fence(POINTS), { "d.csv": "a,b\n1,2\n3,4\n" });
  expect(env.includes).toEqual([join(root, "d.csv")]);
});

test("the worker lets the process end", () => {
  const code = `import("markdown-it").then(async ({ default: md }) => {
    const plugin = await import("@plotwright/markdown-it");
    console.log(md().use(plugin.default, { cache: false }).render(${JSON.stringify(fence(SINE))}));
  })`;
  expect(String(execFileSync(process.execPath, ["-e", code], { timeout: 30_000 }))).toContain("</figure>");
});

test("a bad option is thrown across from the worker", () => {
  expect(() => render(fence(SINE), {}, { root: "no-such-folder" })).toThrow("no-such-folder");
});

test("a fence and a link each choose a figure, from the files of a pattern", () => {
  const spec = 'data: "d{n}.csv"\noutput: {each: n}\ntitle: Run {n}\nlayers: [{type: points, x: a, y: b}]\n';
  const files = { "a.plot.yaml": spec, "d1.csv": "a,b\n1,2\n", "d2.csv": "a,b\n3,4\n" };
  const text = `${fence(spec, "each=2")}\n![](a.plot.yaml?each=1)\n`;
  expect(render(text, files).html.match(/(?<=<title>)[^<]*/g)).toEqual(["Run 2", "Run 1"]);
});
