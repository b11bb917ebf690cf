import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { emitRaster } from "@plotwright/emit-raster";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import {
  failedProbes,
  HOSTILE,
  label,
  picture,
  quarters,
  rect,
  rgb,
  sampler,
  sceneOf,
} from "../../emit-svg/test/sampler.ts";
import { emitPostScript } from "../src/index.ts";
import { bandsOverLine, filled, grid, layer, pile, scatter } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "plotwright-ps-"));
const [file, pdf] = ["figure.ps", "figure.pdf"].map((name) => join(folder, name));
afterAll(() => rmSync(folder, { recursive: true }));

function run(program, ...flags) {
  const { error, status, stdout, stderr } = spawnSync(program, flags, { maxBuffer: 1e8 });
  if (error) throw error;
  expect(status, `${stdout.subarray(0, 500)}${stderr}`).toBe(0);
  return stdout.length > 0 ? stdout : stderr;
}

const gs = (...flags) => run("gs", "-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", ...flags);

async function write(scenes, options = {}) {
  const { bytes, notes } = await emitPostScript(scenes, { format: "eps", dpi: 288, ...options });
  writeFileSync(file, bytes);
  return notes;
}

function draw() {
  const ppm = gs("-sDEVICE=ppmraw", "-dEPSCrop", "-r576", "-o", "-", file);
  const raw = { width: 2400, height: 1600, channels: 3 };
  return sharp(ppm.subarray(-3 * raw.width * raw.height), { raw });
}

/** The count of square points where Ghostscript's picture and our PNG differ by over a fifth of the range. */
async function differences(scene) {
  const png = sharp(await emitRaster(scene, { format: "png", dpi: 144 })).removeAlpha();
  const [a, b] = await Promise.all([draw(), png].map((image) => image.resize(300, 200).raw().toBuffer()));
  let [count, sum] = [0, 0];
  for (let at = 0; at < a.length; at += 3) {
    const gap = Math.max(...[0, 1, 2].map((channel) => Math.abs(a[at + channel] - b[at + channel])));
    sum += gap;
    if (gap > 51) count++;
  }
  return { count, mean: sum / (300 * 200) };
}

async function expectTrue(scene) {
  const { count, mean } = await differences(scene);
  expect(count).toBeLessThan(10);
  expect(mean).toBeLessThan(1.5);
}

function words() {
  gs("-sDEVICE=pdfwrite", "-dEPSCrop", "-o", pdf, file);
  return `${run("pdftotext", pdf, "-")}`;
}

test.each(["fonts", "outlines"])("the sampler is drawn right, with text as %s", async (text) => {
  await write(sampler, { text });
  expect(failedProbes(await draw().raw().toBuffer({ resolveWithObject: true }))).toEqual([]);
  await expectTrue(sampler);
});

test("the comparison catches one missing label", async () => {
  await write(sceneOf());
  expect((await differences(sceneOf(label("0.5", 50, 50, { size: 7 })))).count).toBeGreaterThanOrEqual(10);
});

test("a line stays visible under translucent bands, and text under them is found once", async () => {
  expect(await write(bandsOverLine)).toEqual([]);
  const pixel = (x, y) =>
    draw()
      .extract({ left: 8 * x, top: 8 * y, width: 1, height: 1 })
      .raw()
      .toBuffer();
  expect([...(await pixel(150, 100))]).toEqual([64, 0, 128]);
  expect([...(await pixel(150, 110))]).toEqual([128, 64, 191]);
  expect(words().trim()).toBe("Beneath");
});

test.each([1, 2, 3, 4])("random pile %d of translucent shapes is true as vectors", async (seed) => {
  expect(await write(pile(seed))).toEqual([]);
  await expectTrue(pile(seed));
});

test("a raster is true, between the vectors under and over it", async () => {
  const wash = filled(rect(150, 20, 100, 70), rgb(255, 200, 0, 0.4));
  const scene = sceneOf(layer(...grid), layer(scatter(3000)), layer(wash), label("Over", 120, 120));
  expect(await write(scene)).toHaveLength(1);
  await expectTrue(scene);
  expect(words().trim()).toBe("Over");
});

