// Fills assets/ with the text fonts, their digests, the shaping engine and the licences.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { codePointsIn, createSubsetter, repertoire } from "./subset.js";

const { resolve } = createRequire(import.meta.url);
const scripts = dirname(fileURLToPath(import.meta.url));
const folder = join(scripts, "../assets");
const dejavu = dirname(resolve("dejavu-fonts-ttf/package.json"));
const harfbuzz = resolve("harfbuzzjs/dist/harfbuzz.wasm");
const subset = createSubsetter(join(harfbuzz, "../harfbuzz-subset.wasm"));

// Node 20 cannot import TypeScript.
const { outputFiles } = await build({
  stdin: {
    contents: 'export * from "../src/engine.ts"; export * from "../src/scripts.ts"; export * from "./write-digest.ts";',
    resolveDir: scripts,
  },
  bundle: true,
  format: "esm",
  write: false,
});
const { Engine, writeDigest, CORE_CHARACTERS, WIDE_RANGES, ARABIC, HAN_AND_KANA, HANGUL } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

function write(name, bytes) {
  // A watcher or a test may be reading, so it must never see half a file.
  writeFileSync(join(folder, `${name}.part`), bytes);
  renameSync(join(folder, `${name}.part`), join(folder, name));
}

const STYLES = { Regular: "400Regular", Italic: "400Regular_Italic", Bold: "700Bold", BoldItalic: "700Bold_Italic" };

/** Copies the licence of a Google font, and gives a function that reads its faces. */
function googleFont(family, packageName) {
  const from = dirname(resolve(`@expo-google-fonts/${packageName}/package.json`));
  write(`${family}-LICENSE.txt`, readFileSync(join(from, "LICENSE_FONT")));
  return (style) => readFileSync(join(from, STYLES[style], `${family}_${STYLES[style]}.ttf`));
}

mkdirSync(folder, { recursive: true });
const copies = {
  "DejaVuSans.ttf": join(dejavu, "ttf/DejaVuSans.ttf"),
  "DejaVuSans-Bold.ttf": join(dejavu, "ttf/DejaVuSans-Bold.ttf"),
  "DejaVuSans-LICENSE.txt": join(dejavu, "LICENSE"),
  "harfbuzz.wasm": harfbuzz,
  "harfbuzz-LICENSE.txt": join(scripts, "../licenses/harfbuzz.txt"),
  "harfbuzzjs-LICENSE.txt": join(harfbuzz, "../../LICENSE"),
};
for (const [name, path] of Object.entries(copies)) write(name, readFileSync(path));

const engine = new Engine(readFileSync(harfbuzz));
const core = [...CORE_CHARACTERS].map((character) => character.codePointAt(0));
for (const family of ["Arimo", "Tinos", "Cousine"]) {
  const read = googleFont(family, family.toLowerCase());
  for (const style of Object.keys(STYLES)) {
    const bytes = read(style);
    const shaper = engine.open(bytes);
    write(`${family}-${style}.ttf`, bytes);
    if (family === "Arimo") write(`${family}-${style}.wide.digest`, writeDigest(shaper, codePointsIn(WIDE_RANGES)));
    write(`${family}-${style}.digest`, writeDigest(shaper, core));
  }
}

// Only the regular Chinese face has every ideograph. The others have those in everyday use, and fall back on it.
const everyHan = codePointsIn(HAN_AND_KANA);
const signs = everyHan.filter((code) => code < 0x3400 || (code > 0xfaff && code < 0x20000));
const gb2312 = repertoire("gbk", [0xb0, 0xf7], 0xa1);
const commonBig5 = repertoire("big5", [0xa4, 0xc6], 0x40);
const jisX0208 = repertoire("euc-jp", [0xb0, 0xf4], 0xa1);
const japanese = [...signs, ...jisX0208, ...everyHan.filter((code) => code >= 0xf900)];
const fallbacks = [
  ["NotoSansSC", "noto-sans-sc", everyHan, [...signs, ...gb2312, ...commonBig5, ...jisX0208]],
  ["NotoSansJP", "noto-sans-jp", japanese],
  ["NotoSansKR", "noto-sans-kr", codePointsIn(HANGUL)],
  ["NotoSansArabic", "noto-sans-arabic", [...codePointsIn(ARABIC), 0x20, 0x200c, 0x200d, 0x25cc]],
];
for (const [family, packageName, regular, bold = regular] of fallbacks) {
  const read = googleFont(family, packageName);
  write(`${family}-Regular.ttf`, subset(read("Regular"), regular));
  write(`${family}-Bold.ttf`, subset(read("Bold"), bold));
}
