// Bundles the CLI from the sources of the packages.
//
// esbuild splits code only as ES modules, and Node starts those slowly, so there are two passes. The first makes a
// chunk for each `import()`, with every module in just one chunk. The second merges the chunks needed at start-up into
// one, and turns each chunk into a function that src/loader calls. That one is then rewritten to start faster.
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { tokenizer, tokTypes } from "acorn";
import { build, transform } from "esbuild";
import { ROOT, sourceAliases, workspaces } from "../../../scripts/workspaces.js";
import { deferModules, markModules } from "./lazy-modules.js";
import { avoidSlowSyntax } from "./slow-syntax.js";

const source = (name) => fileURLToPath(new URL(`../src/${name}`, import.meta.url));

const COMMON = { target: "node20.9", platform: "node", logLevel: "warning", legalComments: "none" };
const AS_FUNCTION = {
  ...COMMON,
  format: "cjs",
  minifyWhitespace: true,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "__meta.url", "import.meta.dirname": "__dirname" },
  banner: `(function (module, require, __filename, __dirname) {"use strict";
const __meta = { get url() { return require("node:url").pathToFileURL(__filename).href; } };`,
  footer: "})",
};

const BUILD_MARK = "plotwright-build-to-be-hashed";
const WORKER = "packages/build/src/workers/worker.ts";
const POOL_THREAD = "/../entry/worker.js";

/** Writes `loader.cjs`, the workers' entries, `chunks/` and `assets/` into `folder`, and gives the paths of the bundled files. */
export async function bundle(folder, entry = source("bundle.ts")) {
  const { chunks, eager, inputs, workerChunk } = await split(entry);
  const assetFolders = workspaces()
    .map((workspace) => join(workspace.folder, "assets"))
    .filter(existsSync);
  stampBuild(chunks, assetFolders);
  if (workerChunk) await addWorkerEntries(folder, chunks, workerChunk);
  const main = asAscii(await shortenNames(avoidSlowSyntax(deferModules(await mergeEager(chunks, eager)))));
  const mainName = `main-${createHash("sha256").update(main).digest("hex").slice(0, 16)}.js`;
  mkdirSync(join(folder, "chunks"), { recursive: true });
  writeFileSync(join(folder, "chunks", mainName), main);
  for (const [name, code] of chunks) {
    if (eager.has(name)) continue;
    const lazy = asAscii((await transform(code, AS_FUNCTION)).code);
    writeFileSync(join(folder, "chunks", name), lazy);
  }
  await build({
    ...COMMON,
    entryPoints: [source("loader/index.ts")],
    outfile: join(folder, "loader.cjs"),
    bundle: true,
    format: "cjs",
    define: { MAIN_CHUNK: JSON.stringify(mainName) },
  });
  // Packages find their files at `../assets` from their own code, and so do the chunks.
  for (const assets of assetFolders) cpSync(assets, join(folder, "assets"), { recursive: true });
  return inputs;
}

/** The figure cache is keyed on a hash of all the code and assets. */
function stampBuild(chunks, assetFolders) {
  const hash = createHash("sha256");
  for (const name of [...chunks.keys()].sort()) hash.update(chunks.get(name));
  for (const assets of assetFolders) {
    for (const name of readdirSync(assets).sort()) hash.update(readFileSync(join(assets, name)));
  }
  const id = hash.digest("hex").slice(0, 32);
  for (const [name, code] of chunks) chunks.set(name, code.replaceAll(BUILD_MARK, id));
}

/** A thread starts in tinypool's own entry, which imports `worker.mjs`, which asks the loader for our chunk. */
async function addWorkerEntries(folder, chunks, workerChunk) {
  const pool = [...chunks].find(([, code]) => code.includes(POOL_THREAD));
  if (!pool) throw new Error(`tinypool no longer starts its threads from ${POOL_THREAD}.`);
  chunks.set(pool[0], pool[1].replace(POOL_THREAD, "/../../thread.mjs"));
  await build({
    ...COMMON,
    entryPoints: [join(ROOT, "node_modules/tinypool/dist/entry/worker.js")],
    outfile: join(folder, "thread.mjs"),
    bundle: true,
    format: "esm",
  });
  const entry = `import loader from "./loader.cjs";\n\nexport const { work } = loader.load("${workerChunk}");\n`;
  writeFileSync(join(folder, "worker.mjs"), entry);
}

async function split(entry) {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    absWorkingDir: ROOT,
    entryPoints: { entry },
    outdir: "chunks",
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: "esm",
    mainFields: ["module", "main"],
    external: ["sharp"],
    define: { PLOTWRIGHT_BUNDLE: JSON.stringify(BUILD_MARK) },
    // yaml's build for Node can't be tree-shaken, and reads the environment for every token.
    alias: { ...sourceAliases(), yaml: join(ROOT, "node_modules/yaml/browser/index.js") },
  });
  const eager = new Set(["entry.js"]);
  for (const name of eager) {
    for (const { path, kind, external } of metafile.outputs[`chunks/${name}`].imports) {
      if (kind === "import-statement" && !external) eager.add(basename(path));
    }
  }
  const used = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const worker = Object.keys(metafile.outputs).find((path) => metafile.outputs[path].entryPoint === WORKER);
  return {
    workerChunk: worker && basename(worker),
    chunks: new Map(outputFiles.map(({ path, text }) => [basename(path), text])),
    eager,
    inputs: [...new Set(used)].map((path) => resolve(ROOT, path)),
  };
}

/** The result exports the merged chunks as `merged`, for the lazy ones to share. */
async function mergeEager(chunks, eager) {
  const shared = [...eager].filter((name) => name !== "entry.js");
  const contents = [
    ...shared.map((name, index) => `import * as chunk${index} from "./${name}";`),
    'export * from "./entry.js";',
    `export const merged = { ${shared.map((name, index) => `get "./${name}"() { return chunk${index}; }`)} };`,
  ].join("\n");
  const fromMemory = {
    name: "chunks",
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path }) =>
        eager.has(path.slice(2)) ? { path: path.slice(2), namespace: "chunk" } : { path, external: true },
      );
      // A chunk of nothing but re-exports is empty, and without the `export` would pass for CommonJS.
      bundler.onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => ({
        contents: `${markModules(chunks.get(path))}\nexport {};`,
      }));
    },
  };
  const { outputFiles } = await build({
    ...AS_FUNCTION,
    banner: { js: AS_FUNCTION.banner },
    footer: { js: AS_FUNCTION.footer },
    stdin: { contents },
    bundle: true,
    write: false,
    plugins: [fromMemory],
  });
  return outputFiles[0].text;
}

/** Every run reads and copies the whole text, and short names take a quarter off it. */
async function shortenNames(code) {
  return (await transform(code, { ...COMMON, minifyWhitespace: true, minifyIdentifiers: true })).code;
}

/** One other character makes a chunk slower to decode and twice the size in memory. esbuild leaves them in regexes. */
function asAscii(code) {
  const toEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const escaped = (text) => (/\\[\u0080-\uffff]/.test(text) ? text : text.replace(/[\u0080-\uffff]/g, toEscape));
  if (!/[\u0080-\uffff]/.test(code)) return code;
  let [text, done] = ["", 0];
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: "latest" })) {
    if (type !== tokTypes.regexp) continue;
    text += code.slice(done, start) + escaped(code.slice(start, end));
    done = end;
  }
  return text + code.slice(done);
}
