import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { emitSvg } from "@plotwright/emit-svg";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { gallery, galleryFaults } from "../../emit-svg/test/gallery.ts";
import { failedProbes, HOSTILE, label, sampler, sceneOf } from "../../emit-svg/test/sampler.ts";
import { emitPdf } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "plotwright-pdf-"));
const file = join(folder, "figure.pdf");
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a program on the scene's PDF. Any complaint fails the test. */
async function run(scene, program, ...flags) {
  writeFileSync(file, await emitPdf(scene));
  const { error, status, stdout, stderr } = spawnSync(program, flags);
  if (error) throw error;
  expect([status, `${stderr}`]).toEqual([0, ""]);
  return stdout;
}

const textOf = async (scene, ...flags) => `${await run(scene, "pdftotext", ...flags, file, "-")}`;
const ghostscriptFlags = ["-q", "-dPDFSTOPONWARNING", "-sDEVICE=png16m", "-r288", "-dTextAlphaBits=4", "-o", "-"];
const renderers = [
  ["pdftoppm", ["-png", "-r", "288"]],
  ["gs", ghostscriptFlags],
];

test("qpdf finds no fault", async () => {
  for (const scene of [sampler, gallery, { width: 10, height: 10, children: [] }]) {
    expect(`${await run(scene, "qpdf", "--check", file)}`).toContain("No syntax or stream encoding errors");
  }
});

test("has the scene's size, title and description", async () => {
  const info = `${await run({ ...sampler, width: 240.945, height: 170.079 }, "pdfinfo", file)}`.replace(/: +/g, ": ");
  expect(info).toContain("Page size: 240.945 x 170.079 pts");
  expect(info).toContain(`Title: ${sampler.title}\nSubject: ${sampler.description}\n`);
});

test("every font is an embedded subset with a Unicode map", async () => {
  const fonts = `${await run(sampler, "pdffonts", file)}`.trim().split("\n").slice(2);
  expect(fonts).toHaveLength(5);
  for (const font of fonts) expect(font).toMatch(/^[A-Z]{6}\+\S+ +CID TrueType +Identity-H +yes yes yes/);
});

test.each([
  "Δλ (μm) −0.5 to 10",
  "AVATAR office café",
  "Two lines\nof type",
  "Температура ∇f",
  // The two twos share a glyph.
  "x² y2",
  "n = 5",
  "q\u0323\u0307 x",
  "ǟ ṩ 𝔸",
  HOSTILE,
])("pdftotext gives back %j, level and turned", async (text) => {
  for (const angle of [0, 30, 45, 90, -90]) {
    expect((await textOf(sceneOf(label(text, 100, angle < 0 ? 10 : 170, { angle })))).trim()).toBe(text);
  }
});

test("words stand where the scene put them, to the end of a long line", async () => {
  const node = label(`${"AV il ".repeat(20)}Z`, 5, 50, { size: 5 });
  const x = (await textOf(sceneOf(node), "-bbox")).match(/xMin="([\d.]+)"[^>]*>Z</)[1];
  expect(Number(x)).toBeCloseTo(5 + node.runs[0].glyphs.at(-1).x, 2);
});

test.each(renderers)("%s draws every feature", async (program, flags) => {
  const picture = await run(sampler, program, ...flags, file);
  expect(failedProbes(await sharp(picture).raw().toBuffer({ resolveWithObject: true }))).toEqual([]);
});

test.each(renderers)("%s draws the embedded glyphs where their outlines are", async (program, flags) => {
  const texts = sampler.children.filter((node) => node.kind === "text" && !node.shapes);
  // Blurred, because readers snap glyphs to pixels.
  const blurred = (image) => sharp(image).removeAlpha().greyscale().blur(3).raw().toBuffer();
  const fromPdf = await blurred(await run(sceneOf(...texts), program, ...flags, file));
  const differenceFrom = async (nodes) => {
    const outlines = await blurred(Buffer.from(emitSvg(sceneOf(...nodes), { pixels: { width: 1200, height: 800 } })));
    return outlines.reduce((most, grey, index) => Math.max(most, Math.abs(grey - fromPdf[index])), 0);
  };
  expect(await differenceFrom(texts)).toBeLessThan(50);
  expect(await differenceFrom([label("Δλ (μm) −0.6 to 10", 30, 130), ...texts.slice(1)])).toBeGreaterThan(50);
});

test.each(renderers)("%s draws every kind of image", async (program, flags) => {
  const picture = await run(gallery, program, ...flags, file);
  expect(galleryFaults(await sharp(picture).raw().toBuffer({ resolveWithObject: true }))).toEqual([]);
});

test("no background is transparent", async () => {
  const picture = await run({ width: 2, height: 2, children: [] }, "gs", "-q", "-sDEVICE=pngalpha", "-o", "-", file);
  expect((await sharp(picture).raw().toBuffer())[3]).toBe(0);
});
