// Bundles the parser of mathjs, and nothing else of it, into src/generated.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noteSources } from "../../../scripts/licences.js";

const here = dirname(fileURLToPath(import.meta.url));
const generated = join(here, "../src/generated");
const mathjs = dirname(createRequire(import.meta.url).resolve("mathjs/package.json"));
const read = (name) => readFileSync(join(mathjs, name), "utf8");

// These helpers would pull in much of mathjs for features that are never reached.
const standIns = {
  "@babel/runtime/helpers/extends": "export default Object.assign;",
  "../utils/factory.js": "export const factory = (_name, _dependencies, create) => create;",
  "../utils/collection.js": "export const deepMap = undefined;",
  "../utils/number.js": "export const safeNumberType = () => 'number';",
  "../utils/object.js": "export const hasOwnProperty = Object.hasOwn;",
};

const { outputFiles, metafile } = await build({
  entryPoints: [join(here, "mathjs-parser.js")],
  alias: { "mathjs-parse": join(mathjs, "lib/esm/expression/parse.js") },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  metafile: true,
  write: false,
  plugins: [
    {
      name: "stand-ins",
      setup(bundler) {
        bundler.onResolve({ filter: /utils|helpers/ }, ({ path }) =>
          path in standIns ? { path, namespace: "stand-in" } : undefined,
        );
        bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: standIns[path] }));
      },
    },
  ],
});

// Bundlers keep a comment that opens with `/*!`, so the notice follows the code wherever it goes.
const notice = `${read("NOTICE").trim()}\n\nThis is its expression parser alone, with its helper functions replaced.`;
mkdirSync(generated, { recursive: true });
noteSources(join(generated, "mathjs-parser.js"), metafile);
writeFileSync(join(generated, "mathjs-parser.js"), `/*!\n${notice}\n*/\n${outputFiles[0].text}`);
writeFileSync(
  join(generated, "mathjs-parser.d.ts"),
  "export declare function createParser(): (text: string) => unknown;\n",
);
