// Joins the browser build of sql.js and its WebAssembly into one module of src/generated.
// As published, it either fetches a second file or imports `node:fs`, and a page can do neither.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const generated = join(here, "../src/generated");
const contents = `
import start from "sql.js/dist/sql-wasm-browser.js";
import wasmBinary from "sql.js/dist/sql-wasm-browser.wasm";
export const startSqlite = () => start({ wasmBinary });`;

const { outputFiles, metafile } = await build({
  stdin: { contents, resolveDir: here },
  loader: { ".wasm": "binary" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  metafile: true,
  write: false,
  logLevel: "warning",
});
noteSources(join(generated, "sql-js.js"), metafile);
writeFileSync(join(generated, "sql-js.js"), outputFiles[0].text);
copyFileSync(join(here, "sql-js.d.ts"), join(generated, "sql-js.d.ts"));
