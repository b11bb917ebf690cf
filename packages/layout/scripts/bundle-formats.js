// Wraps d3's formatters in a function, in src/generated. As published they set up locales and calendars on import,
// which few figures need, and layout is synchronous, so it can't wait for an `import()`.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const generated = join(here, "../src/generated");

const { outputFiles, metafile } = await build({
  stdin: {
    contents: 'export { formatLocale } from "d3-format"; export { utcFormat } from "d3-time-format";',
    resolveDir: here,
  },
  bundle: true,
  minify: true,
  format: "iife",
  globalName: "d3",
  target: "es2023",
  metafile: true,
  write: false,
});

mkdirSync(generated, { recursive: true });
noteSources(join(generated, "formats.js"), metafile);
writeFileSync(
  join(generated, "formats.js"),
  `let loaded;
function load() {${outputFiles[0].text}return d3;}
export const d3Formats = () => (loaded ??= load());
`,
);
writeFileSync(
  join(generated, "formats.d.ts"),
  `export declare function d3Formats(): Pick<typeof import("d3-format"), "formatLocale"> &
  Pick<typeof import("d3-time-format"), "utcFormat">;
`,
);
