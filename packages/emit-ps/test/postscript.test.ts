import { expect, test } from "vitest";
import { black, HOSTILE, label, rect, rgb, sampler, sceneOf, scenesHolding } from "../../emit-svg/test/sampler.ts";
import { emitPostScript } from "../src/index.ts";
import { bandsOverLine, filled, grid, layer, scatter, textOf } from "./support.ts";

const eps = (scene, options = {}) => emitPostScript(scene, { format: "eps", ...options });

test("EPS is 7-bit, in short lines, with no forbidden operator and no date", async () => {
  const text = textOf(await eps({ ...sampler, title: "温度".repeat(200) }));
  expect(text).toMatch(/^%!PS-Adobe-3.0 EPSF-3.0\n[\n -~]*\n%%EOF\n$/);
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThan(256);
  expect(text).not.toMatch(/setpagedevice|init(clip|graphics|matrix)|erasepage|grestoreall|\bclear\b|CreationDate/);
});

test("the bounding box is rounded outwards, beside the exact one", async () => {
  const text = textOf(await eps({ width: 240.9449, height: 170.0787, children: [] }));
  expect(text).toContain("%%BoundingBox: 0 0 241 171\n%%HiResBoundingBox: 0 0 240.9449 170.0787\n");
});

test("a scene gives the same bytes again, and a date only when asked", async () => {
  expect(textOf(await eps(sampler))).toBe(textOf(await eps(sampler)));
  expect(textOf(await eps(sceneOf(), { creationDate: new Date(0) }))).toContain("%%CreationDate: (1970-01-01T00:00");
});

test("users' text makes no comment", async () => {
  const hostile = `${HOSTILE}\n%%EOF\r%%Page: 2 2`;
  const text = textOf(await eps({ ...sceneOf(label(hostile, 10, 50)), title: hostile }));
  expect(text.match(/%%EOF|%%Page:/g)).toEqual(["%%Page:", "%%EOF"]);
});

test("outlines need no font", async () => {
  expect(textOf(await eps(bandsOverLine, { text: "outlines" }))).not.toContain("FontType");
});

test("bands, overlapping histograms and sparse scatters stay vectors", async () => {
  const bars = (shift) =>
    Array.from({ length: 40 }, (_, at) => filled(rect(20 + shift + 6 * at, 30 + at, 6, 150), rgb(shift, 0, 90, 0.4)));
  const histograms = sceneOf(layer(...grid), ...[0, 2, 4].map((shift) => layer(...bars(shift))));
  for (const scene of [bandsOverLine, histograms, sceneOf(layer(...grid), layer(scatter(100)))]) {
    const result = await eps(scene);
    expect(result.notes).toEqual([]);
    expect(textOf(result)).not.toContain("ImageType");
    expect(result.bytes.length).toBeLessThan(100_000);
  }
});

test("a dense scatter becomes pixels in its own region alone, with a note", async () => {
  const result = await eps(sceneOf(layer(...grid), layer(scatter(3000))), { dpi: 144 });
  expect(result.notes).toEqual([
    "PostScript has no translucency, so a region of 30 × 30 mm is drawn as pixels at 144 dpi.",
  ]);
  expect(textOf(result)).toContain("/Width 172/Height 172");
});

test("an opaque symbol takes few bytes, and none off the page", async () => {
  const dots = { ...scatter(2000), fill: black, stroke: { color: rgb(255, 255, 255), width: 1 } };
  expect((await eps(sceneOf(dots))).bytes.length).toBeLessThan(20 * 2000);
  expect((await eps({ ...sceneOf(dots), width: 50 })).bytes.length).toBeLessThan(2000);
});

test.each([Number.NaN, Infinity])("%d is refused wherever it stands", async (value) => {
  for (const scene of scenesHolding(value)) await expect(eps(scene)).rejects.toThrow("cannot be drawn");
});

test("bad options are refused", async () => {
  await expect(eps([sampler, sampler])).rejects.toThrow("one figure");
  await expect(eps([])).rejects.toThrow("no scene");
  await expect(eps(sampler, { dpi: 0 })).rejects.toThrow("positive");
});
