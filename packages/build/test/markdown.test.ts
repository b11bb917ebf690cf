import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { formatDiagnostics, isSpecLink, renderEmbedded } from "../src/markdown/index.ts";

const SINE = "layers: [{type: function, y: sin(x)}]\n";
const idsOf = (svg) => [...svg.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
const groundsOf = ({ variants }) => variants.map(({ svg }) => /^<rect width="432" height="288"/m.test(svg));
const pageIn = (files) => folderWith({ ".git/HEAD": "", ...files }).at("docs/page.md");

test("copies of a figure share no id, and every reference stays within its copy", async () => {
  const file = pageIn();
  const draw = (line, inline) => renderEmbedded({ file, text: SINE, line }, { dark: true, inline });
  const svgs = [...(await draw(2)).variants, ...(await draw(9)).variants].map(({ svg }) => svg);
  const ids = svgs.flatMap(idsOf);
  expect(new Set(ids).size).toBe(ids.length);
  for (const svg of svgs) {
    const used = [...svg.matchAll(/(?:href="|url\()#([^")]+)/g)].map(([, id]) => id);
    expect(new Set(used)).toEqual(new Set(idsOf(svg)));
  }
  expect((await draw(2, false)).variants).toEqual((await draw(9, false)).variants);
});

test("the page shows through unless the ink needs its ground", async () => {
  const file = pageIn();
  const draw = (head) => renderEmbedded({ file, text: head + SINE, line: 2 }, { dark: true });
  expect(groundsOf(await draw(""))).toEqual([false, false]);
  expect(groundsOf(await draw("theme: dark\n"))).toEqual([true, false]);
  expect(groundsOf(await draw("theme: {background: ivory}\n"))).toEqual([false, true]);
});

test("the nearest config applies, and the dark variant keeps the overrides and the size", async () => {
  const file = pageIn({ "plotwright.config.yaml": "theme: nature\n" });
  const result = await renderEmbedded(
    { file, text: `theme: {palette: ["#e07020"]}\n${SINE}`, line: 2 },
    { dark: true },
  );
  expect(result.width).toBeCloseTo((89 / 25.4) * 72, 2);
  for (const { svg } of result.variants) expect(svg).toMatch(/viewBox="0 0 252.2835 189".*#e07020/s);
  expect(result.variants).toHaveLength(2);
  expect(structuredClone(result)).toEqual(result);
});

test("a page that is not on disk still gets its line and column", async () => {
  const result = await renderEmbedded({ file: pageIn(), text: `${SINE}titel: x`, line: 7, column: 3 });
  expect(result).toMatchObject({ failed: true, variants: [] });
  expect(formatDiagnostics(result.diagnostics)).toMatch(
    /page.md:8:3: error.*\n {2}8 \| {3}titel: x\n {4}\| {3}\^{5}\n/,
  );
});

test("only local specs are spec links", () => {
  const urls = ["a.plot.yaml", "../b.plot.json#x", "a.yaml", "https://example.org/a.plot.yaml", "//host/a.plot.yml"];
  expect(urls.map(isSpecLink)).toEqual([true, true, false, false, false]);
});

test("a journal's rules for submitted files don't apply on a page", async () => {
  const result = await renderEmbedded({ file: pageIn(), text: `theme: nature\n${SINE}`, line: 2 }, { strict: true });
  expect(result).toMatchObject({ failed: false, diagnostics: [] });
});
