import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { deadLinks } from "../src/build/dead-links.ts";
import { ROOT } from "../src/build/folders.ts";
import { slugify } from "../src/build/markdown.ts";
import { sidebarOf } from "../src/build/sidebar.ts";
import { suggest } from "../src/playground/complete.ts";
import { fragmentFor, specIn } from "../src/playground/share.ts";

const schema = JSON.parse(readFileSync(join(ROOT, "schemas/plot.schema.json"), "utf8"));

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "plotwright-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test.each([
  ["|", "layers: ", "type: "],
  ["title: A\nti|\nlayers: []", "theme: ", "title: "],
  ["ti|tle: A", "title", "title: "],
  ["x:\n  ra|\nlayers: []", "range: ", "layers: "],
  ["x:\n  label: A\n  |", "range: ", "label: "],
  ["x: {scale: |}", "log", "range: "],
  ["x:\n  scale: l|", "log", "bar"],
  ["layers:\n  - |", "type: ", "barWidth: "],
  ["layers:\n  - type: |", "violin", "log"],
  ["layers:\n  - type: bar\n    |", "barWidth: ", "asymptotes: "],
  ["layers:\n  - {as|, type: function}", "asymptotes: ", "barWidth: "],
  ["layers:\n  - {type: function, as|\ntitle: A", "asymptotes: ", "barWidth: "],
  ["layers:\n  - {type: function, asymptotes: |}", "true", "dashed"],
  ["panels:\n  - layers: [{type: line, dash: |}]", "dashed", "log"],
  ["output:\n  formats: [svg, |]", "pdf", "dpi: "],
  ["output:\n  formats:\n    - |", "pdf", "dpi: "],
  ["y: *lost\nx: {|}", "range: ", "layers: "],
  ["layers:\n  - type: line\n    steps:\n      - |", "summarize: ", "type: "],
  ["data:\n  runs:\n    file: a.db\n    |", "table: ", "file: "],
  ["data:\n  runs:\n    from: a\n    steps:\n      - join: b\n        |", "how: ", "every: "],
  ["data: {file: a.csv, steps: [{head: 1, |}]}", "by: ", "sort: "],
  ["layers: [{type: bar, steps: [{resample: t, method: |}]}]", "previous", "spearman"],
  ["layers: [{type: bar, steps: [{fit: {|}}]}]", "model: ", "filter: "],
  ["layers: [{type: bar, steps: [{by: a, |}]}]", "compute: ", "by: "],
])("completes %j with %j and not %j", (marked, wanted, unwanted) => {
  const offered = suggest(schema, marked.replace("|", ""), marked.indexOf("|")).suggestions.map(({ apply }) => apply);
  expect(offered).toContain(wanted);
  expect(offered).not.toContain(unwanted);
});

test.each(["# ti|", "title: A ti|", "x: {label: 'a, |'}"])("offers nothing in the prose of %j", (marked) => {
  expect(suggest(schema, marked.replace("|", ""), marked.indexOf("|")).suggestions).toEqual([]);
});

test("a link holds any text, and a damaged one holds none", () => {
  const text = "title: θ 😀 ???>>>\n";
  expect(fragmentFor(text)).toBe(`#spec=${Buffer.from(text).toString("base64url")}`);
  expect(specIn(fragmentFor(text))).toBe(text);
  expect(["#spec=%", "#spec=_w", "#top"].map(specIn)).toEqual([undefined, undefined, undefined]);
});

test("the sidebar lists a page that it has never heard of", () => {
  const docs = folderOf({ "spec.md": "# Specs", "layers/bar.md": "# `bar`", "new/page.md": "# New", "a.svg": "" });
  expect(sidebarOf(docs).map(({ text, items }) => [text, ...items])).toEqual([
    ["Start", { text: "Specs", link: "/docs/spec" }],
    ["Layer types", { text: "bar", link: "/docs/layers/bar" }],
    ["More", { text: "New", link: "/docs/new/page" }],
  ]);
});

test("headings get GitHub's anchors", () => {
  expect(["3D figures", "What's `--set` for?"].map(slugify)).toEqual(["3d-figures", "whats---set-for"]);
});

test("finds dead pages, anchors and images", () => {
  const links = ["/b/", "../#top", "#here", "https://example.org/x", "#top", "../index.html#no", "c.html", "/a/"];
  const site = folderOf({
    "index.html": '<h1 id="top">',
    "a/page.html": `<p id="here">${links.map((link) => `<a href="${link}">`).join("")}<img src="x.svg"> href="text"`,
  });
  expect(deadLinks(site, "/b/")).toEqual([...links.slice(4), "x.svg"].map((link) => `a/page.html: ${link}`));
});
