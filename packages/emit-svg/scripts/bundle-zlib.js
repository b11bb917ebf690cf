// Wraps fflate in a function. Imported, it would fill its tables at every start, and `emitSvg` cannot await it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const fflate = dirname(createRequire(import.meta.url).resolve("fflate/package.json"));
const { outputFiles, metafile } = buildSync({
  stdin: { contents: 'export { Unzlib, zlibSync } from "fflate";', resolveDir: root },
  platform: "browser",
  globalName: "zlib",
  bundle: true,
  minify: true,
  metafile: true,
  write: false,
});
const folder = join(root, "src/generated");
mkdirSync(folder, { recursive: true });
noteSources(join(folder, "zlib.js"), metafile);
writeFileSync(
  join(folder, "zlib.js"),
  `/*! fflate\n${readFileSync(join(fflate, "LICENSE"), "utf8")}*/\n` +
    `export function loadZlib() {\n${outputFiles[0].text}return zlib;\n}\n`,
);
writeFileSync(
  join(folder, "zlib.d.ts"),
  'export declare function loadZlib(): Pick<typeof import("fflate"), "Unzlib" | "zlibSync">;\n',
);
