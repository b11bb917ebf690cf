import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { createTypesetter } from "../../text/src/index.ts";
import { readBundledAsset } from "../../text/src/node.ts";
import { emitEditableSvg, emitSvg } from "../src/index.ts";

const MATHS = String.raw`Dose ($\mu$M) $\sqrt{x^2+1} = \left(\frac{a}{b}\right) \sum_i \hat{y}_i$`;
const HOSTILE = "</text><script>a & b ]]> $&";
const CASES = [
  ["AVATAR To Wave, office 1111 −0.11 A1"],
  ["10⁻³ m² of CO₂  twice"],
  ["Two lines\nof Text", { weight: "bold", style: "italic" }],
  ["Turned Tavern", { font: "serif" }, 12],
  ["Δλ (μm) 温度 気温のグラフ 평균 Температура"],
  ["السلام على البيانات"],
  ["درجة الحرارة (°C) 25 في (اليوم)"],
  ["Mean טמפרטורה (ממוצעת) 12 שָׁלוֹם"],
  [MATHS],
  [HOSTILE, { font: "mono" }],
];

const typesetter = createTypesetter(readBundledAsset);
await typesetter.prepare([MATHS]);
function sceneOf(source, style = {}, angle = 0) {
  const full = { size: 14, weight: "normal", style: "normal", color: { r: 0, g: 0, b: 0, a: 1 }, ...style };
  const { text, runs, shapes } = typesetter.set(source, full, { markup: source === MATHS });
  const label = { kind: "text", text, runs, shapes, x: 9, y: 33, angle };
  return { width: 330, height: 60, children: [{ kind: "group", name: source, children: [label] }] };
}

const executablePath =
  process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
afterAll(() => browser.close());

test("live text lands on the outlines, with all the figures in one page", async () => {
  const scenes = CASES.map((each) => sceneOf(...each));
  const page = await browser.newPage({ viewport: { width: 440, height: 80 * CASES.length }, deviceScaleFactor: 3 });
  const pictures = [];
  for (const emit of [emitSvg, emitEditableSvg]) {
    const figures = await Promise.all(scenes.map((scene) => emit(scene)));
    await page.setContent(`<body style="margin:0;display:grid">${figures.join("")}`);
    await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())).then(() => {}));
    const picture = sharp(await page.screenshot());
    pictures.push(await picture.greyscale().blur(1.5).raw().toBuffer());
  }
  const size = pictures[0].length / CASES.length;
  const faults = CASES.flatMap(([source], index) => {
    const [outlined, live] = pictures.map((picture) => picture.subarray(index * size, (index + 1) * size));
    expect(outlined.some((value) => value < 100)).toBe(true);
    const worst = live.reduce((most, value, at) => Math.max(most, Math.abs(value - outlined[at])), 0);
    return worst > 55 ? [`${source}: ${worst}`] : [];
  });
  expect(faults).toEqual([]);
}, 60_000);

test.each([HOSTILE, "السلام على البيانات", "AVATAR 1111 温度"])("%s is one text, in reading order", async (source) => {
  const input = await emitEditableSvg(sceneOf(source));
  const read = execFileSync("xmllint", ["--xpath", "string(//*[name()='text'])", "-"], { input, encoding: "utf8" });
  expect(read.trim()).toBe(source);
  expect(input).not.toMatch(/<use|<script/);
  expect(input.length).toBeLessThan(20_000);
  expect(await emitEditableSvg(sceneOf(source))).toBe(input);
});
