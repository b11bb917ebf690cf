import { pathBounds } from "@plotwright/scene";
import { expect, test } from "vitest";
import { createTypesetter } from "../src/index.ts";
import { readBundledAsset } from "../src/node.ts";
import { faceNames, glyphsOf, randomIntegers, regular, set, styles } from "./helpers.ts";

const ids = (text) => glyphsOf(set(text)).map(({ id }) => id);

test("assets are read once, on first need, and common labels need only a digest", () => {
  const read = [];
  const typesetter = createTypesetter((name) => {
    read.push(name);
    return readBundledAsset(name);
  });
  expect(read).toEqual([]);
  const readFor = (...texts) => {
    for (const text of texts) {
      for (const { face, glyphs } of typesetter.set(text, regular).runs) for (const { id } of glyphs) face.outline(id);
    }
    return read.splice(0).sort();
  };
  expect(readFor("−0.5", "10⁻³", "CO₂ (µg/m³)", "3π/2 ± 1 °C", "a\u202fb\u2009c")).toEqual(["Arimo-Regular.digest"]);
  expect(readFor("Δλ ≤ 5 × Å — “é”…")).toEqual(["Arimo-Regular.wide.digest"]);
  expect(readFor("∇", "∮", "ก")).toEqual(["Arimo-Regular.ttf", "DejaVuSans.ttf", "harfbuzz.wasm"]);
  expect(readFor("온도")).toEqual(["NotoSansKR-Regular.ttf"]);
  expect(readFor("温度", "溫度")).toEqual(["NotoSansSC-Regular.ttf"]);
});

test("faces and outlines are shared", () => {
  const [first, second] = [set("a").runs[0], set("ǅa", {}, { ...regular, size: 7 }).runs[0]];
  expect(first.face).toBe(second.face);
  expect(first.face.outline(first.glyphs[0].id)).toBe(second.face.outline(second.glyphs[1].id));
  expect(set("∇").runs[0].face).toBe(set("∇", {}, styles["Arimo-Italic"]).runs[0].face);
});

test("symbols fall back glyph by glyph", () => {
  expect(faceNames(set("a∇b"))).toEqual(["Arimo-Regular", "DejaVuSans", "Arimo-Regular"]);
  expect(faceNames(set("∇b", {}, styles["Arimo-BoldItalic"]))).toEqual(["DejaVuSans-Bold", "Arimo-BoldItalic"]);
});

test("characters that no font has are listed once and leave a gap", () => {
  const block = set("1กขก𠀀\ud8002");
  expect(block.missing).toEqual(["ก", "ข", "𠀀", "\ud800"]);
  expect(glyphsOf(block).map(({ text }) => text)).toEqual(["1", "2"]);
  expect(block.width).toBeGreaterThan(set("12").width);
});

test("scripts are ordinary glyphs, smaller and shifted, in a run of their own", () => {
  const [base, raised] = set("10⁻³").runs;
  expect([base.size, raised.size]).toEqual([10, expect.closeTo(7.2)]);
  expect(raised.glyphs.map(({ y }) => y)).toEqual([expect.closeTo(-3.6), expect.closeTo(-3.6)]);
  expect(set("10⁻³").text).toBe("10⁻³");
  expect(set("10¹⁰⁰").width).toBeCloseTo(set("10").width + 0.72 * set("100").width, 9);
  expect(set("CO₂").runs[1].glyphs[0].y).toBeGreaterThan(0);
  expect(set("x₁²").runs).toHaveLength(3);
  expect(ids("⁻₋")).toEqual(ids("−−"));
  for (let code = 0xb2; code < 0x2d00; code++) {
    const character = String.fromCharCode(code);
    if (!/[\p{Lm}\p{No}\p{Sm}\p{Ps}\p{Pe}]/u.test(character) || !(set(character).runs[0]?.size < 10)) continue;
    expect(ids(character), character).toEqual(ids(character.normalize("NFKC")));
  }
});

test("ascent and descent grow to hold the ink", () => {
  for (const text of ["10³", "Ǻ"]) {
    expect(set(text).ascent).toBeGreaterThan(set("x").ascent);
    expect(set(text).ascent).toBe(-set(text).ink.y);
  }
  expect(set("xₚ").descent).toBeCloseTo(set("xₚ").ink.y + set("xₚ").ink.height, 9);
});

test("text is normalised, and a mark without a composed form sits on its letter", () => {
  expect(set("e\u0301")).toEqual(set("é"));
  const mean = set("x\u0304");
  expect(glyphsOf(mean).map(({ text }) => text)).toEqual(["x\u0304", ""]);
  expect(mean.width).toBe(set("x").width);
  expect(mean.ink.y).toBeLessThan(set("x").ink.y);
  expect(mean.ink.x + mean.ink.width).toBeLessThan(mean.width + 0.5);
});

test.each([..."σμβθΔ"])("a hat is centred above %s", (letter) => {
  const [bare, hatted] = [set(letter).ink, set(`${letter}\u0302`)];
  const { face, glyphs } = hatted.runs[0];
  const hat = pathBounds(face.outline(glyphs[1].id));
  expect(Math.abs(glyphs[1].x + 10 * (hat.x + hat.width / 2) - (bare.x + bare.width / 2))).toBeLessThan(0.7);
  expect(glyphs[1].y + 10 * (hat.y + hat.height)).toBeLessThan(bare.y);
});

test("tabs, controls and invisible characters give no boxes", () => {
  expect(set("a\tb\0\x1b\x7f\u00ad\ufeff")).toEqual(set("a b"));
  for (const text of ["\u200ea\u200d\u2060b\ufe0f", "a\u200bb\u{e0041}"]) {
    expect(ids(text)).toEqual(ids("ab"));
    expect(set(text).missing).toEqual([]);
  }
});

test("empty text has a line's metrics and no ink", () => {
  const { ascent, descent } = set("x");
  const ink = { x: 0, y: 0, width: 0, height: 0 };
  expect(set("", { maxWidth: 0 })).toMatchObject({ runs: [], width: 0, ascent, descent, lastBaseline: 0, ink });
  expect(set("  ", { maxWidth: 0 }).ink).toEqual(ink);
});

test("any text gives finite results with no notdef glyph, whatever was set before", () => {
  const random = randomIntegers(7);
  const character = () => String.fromCodePoint(random([0x80, 0x700, 0x2c00, 0x20000][random(4)]));
  const texts = Array.from({ length: 500 }, () => Array.from({ length: 1 + random(10) }, character).join(""));
  const describe = (block) => JSON.stringify(block);
  const forwards = texts.map((text) => describe(set(text, { maxWidth: 30 })));
  const other = createTypesetter(readBundledAsset);
  other.set("overflows the cache ".repeat(6000), regular);
  const backwards = texts.toReversed().map((text) => describe(other.set(text, regular, { maxWidth: 30 })));
  expect(backwards.reverse()).toEqual(forwards);
  for (const json of forwards) expect(json).not.toMatch(/:null|"id":0,/);
});

test("readBundledAsset takes only flat names", () => {
  expect(() => readBundledAsset("../package.json")).toThrow("no folder");
});
