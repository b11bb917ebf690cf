import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { emitSvg } from "@plotwright/emit-svg";
import { createTypesetter, readFontFile } from "@plotwright/text";
import { readBundledAsset } from "@plotwright/text/node";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { emitPdf } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "plotwright-fonts-"));
const file = join(folder, "figure.pdf");
afterAll(() => rmSync(folder, { recursive: true }));

// An OpenType font with CFF outlines, which comes with Ghostscript.
const { font: cff } = await readFontFile(readFileSync("/usr/share/fonts/opentype/urw-base35/P052-Roman.otf"));
const typesetter = createTypesetter(readBundledAsset).withFonts({ own: { regular: cff } });

function sceneOf(source, font = "sans", angle = 0) {
  const color = { r: 0, g: 0, b: 0, a: 1 };
  const { text, runs } = typesetter.set(source, { font, size: 14, weight: "normal", style: "normal", color });
  const children = [{ kind: "text", text, runs, x: 20, y: 220, angle }];
  return { width: 300, height: 240, background: { r: 255, g: 255, b: 255, a: 1 }, children };
}

async function run(scene, program, ...flags) {
  writeFileSync(file, await emitPdf(scene));
  const { error, status, stdout, stderr } = spawnSync(program, flags);
  if (error) throw error;
  expect([status, `${stderr}`]).toEqual([0, ""]);
  return stdout;
}

const TEXTS = [
  "Δλ (μm) 温度",
  "溫度變化",
  "気温のグラフ",
  "평균 기온",
  "Температура",
  "درجة الحرارة",
  "السلام على البيانات",
  "טמפרטורה ממוצעת",
  "שָׁלוֹם",
];

test.each(TEXTS.flatMap((text) => [0, 90, 30].map((angle) => [text, angle])))(
  "pdftotext gives back %s at %d°",
  async (text, angle) => {
    const read = `${await run(sceneOf(text, "sans", angle), "pdftotext", file, "-")}`;
    // Poppler marks each direction's stretch.
    expect(read.replace(/[\u202a-\u202c]/g, "").trim()).toBe(text.normalize("NFC"));
  },
);

test("all fonts are embedded subsets, none of Type 3", async () => {
  const fonts = `${await run(sceneOf(TEXTS.join(" "), "own"), "pdffonts", file)}`.trim().split("\n").slice(2);
  expect(fonts.length).toBeGreaterThanOrEqual(5);
  for (const font of fonts) expect(font).toMatch(/^[A-Z]{6}\+\S+ +CID (TrueType|Type 0C) +Identity-H +yes yes yes/);
  expect(fonts.join()).toMatch(/P052-Roman +CID Type 0C/);
});

test.each([
  ["pdftoppm", ["-png", "-r", "288"]],
  ["gs", ["-q", "-dPDFSTOPONWARNING", "-sDEVICE=png16m", "-r288", "-dTextAlphaBits=4", "-o", "-"]],
])("%s draws embedded fonts as their outlines", async (program, flags) => {
  const scene = sceneOf("Größe 10² of 2, 温度 기온 الحرارة אב", "own");
  const coarse = (image) =>
    image.flatten({ background: "white" }).resize(150, 120, { fit: "fill" }).greyscale().raw().toBuffer();
  const drawn = await coarse(sharp(await run(scene, program, ...flags, file)));
  const outlined = await coarse(
    sharp(
      await sharp(Buffer.from(await emitSvg(scene)))
        .resize(1200, 960, { fit: "fill" })
        .png()
        .toBuffer(),
    ),
  );
  expect(Math.min(...outlined)).toBeLessThan(120);
  expect(Math.max(...drawn.map((value, index) => Math.abs(value - outlined[index])))).toBeLessThan(60);
});
