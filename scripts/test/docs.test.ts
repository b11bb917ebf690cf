import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { figure } from "../../packages/compiler/test/support.ts";
import { readSchema, referencePage } from "../reference.js";
import { ROOT } from "../workspaces.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => join("docs", name)),
].filter((name) => name.endsWith(".md"));
const dataFiles = Object.fromEntries(
  readdirSync(join(ROOT, "fixtures"), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, readFileSync(join(ROOT, "fixtures", name))]),
);

// A YAML block with `layers` or `panels` at its top level is a whole spec; others are fragments.
const specs = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)]
    .filter(([, text]) => /^(layers|panels):/m.test(text))
    .map(([, text], index) => [page, index + 1, text]),
);

test.each(specs)("%s: spec %i builds with no warning", async (_page, _number, text) => {
  expect((await figure(text, dataFiles)).scene).toBeDefined();
});

test.each(pages)("%s has no dead link", (page) => {
  const prose = read(page).replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, "");
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test("the tutorial prints the data that its specs are built with", () => {
  expect(read("docs/tutorial.md")).toContain(`csv\n${read("fixtures/rates.csv")}\`\`\``);
});

test("the README leads to every page, and Layers to a page for every type", () => {
  const unlisted = (names, index) => names.filter((name) => !read(index).includes(`(${name})`));
  const topics = readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
  expect(unlisted(topics, "README.md")).toEqual([]);
  const typePages = readSchema().definitions.layer.properties.type.enum.map((type) => `layers/${type}.md`);
  expect(unlisted(typePages, "docs/layers.md")).toEqual([]);
});

test("the reference is up to date (`npm run generate` renews it)", () => {
  expect(read("docs/reference.md")).toBe(referencePage(readSchema()));
});
