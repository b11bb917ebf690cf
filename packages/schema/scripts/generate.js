// Writes src/generated. With --schema, also rewrites the files in schemas/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

// Node 20 can't import TypeScript.
const bundle = at("../node_modules/.cache/artifacts.mjs");
buildSync({ entryPoints: [at("artifacts.ts")], outfile: bundle, bundle: true, format: "esm", packages: "external" });
const { generatedSources, publishedConfigSchema, publishedSchema } = await import(
  "../node_modules/.cache/artifacts.mjs"
);

mkdirSync(at("../src/generated"), { recursive: true });
for (const [name, code] of Object.entries(generatedSources())) writeFileSync(at(`../src/generated/${name}`), code);

const licence = readFileSync(
  createRequire(import.meta.url)
    .resolve("culori/package.json")
    .replace(/package\.json$/, "LICENSE"),
  "utf8",
);
const color = buildSync({
  entryPoints: [at("css-color.js")],
  bundle: true,
  format: "iife",
  globalName: "culori",
  minify: true,
  metafile: true,
  write: false,
});
noteSources(at("../src/generated/css-color.ts"), color.metafile);
writeFileSync(
  at("../src/generated/css-color.ts"),
  `// @ts-nocheck
/*! culori\n${licence}*/
${color.outputFiles[0].text}
export const colorsNamed: Record<string, number> = culori.colorsNamed;
export const parseToRgb: (text: string) => { r: number; g: number; b: number; alpha?: number } | undefined = culori.parseToRgb;
`,
);

if (process.argv.includes("--schema")) {
  writeFileSync(at("../../../schemas/plot.schema.json"), `${JSON.stringify(publishedSchema(), null, 2)}\n`);
  writeFileSync(at("../../../schemas/config.schema.json"), `${JSON.stringify(publishedConfigSchema(), null, 2)}\n`);
}
