import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { sfntTables, writeSfnt } from "../src/font-file/tables.ts";
import { createTypesetter, readFontFile } from "../src/index.ts";
import { styleOfFont } from "../src/internal.ts";
import { readBundledAsset } from "../src/node.ts";
import { faceNames, glyphsOf, randomIntegers, regular, set } from "./helpers.ts";

const typesetter = createTypesetter(readBundledAsset);
const open = async (name) => (await readFontFile(readBundledAsset(`${name}.ttf`))).font;
const cousine = readBundledAsset("Cousine-Regular.ttf");

test.each([
  ["serif", "Tinos-Regular"],
  ["monospace", "Cousine-Regular"],
  ["Helvetica", "Arimo-Regular"],
  ["Helvetica-BoldOblique", "Arimo-BoldItalic"],
  ["Times-Roman", "Tinos-Regular"],
  ["Times-Italic", "Tinos-Italic"],
  ["Courier-Oblique", "Cousine-Italic"],
  ["arial bold", "Arimo-Bold"],
  ["ArialMT", "Arimo-Regular"],
  ["Times New Roman", "Tinos-Regular"],
  ["TimesNewRomanPS-BoldItalicMT", "Tinos-BoldItalic"],
  ["Courier New", "Cousine-Regular"],
])("%s is %s", (font, face) => {
  const block = set("a", {}, { ...regular, font });
  expect([faceNames(block), block.problems]).toEqual([[face], []]);
});

test("a face's name states a weight and a style, and a family's does not", () => {
  expect(styleOfFont("Times-Roman")).toEqual({ weight: "normal", style: "normal" });
  expect([styleOfFont("Times New Roman"), styleOfFont("Inter"), styleOfFont(undefined)]).toEqual([{}, {}, {}]);
});

test.each([
  ["Helvetika-Bold", "`Helvetica-Bold`"],
  ["sherif", "`serif`"],
  ["Comic Sans", "`fonts`"],
  ["constructor", "`fonts`"],
])("%s is unknown", (font, hint) => {
  expect(set("a", {}, { ...regular, font }).problems).toMatchObject([
    { code: "unknown-font", hint: expect.stringContaining(hint) },
  ]);
});

test("a family uses its nearest style, has its own metrics, and leaves the first typesetter alone", async () => {
  const own = typesetter.withFonts({
    "My Font": { regular: await open("DejaVuSans"), bold: await open("DejaVuSans-Bold") },
  });
  const style = { ...regular, font: "my-font" };
  const block = own.set("H", style);
  expect([faceNames(block), block.capHeight]).toEqual([["DejaVuSans"], expect.closeTo((10 * 1493) / 2048)]);
  expect(faceNames(own.set("H", { ...style, weight: "bold", style: "italic" }))).toEqual(["DejaVuSans-Bold"]);
  expect(typesetter.set("H", style).problems).toHaveLength(1);
});

test("own fonts are fallbacks, fall back themselves, and can replace `sans`", async () => {
  const own = typesetter.withFonts({ kanji: { regular: await open("NotoSansJP-Regular") } });
  expect(faceNames(own.set("a温", regular))).toEqual(["Arimo-Regular", "NotoSansJP-Regular"]);
  expect(faceNames(own.set("a温", { ...regular, font: "kanji" }))).toEqual(["Arimo-Regular", "NotoSansJP-Regular"]);
  expect(faceNames(own.set("a", { ...regular, font: "kanji", weight: "bold" }))).toEqual(["Arimo-Regular"]);
  expect(faceNames(own.withFonts({ sans: { regular: await open("Tinos-Bold") } }).set("a", regular))).toEqual([
    "Tinos-Bold",
  ]);
});

test("a WOFF file and a collection set text as the plain font does", async () => {
  const tables = [...sfntTables(cousine, 0)];
  const header = Buffer.alloc(44 + 20 * tables.length);
  header.write("wOFF");
  header.writeUInt16BE(tables.length, 12);
  let offset = header.length;
  const bodies = tables.map(([tag, table], index) => {
    const body = [table, deflateSync(table)].sort((a, b) => a.length - b.length)[0];
    header.write(tag, 44 + 20 * index);
    for (const [at, value] of [offset, body.length, table.length].entries())
      header.writeUInt32BE(value, 48 + 20 * index + 4 * at);
    offset += body.length;
    return body;
  });
  const collection = Buffer.concat([cousine, cousine.subarray(0, 12 + 16 * tables.length)]);
  collection.write("ttcf");
  collection.writeUInt32BE(cousine.length, 12);
  for (const bytes of [Buffer.concat([header, ...bodies]), collection]) {
    const block = typesetter.withFonts({ sans: { regular: (await readFontFile(bytes)).font } }).set("Größe", regular);
    expect(faceNames(block)).toEqual(["Cousine-Regular"]);
    expect(glyphsOf(block)).toEqual(glyphsOf(set("Größe", {}, { ...regular, font: "mono" })));
  }
});

test("broken files say what is wrong", async () => {
  const fault = async (bytes) => (await readFontFile(bytes)).problem?.message;
  expect(await fault(new Uint8Array())).toMatch("not a font");
  expect(await fault(Buffer.from("wOF2...."))).toMatch("WOFF2");
  expect(await fault(Buffer.from("version https://git-lfs"))).toMatch("LFS");
  const random = randomIntegers(2);
  for (let round = 0; round < 40; round++) {
    expect(await fault(cousine.subarray(0, 4 + random(round % 2 ? 400 : 280_000)))).toMatch("damaged");
  }
  for (const tag of ["head", "maxp", "hhea", "cmap", "loca", "glyf"]) {
    const tables = sfntTables(cousine, 0);
    expect(await fault(writeSfnt(tables.set(tag, new Uint8Array(tables.get(tag).length)))), tag).toMatch("damaged");
    tables.delete(tag);
    expect(await fault(writeSfnt(tables))).toMatch(`no \`${tag}\` table`);
  }
});
