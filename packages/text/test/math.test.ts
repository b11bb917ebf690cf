import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createTypesetter } from "../src/index.ts";
import { loadMath, splitMath } from "../src/math/index.ts";

const readAsset = (name) => readFileSync(new URL(`../assets/${name}`, import.meta.url));
const typesetter = createTypesetter(readAsset);
const engine = await loadMath(readAsset);
const base = { size: 10, weight: "normal", style: "normal", color: { r: 0, g: 0, b: 0, a: 1 } };
const set = (tex, family = "sans", style = {}) =>
  engine.set(
    tex,
    { ...base, font: family, ...style },
    { family, setText: (text, inner) => typesetter.set(text, inner) },
  );
const glyphs = ({ runs }) => runs.flatMap(({ glyphs, ...run }) => glyphs.map((glyph) => ({ ...glyph, ...run })));
const faces = (...values) => glyphs(set(...values)).map(({ face }) => face.name);
const inkOf = ({ face, id, size, y }) => {
  const ys = face.outline(id).coordinates.filter((_, at) => at % 2 === 1);
  return { top: y + size * Math.min(...ys), bottom: y + size * Math.max(...ys) };
};

test.each([
  ["a $x$ b", ["a ", "<x>", " b"]],
  ["$5 and $10", ["$5 and $10"]],
  ["$5-$10", ["$5-$10"]],
  ["$ x$ and $y $", ["$ x$ and $y $"]],
  ["\\$a$\\$$", ["$a", "<\\$>"]],
  ["$5 for $x$", ["$5 for ", "<x>"]],
  ["$a$$b$", ["<a>", "<b>"]],
  ["$$x$$", ["<x>"]],
  ["$\\text{if $x$}$", ["<\\text{if $x$}>"]],
])("splits %s", (text, expected) => {
  const parts = splitMath(text);
  expect(parts.map((part) => (part.math ? `<${part.text}>` : part.text))).toEqual(expected);
  for (const part of parts.filter(({ math }) => math)) expect(text.startsWith(part.text, part.start)).toBe(true);
});

test.each([
  ["r = \\cos 4\\theta", "r = cos 4θ"],
  ["x^2", "x²"],
  ["3\\times10^{-8}", "3 × 10⁻⁸"],
  ["\\frac{a+b}{2c}", "(a+b)/(2c)"],
  ["\\frac12 mv^2", "(1/2)mv²"],
  ["k_B T", "k_B T"],
  ["30^\\circ", "30°"],
  ["50% + 1", "50% + 1"],
  ["\\mathbb{R}\\mathcal{L}\\mathbb{E}", "ℝℒ𝔼"],
  ["\\ce{H2O}", "H₂O"],
  ["5\\,\\AA", "5 Å"],
  ["\\text{20 \\degree C}", "20 °C"],
])("reads %s as %s", (tex, text) => expect(set(tex)).toMatchObject({ text, problems: [], missing: [] }));

describe("layout", () => {
  test("letters, digits and signs come from the label's family", () => {
    expect(faces("\\theta=4")).toEqual(["Arimo-Italic", "Arimo-Regular", "Arimo-Regular"]);
    expect(faces("x\\in", "serif")).toEqual(["Tinos-Italic", "STIXTwoMath-Regular"]);
    expect(faces("x2", "sans", { weight: "bold" })).toEqual(["Arimo-BoldItalic", "Arimo-Bold"]);
    expect(faces("\\mathbf{x}\\boldsymbol{x}\\mathrm{x}")).toEqual(["Arimo-Bold", "Arimo-BoldItalic", "Arimo-Regular"]);
  });

  test("a binary minus has TeX's medium spaces, and a sign has none", () => {
    const plain = (text) => typesetter.set(text, base).width;
    expect(set("-2").width).toBeCloseTo(plain("−2"));
    expect(set("3-2").width).toBeCloseTo(plain("3−2") + (2 * 4 * 10) / 18);
  });

  test.each(["sans", "serif"])("brackets grow round their contents in %s", (family) => {
    const [open, top, bottom] = glyphs(set("\\left(\\dfrac{A}{B}\\right)", family)).map(inkOf);
    expect(open.top).toBeLessThan(top.top + 1.5);
    expect(open.bottom).toBeGreaterThan(bottom.bottom - 1.5);
    expect(set("\\left(x\\right)", family).width).toBeCloseTo(set("(x)", family).width);
  });

  test("scripts and accents stay clear", () => {
    const [, sub, sup] = glyphs(set("x_A^g")).map(inkOf);
    expect(sup.bottom).toBeLessThan(sub.top);
    const [letter, dot] = glyphs(set("\\dot\\theta")).map(inkOf);
    expect(dot.bottom).toBeLessThan(letter.top);
  });

  test("a colour ends with its group", () => {
    expect(glyphs(set("{\\color{#f00}a}b")).map(({ color }) => color.r)).toEqual([255, 0]);
  });

  test("a character that no font has is reported", () => {
    expect(set("x\\text{\u{13000}}").missing).toEqual(["\u{13000}"]);
  });
});

