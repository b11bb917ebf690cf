import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTypesetter } from "@plotwright/text";
import { readBundledAsset } from "@plotwright/text/node";
import { afterAll, expect, test } from "vitest";
import { emitPdf } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "plotwright-pages-"));
const file = join(folder, "figures.pdf");
afterAll(() => rmSync(folder, { recursive: true }));
const run = (program, ...flags) => execFileSync(program, flags, { encoding: "utf8" });
const typesetter = createTypesetter(readBundledAsset);

async function sceneOf(title) {
  await typesetter.prepare([title]);
  const style = { size: 12, weight: "normal", style: "normal", color: { r: 0, g: 0, b: 0, a: 1 } };
  const { text, runs, shapes } = typesetter.set(title, style, { markup: true });
  return { width: 200, height: 100, title, children: [{ kind: "text", text, runs, shapes, x: 20, y: 50, angle: 0 }] };
}

test("scenes become bookmarked pages that share a font, each on its own sheet", async () => {
  const titles = ["Größe", ") Tj ("];
  const page = [undefined, { width: 612, height: 792, x: 100, y: 300 }];
  writeFileSync(file, await emitPdf(await Promise.all(titles.map(sceneOf)), { page }));
  run("qpdf", "--check", file);
  expect(run("pdfinfo", "-l", "2", file)).toMatch(/1 size: +200 x 100.*2 size: +612 x 792/s);
  expect(run("pdffonts", file).match(/Arimo/g)).toHaveLength(1);
  const { outlines } = JSON.parse(run("qpdf", "--json", "--json-key=outlines", file));
  expect(outlines.map(({ title, destpageposfrom1 }) => [title, destpageposfrom1])).toEqual([
    [titles[0], 1],
    [titles[1], 2],
  ]);
  expect(run("pdftotext", "-f", "2", "-bbox", file, "-")).toMatch(/xMin="120\.0+" yMin="33\d\./);
  await expect(emitPdf([])).rejects.toThrow("at least one scene");
});

test.each([
  [String.raw`$\sqrt{x^2+1}$`, "√(x² + 1)"],
  [String.raw`Ratio $\frac{a}{b}$`, "Ratio a/b"],
  [String.raw`$\sqrt{2}$`, "√2"],
])("%s is copied as %s", async (source, expected) => {
  writeFileSync(file, await emitPdf(await sceneOf(source)));
  expect(run("pdftotext", file, "-").trim()).toBe(expected);
});
