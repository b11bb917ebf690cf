// Bundles src/page, with the viewer and the compiler, into assets/.
// The command line keeps the assets of all packages in one flat folder, so each name starts with `preview`.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";
import { thirdPartyLicences } from "../../../scripts/licences.js";
import { ROOT, sourceAliases } from "../../../scripts/workspaces.js";

const folder = join(ROOT, "packages/preview");
const assets = join(folder, "assets");
const { outputFiles, metafile } = await build({
  absWorkingDir: folder,
  entryPoints: [
    { in: "src/page/main.ts", out: "preview" },
    { in: "src/page/style.css", out: "preview" },
  ],
  outdir: assets,
  chunkNames: "preview-[hash]",
  alias: sourceAliases(),
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2023",
  legalComments: "none",
  logLevel: "warning",
  metafile: true,
  write: false,
});

const bundled = Object.keys(metafile.inputs).map((path) => resolve(folder, path));
const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
files.set("preview-LICENSES.txt", thirdPartyLicences(bundled));
mkdirSync(assets, { recursive: true });
for (const [name, contents] of files) writeFileSync(join(assets, name), contents);
for (const name of readdirSync(assets)) if (!files.has(name)) rmSync(join(assets, name));
