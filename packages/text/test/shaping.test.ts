import { create } from "fontkit";
import { describe, expect, test } from "vitest";
import { Digest } from "../src/digest.ts";
import { Engine } from "../src/engine.ts";
import { extentsOf } from "../src/extents.ts";
import { readBundledAsset } from "../src/node.ts";
import { outlineOf } from "../src/outline.ts";
import { Command } from "../src/shaper.ts";
import { glyphsOf, randomIntegers, regular, set, styles } from "./helpers.ts";

const engine = new Engine(readBundledAsset("harfbuzz.wasm"));

test("widths are those of the fonts that ours stand in for", () => {
  // Advances of Arial and Arial Bold in 2048ths of an em.
  const width = (text, style) => set(text, {}, { ...style, size: 2048 }).width;
  expect([..."0 MWim−"].map((text) => width(text, regular))).toEqual([1139, 569, 1706, 1933, 455, 1706, 1196]);
  expect([..."0 Aim"].map((text) => width(text, styles["Arimo-Bold"]))).toEqual([1139, 569, 1479, 569, 1821]);
  // Those of Times New Roman and Courier New.
  expect([..."0 Mi"].map((text) => width(text, styles["Tinos-Regular"]))).toEqual([1024, 512, 1821, 569]);
  expect(width("Mi", styles["Cousine-Regular"])).toBe(2 * 1229);
  expect(width("AV", regular)).toBe(2 * 1366 - 152);
});

describe.each(Object.entries(styles))("%s", (name, style) => {
  const font = create(readBundledAsset(`${name}.ttf`));

  test.each(style.font === "sans" ? ["digest", "wide.digest"] : ["digest"])(
    "the %s and the engine agree exactly",
    (kind) => {
      const digest = new Digest(readBundledAsset(`${name}.${kind}`));
      const shaper = engine.open(readBundledAsset(`${name}.ttf`));
      const all = Array.from({ length: 0x3000 }, (_, code) => String.fromCharCode(code)).filter((character) =>
        digest.coversText(character),
      );
      expect(all.length).toBeGreaterThan(kind === "digest" ? 100 : 500);
      for (const character of all) {
        const [{ id }] = shaper.shape(character, "simple");
        expect(digest.outline(id).verbs.join()).toBe(shaper.outline(id).verbs.join());
        expect(digest.outline(id).coordinates.join()).toBe(shaper.outline(id).coordinates.join());
        expect(digest.extents(id).join()).toBe(shaper.extents(id).join());
      }
      const random = randomIntegers(1);
      const pools = [
        all,
        all.slice(0, 95),
        [..."AVWTYLPFfiryo., 1ΑΥΤΓλοГАУ’"].filter((letter) => all.includes(letter)),
      ];
      for (let round = 0; round < 150; round++) {
        const pool = pools[round % 3];
        const text = Array.from({ length: 1 + random(20) }, () => pool[random(pool.length)]).join("");
        const shaping = round % 5 === 0 ? "figures" : "simple";
        expect(digest.shape(text, shaping), text).toEqual(shaper.shape(text, shaping));
      }
    },
  );

  test.each(["AVATAR To Wave, y.", "office flow", "Δλ (μm)", "Ταχύτητα", "Температура", "Việt Ǆ ș"])(
    "%s has fontkit's glyphs, positions and ink",
    (text) => {
      const block = set(text, {}, { ...style, size: 2048 });
      const { glyphs, positions } = font.layout(text, { liga: false });
      let x = 0;
      const boxes = [];
      const expected = glyphs.map((glyph, index) => {
        const placed = { id: glyph.id, x, y: 0, text: text[index] };
        if (text[index] !== " ") boxes.push(glyph.path.translate(x, 0).bbox);
        x += positions[index].xAdvance;
        return placed;
      });
      expect(block.runs[0].face.name).toBe(font.postscriptName);
      expect(glyphsOf(block)).toEqual(expected);
      expect(block.width).toBe(x);
      expect(block.ink.x).toBeCloseTo(Math.min(...boxes.map((box) => box.minX)), 2);
      expect(block.ink.x + block.ink.width).toBeCloseTo(Math.max(...boxes.map((box) => box.maxX)), 2);
      expect(block.ink.y).toBeCloseTo(-Math.max(...boxes.map((box) => box.maxY)), 2);
      expect(block.ink.y + block.ink.height).toBeCloseTo(-Math.min(...boxes.map((box) => box.minY)), 2);
    },
  );

  test("digits are tabular and never kerned", () => {
    const digit = set("0", {}, style).width;
    for (let value = 10; value < 100; value++) expect(set(`${value}`, {}, style).width).toBe(2 * digit);
  });

  test("all of ASCII has one ascent and descent, and an H is capHeight tall", () => {
    const { ascent, descent, capHeight, ink } = set("H", {}, style);
    expect(ink.y).toBeCloseTo(-capHeight, 9);
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
    expect(set(ascii, {}, style)).toMatchObject({ ascent, descent });
  });
});

test.each(["g", "∇", "∮"])("the outline of %s encloses the area that fontkit's does", (character) => {
  const [{ face, glyphs }] = set(character).runs;
  const { verbs, coordinates } = face.outline(glyphs[0].id);
  const points = [...coordinates].map((value, index) => value * (index % 2 ? -2048 : 2048));
  const ours = [...verbs].map((verb) => points.splice(0, [2, 2, 6, 0][verb]));
  const { commands } = create(face.bytes()).glyphForCodePoint(character.codePointAt(0)).path;
  expect(area(ours) / area(commands.map(({ args }) => args))).toBeCloseTo(1, 6);
});

/** Of closed contours, each segment given as its points after the first. */
function area(segments) {
  const at = (values, t) =>
    values.length === 1 ? values[0] : (1 - t) * at(values.slice(0, -1), t) + t * at(values.slice(1), t);
  let sum = 0;
  let contour = [];
  for (const segment of segments) {
    if (segment.length === 0) {
      sum += contour.reduce((total, [x, y], i) => total + x * contour.at(i - 1)[1] - y * contour.at(i - 1)[0], 0);
      contour = [];
    } else if (contour.length === 0) contour.push(segment);
    else {
      const axes = contour.at(-1).map((pen, axis) => [pen, ...segment.filter((_, index) => index % 2 === axis)]);
      for (let step = 1; step <= 16; step++) contour.push(axes.map((values) => at(values, step / 16)));
    }
  }
  return sum / 2;
}

test("a cubic is measured by its curve, not its control points", () => {
  const arch = [Command.move, 0, 0, Command.cubic, 0, 100, 100, 100, 100, 0, Command.close];
  expect([...extentsOf(arch)]).toEqual([0, 0, 100, 75]);
  expect([...outlineOf(arch, 100).coordinates]).toEqual([0, 0, 0, -1, 1, -1, 1, 0]);
});

test("a digest is read from unaligned bytes, and refused when cut short", () => {
  const bytes = readBundledAsset("Arimo-Regular.digest");
  const shifted = new Uint8Array(bytes.length + 1).subarray(1);
  shifted.set(bytes);
  expect(new Digest(shifted).shape("AV", "simple")).toEqual(new Digest(bytes).shape("AV", "simple"));
  expect(() => new Digest(bytes.subarray(0, 5000))).toThrow("damaged");
});
