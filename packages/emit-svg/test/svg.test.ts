import { PathBuilder } from "@plotwright/scene";
import { expect, test } from "vitest";
import { emitSvg } from "../src/index.ts";
import { pathData } from "../src/path-data.ts";
import { blue, label, line, rect, red, sampler, sceneOf, scenesHolding } from "./sampler.ts";

const idsOf = (svg) => [...svg.matchAll(/ id="([^"]+)"/g)].map((match) => match[1]);

test("is sized in points, or in pixels when asked", () => {
  expect(emitSvg(sampler)).toMatch(/^<svg [^>]*width="300pt" height="200pt" viewBox="0 0 300 200" role="img"/);
  expect(emitSvg(sampler, { pixels: { width: 601, height: 400 } })).toContain('width="601" height="400"');
});

test("writes short relative commands", () => {
  const path = new PathBuilder().polyline([1, 2, 1.5, 1.75, 3, 3, 3, 5, 1, 5]).closePath().moveTo(2, 2).moveTo(3, 3);
  expect(pathData(path.bezierCurveTo(5, 3, 6, 4, 6, 6).bezierCurveTo(6, 7, 8, 9, 9, 6).build())).toBe(
    "m1 2 .5-.25 1.5 1.25v2h-2zm1 0m1 1q3 0 3 3c0 1 2 3 3 0",
  );
});

test("rounding does not add up along a path", () => {
  let seed = 1;
  const points = Array.from({ length: 20_000 }, (_, index) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return index * 0.004 + seed / 2_147_483_647 / 50;
  });
  const read = [];
  let [x, y] = [0, 0];
  for (const [, letter, operands] of pathData(line(...points)).matchAll(/([mlhv])([^a-z]+)/g)) {
    const numbers = operands.match(/-?\d*\.?\d+/g).map(Number);
    while (numbers.length > 0) {
      if (letter !== "v") x += numbers.shift();
      if (letter !== "h") y += numbers.shift();
      read.push(x, y);
    }
  }
  expect(read).toHaveLength(points.length);
  expect(Math.max(...read.map((value, index) => Math.abs(value - points[index])))).toBeLessThan(0.00501);
});

test("defines a glyph once for all sizes, and a symbol once for all colours", () => {
  const stamps = () => ({
    kind: "symbols",
    shape: rect(0, 0, 1, 1),
    positions: Float64Array.of(1, 2, 3, 4),
    fill: blue,
  });
  const svg = emitSvg(
    sceneOf(label("a a", 0, 9), label("aa", 0, 30, { size: 20 }), stamps(), { ...stamps(), fill: red }),
  );
  expect(idsOf(svg)).toHaveLength(2);
  expect(svg.match(/<use /g)).toHaveLength(8);
});

test("different figures share no id, even when they share every glyph", () => {
  const ids = Array.from({ length: 2000 }, (_, index) => idsOf(emitSvg(sceneOf(label("ab", index / 10, 9))))).flat();
  expect(new Set(ids).size).toBe(4000);
});

test("refers only to its own ids, whatever was emitted before", () => {
  const svg = emitSvg(sampler);
  const references = [...svg.matchAll(/(?:href="|url\()#(\w+)/g)].map((match) => match[1]);
  expect(new Set(references)).toEqual(new Set(idsOf(svg)));
  emitSvg(sceneOf(label("other", 0, 0)));
  expect(emitSvg(sampler)).toBe(svg);
});

test("has nothing that would leak into a page or end a Markdown block", () => {
  expect(emitSvg({ ...sampler, description: "a\n\nb" })).not.toMatch(/<style|<script|<\?xml|<text|\n\n/);
});

test.each([NaN, Infinity, -Infinity])("throws on %d", (value) => {
  for (const scene of scenesHolding(value)) expect(() => emitSvg(scene)).toThrow("cannot be drawn");
});