test("images are true: turned JPEG, smooth, with gaps, and under a wash", async () => {
  const raw = { width: 2, height: 2, channels: 4 };
  const photo = sharp(quarters.bytes, { raw }).resize(160, 120, { fit: "fill" }).withMetadata({ orientation: 6 });
  const jpeg = { format: "jpeg", width: 120, height: 160, bytes: await photo.jpeg({ quality: 95 }).toBuffer() };
  const gapped = { ...quarters, bytes: quarters.bytes.with(15, 0) };
  const opaque = { ...quarters, bytes: quarters.bytes.with(15, 255) };
  const images = [
    picture(jpeg, 20, 20, 70),
    picture(gapped, 110, 20, 70),
    picture(opaque, 200, 20, 70, { smooth: true }),
  ];
  for (const over of [[], [filled(rect(40, 40, 200, 100), rgb(0, 255, 0, 0.4))]]) {
    const scene = sceneOf(...grid, ...images, ...over);
    expect(await write(scene)).toEqual([]);
    await expectTrue(scene);
  }
});

test("an image with alpha over other things needs a raster", async () => {
  const scene = sceneOf(...grid, picture(quarters, 50, 30, 100, { opacity: 0.7 }));
  expect(await write(scene)).toHaveLength(1);
  await expectTrue(scene);
});

test("text comes back from embedded Type 1 fonts", async () => {
  const many = Array.from({ length: 160 }, (_, at) => String.fromCharCode(0xc0 + at))
    .join("")
    .match(/.{40}/g);
  const texts = ["Δλ (μm) 温度", "−0.5 to 10", "office café", "Температура", "평균 기온", HOSTILE, ...many];
  await write(
    sceneOf(...texts.map((text, at) => label(text, 20, 15 + 18 * at)), label("Turned", 290, 100, { angle: 90 })),
  );
  const read = words();
  for (const text of [...texts, "Turned"]) expect(read).toContain(text);
  const fonts = `${run("pdffonts", pdf)}`.trim().split("\n").slice(2);
  expect(fonts.length).toBeGreaterThan(2);
  for (const font of fonts) expect(font).toMatch(/Type 1C? +\S+ +yes/);
});

test("ink stays in the bounding box, and the stacks are left as they were", async () => {
  await write({ ...sampler, children: [filled(rect(-50, -50, 500, 500), rgb(0, 0, 0)), ...sampler.children] });
  const placed = ["-c", "100 100 translate", "-f", file];
  const [, box] = /HiResBoundingBox: (.*)/.exec(`${gs("-sDEVICE=bbox", "-dNOEPS", ...placed)}`);
  expect(box.split(" ").map(Math.round)).toEqual([100, 100, 400, 300]);
  expect(`${gs("-dNODISPLAY", "-dNOEPS", file, "-c", "count = countdictstack =")}`).toBe("0\n3\n");
});

test("pages are A4 with the figure centred, the figure's own size if larger, or as given", async () => {
  const black = { ...sceneOf(), background: rgb(0, 0, 0) };
  const page = [undefined, undefined, { width: 792, height: 612, x: 36, y: 72 }];
  await write([black, { ...black, width: 700 }, black], { format: "ps", page });
  const boxes = [...`${gs("-sDEVICE=bbox", file)}`.matchAll(/HiResBoundingBox: (.*)/g)];
  expect(boxes.map(([, box]) => box.split(" ").map(Math.round))).toEqual([
    [148, 321, 448, 521],
    [0, 0, 700, 200],
    [36, 340, 336, 540],
  ]);
  words();
  const sizes = `${run("pdfinfo", "-l", "3", pdf)}`.match(/[\d.]+ x [\d.]+/g);
  expect(sizes).toEqual(["595.28 x 841.89", "700 x 200", "792 x 612"]);
});
