import sharp from "sharp";
import { expect, test } from "vitest";
import { label, picture, quarters, rect, red, rgb, white } from "../../emit-svg/test/sampler.ts";
import { emitRaster } from "../src/index.ts";

/** At 144 dpi it is 49 x 32 pixels: red, then faint blue, then nothing. */
const clear = {
  width: 24.5,
  height: 16,
  children: [
    { kind: "path", path: rect(0, 0, 8, 16), fill: red },
    { kind: "path", path: rect(8, 0, 8, 16), fill: rgb(0, 0, 255, 0.2) },
  ],
};
const opaque = { ...clear, background: white };
const busy = { ...opaque, children: [...clear.children, label("Wag", 1, 12)] };
const write = async (scene, format, more = {}) => Buffer.from(await emitRaster(scene, { format, dpi: 144, ...more }));
const decode = (file) => sharp(file).toColourspace("srgb").ensureAlpha().raw().toBuffer();

async function expectStripes(file, colors) {
  const data = await decode(file);
  expect(data.length).toBe(4 * 49 * 32);
  colors.forEach((color, stripe) => {
    const at = 4 * (49 * 16 + 16 * stripe + 8);
    const channels = color[3] === 0 ? [3] : [0, 1, 2, 3];
    for (const channel of channels) expect(Math.abs(data[at + channel] - color[channel])).toBeLessThan(5);
  });
}

const [RED, PALE, WHITE, NOTHING] = [
  [255, 0, 0, 255],
  [204, 204, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];

test.each([
  ["png", [RED, [0, 0, 255, 51], NOTHING]],
  ["webp", [RED, [0, 0, 255, 51], NOTHING]],
  ["avif", [RED, [0, 0, 255, 51], NOTHING]],
  ["gif", [RED, PALE, NOTHING]],
  ["jpeg", [RED, PALE, WHITE]],
  ["tiff", [RED, PALE, WHITE]],
])("%s in colour, in grey and with no background", async (format, onNothing) => {
  await expectStripes(await write(opaque, format), [RED, PALE, WHITE]);
  await expectStripes(await write(clear, format), onNothing);
  const greys = [127, 208, 255].map((grey) => [grey, grey, grey, 255]);
  await expectStripes(await write(opaque, format, { grayscale: true }), greys);
});

test.each(["png", "jpeg", "tiff"])("%s records its dpi, and is one channel when grey", async (format) => {
  expect(await sharp(await write(opaque, format)).metadata()).toMatchObject({ format, density: 144, channels: 3 });
  const grey = await write(opaque, format, { grayscale: true });
  expect(await sharp(grey).metadata()).toMatchObject({ density: 144, channels: 1 });
});

test.each(["webp", "avif"])("%s records its dpi in EXIF", async (format) => {
  const { exif } = await sharp(await write(opaque, format)).metadata();
  expect(exif.includes(Buffer.from(Uint32Array.of(144_000, 1000).buffer))).toBe(true);
});

test("JPEG keeps its colour's resolution, and WebP is lossless", async () => {
  expect((await sharp(await write(busy, "jpeg")).metadata()).chromaSubsampling).toBe("4:4:4");
  expect((await decode(await write(busy, "webp"))).equals(await decode(await write(busy, "png")))).toBe(true);
});

test.each([
  ["jpeg", { quality: 10 }, {}],
  ["webp", { quality: 10 }, { quality: 95 }],
  ["avif", { quality: 10 }, {}],
  ["png", {}, { compression: 0 }],
  ["tiff", {}, { compression: 0 }],
])("%s is smaller with %o than with %o", async (format, small, large) => {
  expect((await write(busy, format, small)).length).toBeLessThan((await write(busy, format, large)).length);
});

test("AVIF has the same bytes on any number of threads", async () => {
  const files = [];
  for (const threads of [1, 4]) {
    sharp.concurrency(threads);
    files.push(await write(busy, "avif", { dpi: 1200, compression: 0 }));
  }
  expect(files[0].equals(files[1])).toBe(true);
});

test.each([
  [opaque, false, 24, 148, [0, 0, 255]],
  [clear, false, 32, 196, [0, 0, 255, 255]],
  [opaque, true, 8, 52, [127]],
])("BMP %# has padded rows, from the bottom, blue first", async (scene, grayscale, bits, stride, first) => {
  const children = [...scene.children, { kind: "path", path: rect(0, 0, 8, 1), fill: white }];
  const file = await write({ ...scene, children }, "bmp", { grayscale });
  const [size, start, width, height, perMetre] = [2, 10, 18, 22, 38].map((at) => file.readUInt32LE(at));
  expect([size, width, height, perMetre, file[28]]).toEqual([file.length, 49, 32, 5669, bits]);
  expect(size - start).toBe(32 * stride);
  expect([...file.subarray(start, start + first.length)]).toEqual(first);
  expect(file[start + 31 * stride]).toBe(255);
});

test("an image on the grid keeps its pixels", async () => {
  const scene = { width: 1, height: 1, children: [picture(quarters, 0, 0, 1, { smooth: true })] };
  expect([...(await decode(await write(scene, "png")))]).toEqual([...quarters.bytes]);
});

test("refuses what a format cannot hold, and options out of range", async () => {
  await expect(write({ ...opaque, width: 9000 }, "webp")).rejects.toThrow("16383 a side");
  await expect(write(opaque, "jpeg", { quality: 0 })).rejects.toThrow("`quality` must be");
  await expect(write(opaque, "png", { compression: 1.5 })).rejects.toThrow("`compression` must be");
});