describe("bad TeX", () => {
  test.each([
    ["a + \\thetta", "tex-unknown-command", 4, "`\\theta`"],
    ["\\frac{x}{\\sqrt{\\alpah}}", "tex-unknown-command", 15, "`\\alpha`"],
    ["\\Deltat", "tex-unknown-command", 0, "`\\Delta t`"],
    ["\\begin{pmatrx}a\\end{pmatrx}", "tex-unknown-command", 7, "`pmatrix`"],
    ["x^{2", "tex-unbalanced-braces", 2, "}"],
    ["x}", "tex-unbalanced-braces", 1, "{"],
    ["a^1 + x^2^3 + b^4", "tex-double-script", 9, "braces"],
    ["\\degree\\frac{x_1_2}{x_1}", "tex-double-script", 16, "braces"],
    ["1+\\frac{a}", "tex-syntax", 2, "braces"],
    ["a\\left(x", "tex-syntax", 1, "\\right"],
    ["a & b", "tex-syntax", 2, "\\&"],
    ["x^", "tex-syntax", 1, "after"],
    ["a\\\\b", "tex-syntax", 1, "outside"],
    ["2\theta", "tex-escape", 1, "single quotes"],
    ["\\color{rde}x", "tex-unknown-color", 7, "`red`"],
    ["x\\require{html}", "tex-unsupported", 1, "Remove"],
    ["\\href{a}{b}", "tex-unsupported", 0, "Remove"],
    ["\\text{\\ref{a}}", "tex-unsupported", 6, "Remove"],
    ["\\def\\a{\\a}\\a", "tex-too-complex", 0, "itself"],
    ["\\def\\a{\\frac\\a\\a}\\a", "tex-too-complex", 0, "itself"],
    ["\\hspace{99999em}", "tex-too-complex", 0, "100 em"],
  ])("%s is %s", (tex, code, start, hint) => {
    expect(set(tex).problems).toMatchObject([{ code, span: { start }, hint: expect.stringContaining(hint) }]);
  });

  test("definitions stay in their formula", () => {
    expect(set("\\def\\q{y}\\let\\alpha\\beta\\definecolor{c}{RGB}{1,2,3}\\q\\alpha").text).toBe("yβ");
    expect(set("\\alpha ").text).toBe("α");
    expect(set("\\DeclareMathOperator{\\w}{w}\\w").text).toBe("w");
    expect(set("\\w").problems).toHaveLength(1);
    expect(set("\\q").problems).toHaveLength(1);
    expect(set("\\color{c}x").problems).toHaveLength(1);
  });

  test("random TeX never throws, and its ink holds its glyphs", () => {
    const words =
      String.raw`x 2 f ^ _ ' {} {y} {a+b} - = ( | , é \frac \sqrt \sqrt[3] \hat \vec \overline \underbrace \sum \int
      \limits \left( \right\} \right. \middle| \big \not \text \mathbb \bm \ce \! \, \color{red} \displaystyle \over \phantom
      \begin{cases} \end{cases} & \\ \xrightarrow \overset \boxed \binom \widehat \smash \rlap \ket \substack \sin`.split(
        /\s+/,
      );
    let seed = 1;
    const random = (count) => {
      seed = (seed * 48271) % 2147483647;
      return seed % count;
    };
    for (let round = 0; round < 400; round++) {
      const tex = Array.from({ length: 1 + random(6) }, () => words[random(words.length)]).join(" ");
      const result = set(tex, round % 2 ? "sans" : "serif");
      const { x, y, width, height } = result.ink;
      expect(Number.isFinite(x + y + width + height + result.width), tex).toBe(true);
      for (const { span } of result.problems) expect(span.start >= 0 && span.end <= tex.length, tex).toBe(true);
      // The slack is for control points, which lie outside their curves.
      const outside = glyphs(result)
        .map(inkOf)
        .filter(({ top, bottom }) => top < y - 1 || bottom > y + height + 1);
      expect(outside, tex).toEqual([]);
    }
  });
});
