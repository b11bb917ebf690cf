import bidiFactory from "bidi-js";
import { expect, test } from "vitest";
import { faceNames, glyphsOf, linesOf, randomIntegers, regular, set } from "./helpers.ts";

const bold = { ...regular, weight: "bold" };
const shown = (text, options) => linesOf(set(text, options));

test.each([
  ["温度变化", "NotoSansSC"],
  ["臺灣溫度變化", "NotoSansSC"],
  ["温度のグラフ", "NotoSansJP"],
  ["온도변화", "NotoSansKR"],
  ["الحرارة", "NotoSansArabic"],
  ["טמפרטורה", "Arimo"],
  ["ΤαχύτηταСкорость", "Arimo"],
])("%s is set in %s, regular and bold", (text, family) => {
  expect(faceNames(set(text))).toEqual([`${family}-Regular`]);
  expect(faceNames(set(text, {}, bold))).toEqual([`${family}-Bold`]);
});

test("every unified ideograph of Unicode 10 and every Hangul syllable is there", () => {
  const range = (from, to) => String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, at) => from + at));
  const { runs } = set("温온");
  expect([...range(0x4e00, 0x9fea)].filter((han) => !runs[0].face.covers(han.charCodeAt(0)))).toEqual([]);
  expect([...range(0xac00, 0xd7a3)].filter((han) => !runs[1].face.covers(han.charCodeAt(0)))).toEqual([]);
  expect(faceNames(set("㐀", {}, bold))).toEqual(["NotoSansSC-Regular"]);
});

test("a font's name can ask for Japanese forms where there are no kana", () => {
  expect(faceNames(set("直a", {}, { ...regular, font: "Noto Sans JP" }))).toEqual([
    "NotoSansJP-Regular",
    "Arimo-Regular",
  ]);
});

test.each([
  ["a אב גד b", "a דג בא b"],
  ["אב 12.5 גד", "דג 12.5 בא"],
  ["אב (km) גד!", "!דג )km( בא"],
  ["a (אב 10%) b", "a (10% בא) b"],
  ["אב 😀 גד", "דג 😀 בא"],
  ["a \u202ebcd\u202c e", "a \u202edcb e"],
])("%s is drawn from the left as %s", (text, visual) => {
  const visible = (line) => line.replace(/[\u202c\u202e]/g, "");
  expect(shown(text).map(visible)).toEqual([visible(visual)]);
});

test("brackets are mirrored in right-to-left text", () => {
  const ids = (text) => glyphsOf(set(text)).map(({ id }) => id);
  expect(ids("(א)")).toEqual([...ids("("), ...ids("א"), ...ids(")")]);
});

test("random mixtures are in the order that the bidirectional algorithm gives", () => {
  const bidi = bidiFactory();
  const random = randomIntegers(5);
  for (let round = 0; round < 300; round++) {
    const text = Array.from({ length: 1 + random(14) }, () => "abאבג12 ()[]-.%٣"[random(16)]).join("");
    const order = bidi.getReorderedIndices(text, bidi.getEmbeddingLevels(text));
    expect(shown(text), text).toEqual([order.map((index) => text[index]).join("")]);
  }
});

test("Arabic letters join", () => {
  const ids = (text) => glyphsOf(set(text)).map(({ id }) => id);
  expect(new Set([...ids("سسس"), ...ids("س")]).size).toBe(4);
});

test("a right-to-left paragraph wraps in reading order, keeps its direction, and is flush right", () => {
  expect(shown("אב גד\u00a0הו km!", { maxWidth: 1 })).toEqual(["בא", "וה\u00a0דג", "!km"]);
  const block = set("א בבב", { maxWidth: 1 });
  expect(glyphsOf(block)[0].x).toBeCloseTo(block.width - set("א").width, 9);
});

test("Chinese and Japanese break between characters, Korean between words", () => {
  expect(shown("全球平均气温变化", { maxWidth: 45 })).toEqual(["全球平均", "气温变化"]);
  expect(shown("「気温」、チャート。12月", { maxWidth: 1 })).toEqual(["「気", "温」、", "チャー", "ト。", "12月"]);
  expect(shown("𠮷野の", { maxWidth: 1 })).toEqual(["𠮷", "野", "の"]);
  expect(shown("평균 기온", { maxWidth: 1 })).toEqual(["평균", "기온"]);
});
