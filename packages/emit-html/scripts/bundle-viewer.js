// Bundles the viewer and the compiler into assets/viewer.json, with a chunk for each `import()`.
// A single file can't import modules from itself, so each chunk becomes a function for the viewer's own loader.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, transform } from "esbuild";
import { zlibSync } from "fflate";
import { thirdPartyLicences } from "../../../scripts/licences.js";
import { ROOT, sourceAliases } from "../../../scripts/workspaces.js";

/** What calls for each lazy module: see `src/needs.ts`. One that is not listed goes into every page. */
const NEEDS = {
  "packages/text/src/math/engine.ts": "maths",
  "packages/text/src/font-file/read.ts": "font",
  "packages/data/src/csv/index.ts": "file",
  "packages/data/src/formats/json.ts": "file",
  "packages/data/src/formats/gzip.ts": "gzip",
  "packages/data/src/formats/xlsx.ts": "xlsx",
  "packages/data/src/formats/parquet.ts": "parquet",
  "packages/data/src/formats/arrow.ts": "arrow",
  "packages/data/src/formats/sqlite.ts": "sqlite",
  "packages/data/src/formats/numpy.ts": "numpy",
  "packages/compiler/src/source-data/sheets.ts": "never",
  "packages/emit-svg/src/editable/index.ts": "never",
  "packages/schema/src/config/parse.ts": "never",
  "packages/schema/src/generated/config-schema.ts": "never",
  "packages/schema/src/generated/json-schema.ts": "never",
};

const MINIFIED = { target: "es2023", minify: true, legalComments: "none", logLevel: "warning" };
const BUNDLED = { ...MINIFIED, absWorkingDir: ROOT, bundle: true, write: false, alias: sourceAliases() };
const standalone = (name) => join(ROOT, "packages/viewer/src/standalone", name);
const pack = (text) => Buffer.from(zlibSync(Buffer.from(text), { level: 9 })).toString("base64");
const hashOf = (text) => createHash("sha256").update(text).digest("base64");

const { outputFiles, metafile } = await build({
  ...BUNDLED,
  entryPoints: [standalone("main.ts")],
  outdir: "chunks",
  splitting: true,
  format: "esm",
  metafile: true,
});

/** For each chunk, the needs that it serves. */
const served = new Map();
function visit(path, need) {
  const needs = served.get(path) ?? new Set();
  if (need === "never" || needs.has(need)) return;
  served.set(path, needs.add(need));
  for (const { path: next, kind } of metafile.outputs[path].imports) {
    visit(next, (kind === "dynamic-import" && NEEDS[metafile.outputs[next].entryPoint]) || need);
  }
}
visit("chunks/main.js", "always");

const chunks = [];
for (const [path, needs] of served) {
  const { text } = outputFiles.find((file) => basename(file.path) === basename(path));
  const { code } = await transform(text, { ...MINIFIED, format: "cjs", supported: { "dynamic-import": false } });
  const script = `plotwrightChunk("./${basename(path)}",(module,require)=>{"use strict";${code}})`;
  chunks.push({ needs: [...needs], hash: hashOf(script), packed: pack(script) });
}

const boot = (await build({ ...BUNDLED, entryPoints: [standalone("boot.ts")], format: "iife" })).outputFiles[0].text;
const bundled = [...served.keys()].flatMap((path) => Object.keys(metafile.outputs[path].inputs));
const licences = thirdPartyLicences(bundled.map((path) => resolve(ROOT, path)));
const own = readFileSync(join(ROOT, "LICENSE"), "utf8");

const assets = join(ROOT, "packages/emit-html/assets");
mkdirSync(assets, { recursive: true });
writeFileSync(join(assets, "viewer-LICENSES.txt"), licences);
writeFileSync(join(assets, "viewer.json"), JSON.stringify({ boot, chunks, licences: pack(`${own}\n${licences}`) }));
