import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { buildFigures } from "../src/index.ts";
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

const RUNS = 'data: "runs/{run}.csv"\noutput: {each: run}\ntitle: Run {run}\nlayers: [{type: points, x: t, y: v}]\n';
const LOGS = { ".git/HEAD": "", "runs/a.csv": "t,v\n1,2\n", "runs/b+c d.csv": "t,v\n3,4\n", "f.plot.yaml": RUNS };

test("a fence or a link chooses one figure of `each`, among the files that are there now", async () => {
  const folder = folderWith(LOGS);
  const draw = async (embed) => {
    const options = { cache: folder.at("cache"), dark: true };
    const { variants, diagnostics } = await renderEmbedded({ file: folder.at("page.md"), line: 2, ...embed }, options);
    return [...variants.map(({ svg }) => /<title>(.*?)</.exec(svg)[1]), ...diagnostics.map(({ code }) => code)];
  };
  expect(await draw({ text: RUNS })).toEqual(["Run a", "Run a", "one-of-many"]);
  expect(await draw({ text: RUNS, info: 'each="b+c d"' })).toEqual(["Run b+c d", "Run b+c d"]);
  expect(await draw({ link: "f.plot.yaml?each=b+c%20d#top" })).toEqual(["Run b+c d", "Run b+c d"]);
  expect(await draw({ link: "f.plot.yaml?each=e" })).toEqual(["invalid-option"]);
  folder.write("runs/e.csv", "t,v\n5,6\n");
  expect(await draw({ link: "f.plot.yaml?each=e" })).toEqual(["Run e", "Run e"]);
  rmSync(folder.at("runs/e.csv"));
  expect(await draw({ link: "f.plot.yaml?each=e" })).toEqual(["invalid-option"]);
});

test("a check takes each figure that a page chooses", async () => {
  const page = `![](f.plot.yaml?each=a) ![](f.plot.yaml?each=z) ![](f.plot.yaml?each=a)\n\n~~~plot each=a\n${RUNS}~~~\n`;
  const folder = folderWith({ ...LOGS, "page.md": page });
  const found = [];
  for await (const { diagnostics } of buildFigures([folder.at("page.md")], {
    markdown: true,
    write: false,
    config: false,
  }))
    found.push(diagnostics.map(({ code }) => code));
  expect(found).toEqual([[], ["invalid-option"], []]);
});
