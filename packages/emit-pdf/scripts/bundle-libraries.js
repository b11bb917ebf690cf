// Bundles the parts of pdfkit and fontkit that we use into src/generated. As published, they read files that lie
// beside them, which breaks in any bundle, and they load shaping tables that text from a scene has no use for.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const generated = join(here, "../src/generated");

function unused(...names) {
  return names.map((name) => `export function ${name}() { throw new Error("${name} is not bundled."); }`).join("\n");
}

const standIns = {
  fontkit: `
    import { registerFormat } from "fontkit/core";
    import { TTFFont } from "fontkit/formats/TTFFont";
    registerFormat(TTFFont);
    export { create } from "fontkit/core";`,
  linebreak: unused("LineBreaker"),
  "png-js": `${unused("PNG")}\nexport default PNG;`,
  "unicode-properties": unused("getCombiningClass", "getScript", "isDigit", "isMark"),
};

const { outputFiles, metafile } = await build({
  stdin: { contents: 'export { PDFDocument } from "pdfkit"; export { create } from "fontkit";', resolveDir: here },
  absWorkingDir: here,
  bundle: true,
  minify: true,
  format: "esm",
  platform: "browser",
  target: "es2023",
  external: ["fflate"],
  metafile: true,
  write: false,
  plugins: [
    {
      name: "stand-ins",
      setup(bundler) {
        const filter = new RegExp(`^(${Object.keys(standIns).join("|")})$`);
        bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "stand-in" }));
        bundler.onLoad({ filter, namespace: "stand-in" }, ({ path }) => ({
          contents: standIns[path],
          resolveDir: here,
        }));
      },
    },
  ],
});

// Bundlers keep a comment that opens with `/*!`, so the licences follow the code wherever it goes.
const folders = new Set(Object.keys(metafile.inputs).flatMap((path) => path.match(/^.*node_modules\/[^/]+/) ?? []));
const licences = [...folders]
  .sort()
  .map((folder) => `${folder.split("/").pop()}\n\n${readFileSync(join(here, folder, "LICENSE"), "utf8")}`);
mkdirSync(generated, { recursive: true });
writeFileSync(join(generated, "libraries.js"), `/*!\n${licences.join("\n")}*/\n${outputFiles[0].text}`);
noteSources(join(generated, "libraries.js"), metafile, here);
copyFileSync(join(here, "libraries.d.ts"), join(generated, "libraries.d.ts"));
