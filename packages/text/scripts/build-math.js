// Bundles MathJax's TeX parser into src/generated, and adds the maths fonts to assets/.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { colorsNamed } from "culori";
import { build } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";
import { writeMathGlyphs } from "./math-glyphs.js";

const { resolve } = createRequire(import.meta.url);
const scripts = dirname(fileURLToPath(import.meta.url));
const FONTS = {
  STIXTwoMath: "@expo-google-fonts/stix-two-math",
  NotoSansMath: "@expo-google-fonts/noto-sans-math",
};

// A watcher or a test may be reading, so it must never see half a file.
function write(name, contents) {
  const path = join(scripts, "..", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, contents);
  renameSync(`${path}.part`, path);
}

function bundle(entry, plugins = []) {
  const options = { bundle: true, minify: true, format: "esm", target: "es2023", write: false, plugins };
  return build({ entryPoints: [join(scripts, entry)], metafile: true, ...options });
}

const standIns = {
  // It builds its tables when loaded, so that waits for the first `\ce`.
  "#mhchem/mhchemParser.js": `export const mhchemParser = {
    toTex: (...values) => require("mhchemparser/dist/mhchemParser.js").mhchemParser.toTex(...values) };`,
  // The original looks at the browser and the operating system.
  "context.js": "export const hasWindow = false, context = { os: 'unknown', path: (file) => file };",
};
const parser = await bundle("mathjax-parser.js", [
  {
    name: "stand-ins",
    setup(bundler) {
      bundler.onResolve({ filter: /^#mhchem|\/context\.js$/ }, ({ path }) => ({
        path: path in standIns ? path : "context.js",
        namespace: "stand-in",
      }));
      bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
        contents: standIns[path],
        resolveDir: scripts,
      }));
    },
  },
]);

// Bundlers keep a comment that opens with `/*!`, so the notice follows the code wherever it goes.
const notice = `The TeX input of MathJax, copyright The MathJax Consortium, and mhchemParser, copyright Martin Hensel.
Both are under the Apache License 2.0: http://www.apache.org/licenses/LICENSE-2.0
Changed to bound its work, to report positions and to ignore its surroundings.`;
write("src/generated/mathjax.js", `/*!\n${notice}\n*/\n${parser.outputFiles[0].text}`);
noteSources(join(scripts, "../src/generated/mathjax.js"), parser.metafile);
write(
  "src/generated/mathjax.d.ts",
  `export declare function createParser<Result>(
  macros: Record<string, string | [string, number]>,
  refused: readonly string[],
): (tex: string) => Result;\n`,
);
write(
  "src/generated/css-colors.ts",
  `export const CSS_COLORS: Record<string, number> = ${JSON.stringify(colorsNamed)};\n`,
);

// Node 20 cannot import TypeScript.
const [shaper] = (await bundle("../src/shaper.ts")).outputFiles;
const { Command } = await import(`data:text/javascript,${encodeURIComponent(shaper.text)}`);
for (const [name, source] of Object.entries(FONTS)) {
  const folder = dirname(resolve(`${source}/package.json`));
  const bytes = readFileSync(join(folder, `400Regular/${name}_400Regular.ttf`));
  write(`assets/${name}-Regular.ttf`, bytes);
  write(`assets/${name}-Regular.glyphs`, writeMathGlyphs(bytes, Command));
  write(`assets/${name}-LICENSE.txt`, readFileSync(join(folder, "LICENSE_FONT")));
}
