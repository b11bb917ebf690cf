import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { huffman } from "../src/huffman.ts";
import { quickDeflate } from "../src/quick-deflate.ts";

let state = 7;
function random(below) {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}

const noise = (length, alphabet = 256) => Buffer.from(new Uint8Array(length).map(() => random(alphabet)));
const survives = (bytes) => inflateSync(quickDeflate(bytes)).equals(bytes);

test("zlib reads back every short length, of any alphabet", () => {
  for (let length = 0; length < 300; length++) expect(survives(noise(length, [1, 2, 256][length % 3]))).toBe(true);
});

test("zlib reads back noise, runs, and repeats at the edge of the window", () => {
  for (const length of [32_767, 32_768, 32_769, 100_000]) {
    const part = noise(length);
    expect(survives(part.subarray(1))).toBe(true);
    expect(survives(Buffer.concat([part, part]))).toBe(true);
    expect(survives(Buffer.alloc(length, 255))).toBe(true);
  }
});

test("zlib reads back matches of every length, near and far", () => {
  const bytes = noise(200_000);
  for (let at = 33_000; at < bytes.length - 300; at += random(300)) {
    const from = at - 1 - random(2 ** (1 + random(15)));
    bytes.copy(bytes, at, from, from + random(300));
  }
  expect(survives(bytes)).toBe(true);
});

test("path operators come out about as small as zlib makes them", () => {
  const lines = Array.from({ length: 20_000 }, () => `${random(43_200) / 100} ${random(28_800) / 100} l`);
  const bytes = Buffer.from(lines.join("\n"));
  expect(quickDeflate(bytes).length).toBeLessThan(1.05 * deflateSync(bytes).length);
});

test("counts that would make a deep tree still get a complete code of at most 15 bits", () => {
  const { lengths } = huffman(Int32Array.from({ length: 25 }, (_, index) => 2 ** index));
  expect(Math.max(...lengths)).toBeLessThanOrEqual(15);
  expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
});
