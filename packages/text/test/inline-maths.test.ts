import { pathBounds } from "@plotwright/scene";
import { expect, test } from "vitest";
import { createTypesetter } from "../src/index.ts";
import { readBundledAsset } from "../src/node.ts";
import { glyphsOf, linesOf, regular } from "./helpers.ts";

const typesetter = createTypesetter(readBundledAsset);
await typesetter.prepare(["$x$"]);
const set = (text, options = {}) => typesetter.set(text, regular, { markup: true, ...options });

test("the engine is loaded only for real maths, and maths without it is reported", async () => {
  const idle = createTypesetter(readBundledAsset);
  await idle.prepare(["10⁻³", "3π/2", "$5 and $10", "$schema", "\\$x\\$"]);
  expect(idle.set("$x$", regular, { markup: true }).problems).toMatchObject([{ code: "maths-not-prepared" }]);
  expect(idle.set("$5 and \\$10", regular, { markup: true })).toMatchObject({ text: "$5 and $10", problems: [] });
});

test("dollars are plain without markup", () => {
  expect(set("$x$ \\$", { markup: false }).text).toBe("$x$ \\$");
});

test("a formula sits on the baseline between its neighbours", () => {
  const block = set("a $x$ b");
  expect(block.text).toBe("a x b");
  expect(glyphsOf(block).map(({ y }) => Math.abs(y))).toEqual([0, 0, 0, 0, 0]);
  expect(block.width).toBeCloseTo(set("a ").width + set("$x$").width + set(" b").width, 9);
});

test("a formula is never broken, and runs left to right within Hebrew", () => {
  expect(linesOf(set("a $x + y = 1$, b", { maxWidth: 1 }))).toEqual(["a", expect.stringMatching(/^x.*1,$/), "b"]);
  expect(linesOf(set("אב $xy$ גד"))).toEqual(["דג xy בא"]);
});

test("lines move apart for a tall formula, and its shapes move with it", () => {
  const tall = "$\\dfrac{a}{b}$";
  const [one, two] = [set(tall), set(`${tall}<br/>mm ${tall}`)];
  expect(two.lastBaseline).toBeGreaterThan(Math.max(12, one.ink.height));
  const [upper, lower] = two.shapes.map(({ path }) => pathBounds(path));
  expect(lower.y - upper.y).toBeCloseTo(two.lastBaseline, 9);
  expect(lower.x - upper.x).toBeCloseTo(set("mm ").width, 9);
});

test("bad TeX is placed in the text as it was given", () => {
  const text = "e\u0301<br/>\\$ $x$ $a + \\alpah$";
  expect(set(text).problems.map(({ span }) => text.slice(span.start, span.end))).toEqual(["\\alpah"]);
});
