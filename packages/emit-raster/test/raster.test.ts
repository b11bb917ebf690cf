import sharp from "sharp";
import { expect, test } from "vitest";
import { gallery, galleryFaults } from "../../emit-svg/test/gallery.ts";
import { black, failedProbes, line, rect, red, rgb, sampler, sceneOf } from "../../emit-svg/test/sampler.ts";
import { emitRaster } from "../src/index.ts";
import { splitScene } from "../src/split-scene.ts";

const png = (scene, dpi) => emitRaster(scene, { format: "png", dpi });
const pixelsOf = async (scene, dpi) =>
  sharp(await png(scene, dpi))
    .raw()
    .toBuffer({ resolveWithObject: true });
const millimetres = (width, height) => ({ width: (width / 25.4) * 72, height: (height / 25.4) * 72 });

test("85 x 60 mm at 300 dpi is 1004 x 709 pixels, tagged 300 dpi, with no alpha", async () => {
  const bytes = Buffer.from(await png({ ...sceneOf(), ...millimetres(85, 60) }, 300));
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 1004, height: 709, density: 300, hasAlpha: false });
  expect(bytes.readUInt32BE(bytes.indexOf("pHYs") + 4)).toBe(Math.round(300 / 0.0254));
});

test.each([72, 96, 133.3, 300])("the background covers every pixel at %d dpi", async (dpi) => {
  const { data } = await pixelsOf({ ...millimetres(21.3, 9.7), background: rgb(90, 90, 90, 0.6), children: [] }, dpi);
  expect(new Set(data.filter((_, index) => index % 4 === 3))).toEqual(new Set([153]));
});

test("no background is transparent", async () => {
  const { data, info } = await pixelsOf({ width: 2, height: 2, children: [] }, 72);
  expect([info.channels, data[3]]).toEqual([4, 0]);
});

test("draws every feature, with the same bytes each time", async () => {
  expect(failedProbes(await pixelsOf(sampler, 288))).toEqual([]);
  expect(Buffer.compare(await png(sampler, 100), await png(sampler, 100))).toBe(0);
});

test("takes an attribute longer than the XML parser's usual limit of 10 MB", async () => {
  // A name is far quicker to draw than a path of that length.
  const children = [{ kind: "path", path: rect(0, 0, 9, 9), fill: red }];
  const { data } = await pixelsOf(sceneOf({ kind: "group", name: "x".repeat(10_100_000), children }), 72);
  expect([...data.subarray(0, 3)]).toEqual([255, 0, 0]);
});

test("sheets keep every stamp, in order and inside its clip", () => {
  const positions = Float64Array.from({ length: 50 }, (_, index) => index);
  const clip = rect(0, 0, 9, 9);
  const sheets = splitScene(
    sceneOf({ kind: "group", clip, children: [{ kind: "symbols", shape: line(), positions }] }),
    10,
  );
  expect(sheets.map((sheet) => "background" in sheet)).toEqual([true, false, false]);
  expect(sheets.map((sheet) => sheet.children[0].clip)).toEqual([clip, clip, clip]);
  expect(sheets.flatMap((sheet) => [...sheet.children[0].children[0].positions])).toEqual([...positions]);
});

test("a scene drawn in sheets blends as one", async () => {
  const positions = new Float64Array(2 * 100_001).fill(-50);
  positions.set([0, 0]);
  positions.set([1, 0], positions.length - 2);
  const stamps = { kind: "symbols", shape: rect(0, 0, 2, 1), positions, fill: { ...black, a: 0.5 } };
  const { data, info } = await pixelsOf(sceneOf(stamps), 72);
  expect(info.channels).toBe(3);
  for (const [x, grey] of [128, 64, 128, 255].entries()) expect(Math.abs(data[3 * x] - grey)).toBeLessThan(3);
});

test.each([
  [50_000, /208333 x 138889 pixels.*Use 4647 dpi or less/],
  [0, /1 or more, not 0/],
  [NaN, /not NaN/],
])("refuses %d dpi", async (dpi, message) => {
  await expect(png(sampler, dpi)).rejects.toThrow(RangeError);
  await expect(png(sampler, dpi)).rejects.toThrow(message);
});

test("refuses an unknown format", async () => {
  await expect(emitRaster(sampler, { format: "xyz", dpi: 72 })).rejects.toThrow("`xyz`");
});

test("draws every kind of image", async () => {
  expect(galleryFaults(await pixelsOf(gallery, 288))).toEqual([]);
});

test("each stamp keeps its size and colours across sheets", () => {
  const fills = [red, black, rgb(1, 2, 3)];
  const node = {
    kind: "symbols",
    shape: line(),
    positions: new Float64Array(6),
    scales: Float64Array.of(1, 2, 3),
    fills,
    strokeColors: fills,
  };
  const [last] = splitScene(sceneOf(node), 2)[1].children;
  expect([[...last.scales], last.fills, last.strokeColors]).toEqual([[3], [fills[2]], [fills[2]]]);
});
