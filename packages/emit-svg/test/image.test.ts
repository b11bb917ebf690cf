import { deflateSync } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { base64 } from "../src/image/bytes.ts";
import { writeChunks } from "../src/image/png-chunks.ts";
import { encodePng } from "../src/image/png-encode.ts";
import { emitSvg } from "../src/index.ts";
import { imageCodec } from "../src/internal.ts";
import { corruptImages } from "./gallery.ts";
import { line, picture, quarters, rect, red, sceneOf } from "./sampler.ts";

let seed = 1;
const noise = (length) =>
  Uint8Array.from({ length }, () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed >> 8;
  });
const rgbaOf = (bytes) => sharp(bytes).toColourspace("srgb").ensureAlpha().raw().toBuffer();
const kinds = [
  [0, 1, [1, 2, 4, 8, 16]],
  [2, 3, [8, 16]],
  [3, 1, [1, 2, 4, 8]],
  [4, 2, [8, 16]],
  [6, 4, [8, 16]],
];
/** The columns and rows of each pass over 9 x 5 pixels, plain and interlaced. */
const passes = [
  [[9, 5]],
  [
    [2, 1],
    [1, 1],
    [3, 1],
    [2, 2],
    [5, 1],
    [4, 3],
    [9, 2],
  ],
];

test.each(kinds)("reads PNG colour type %d as libpng does, and writes it back", async (type, channels, depths) => {
  for (const depth of depths) {
    for (const interlace of [0, 1]) {
      const rows = passes[interlace].flatMap(([columns, count]) =>
        Array.from({ length: count }, () => [noise(1)[0] % 5, ...noise(Math.ceil((columns * channels * depth) / 8))]),
      );
      const bytes = writeChunks([
        ["IHDR", Uint8Array.of(0, 0, 0, 9, 0, 0, 0, 5, depth, type, 0, 0, interlace)],
        ...(type === 3
          ? [
              ["PLTE", noise(3 << depth)],
              ["tRNS", noise(2)],
            ]
          : []),
        ...(type === 0 ? [["tRNS", Uint8Array.of(0, 1)]] : []),
        ["IDAT", deflateSync(Uint8Array.from(rows.flat()))],
      ]);
      const pixels = imageCodec.read({ format: "png", bytes });
      const errors = [...(await rgbaOf(bytes))].map((value, at) => Math.abs(value - pixels.rgba[at]));
      expect(Math.max(...errors)).toBeLessThanOrEqual(depth === 16 ? 1 : 0);
      expect([...(await rgbaOf(encodePng(pixels)))]).toEqual([...pixels.rgba]);
    }
  }
});

test.each([0, 1, 2, 3, 20_000])("writes %d bytes in base 64", (length) => {
  const bytes = noise(length);
  expect(base64(bytes)).toBe(Buffer.from(bytes).toString("base64"));
});

test("stores equal images once", () => {
  const svg = emitSvg(sceneOf(picture(quarters, 0, 0, 9), picture(structuredClone(quarters), 9, 9, 20)));
  expect([svg.match(/<image/g).length, svg.match(/<use/g).length]).toEqual([1, 2]);
});

test("refuses a corrupt image", () => {
  for (const image of corruptImages) {
    expect(() => emitSvg(sceneOf(picture(image, 0, 0, 9)))).toThrow(RangeError);
    expect(() => emitSvg(sceneOf(picture(image, 0, 0, 9)))).toThrow(/image.* cannot be drawn/);
  }
});

test("empty paths and groups write nothing", () => {
  const children = [
    { kind: "path", path: line(), fill: red },
    { kind: "group", children: [] },
  ];
  expect(emitSvg(sceneOf({ kind: "group", name: "a", clip: rect(0, 0, 1, 1), children }))).toBe(emitSvg(sceneOf()));
});
