// Packs HarfBuzz's subsetter into a module, so that the package reads no file and can be bundled.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { zlibSync } from "fflate";

const harfbuzz = import.meta.resolve("harfbuzzjs");
const read = (path) => readFileSync(new URL(path, harfbuzz));
const packed = Buffer.from(zlibSync(read("harfbuzz-subset.wasm"), { level: 9 })).toString("base64");
const folder = new URL("../src/generated/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("subsetter.js", folder),
  `/*! harfbuzzjs\n${read("../LICENSE")}\nHarfBuzz\n${readFileSync(new URL("HARFBUZZ-LICENSE.txt", import.meta.url))}*/\n` +
    `export const packedSubsetter = "${packed}";\n`,
);
writeFileSync(new URL("subsetter.d.ts", folder), "export declare const packedSubsetter: string;\n");
