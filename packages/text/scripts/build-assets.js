// Fills assets/ with the fonts, their digests, the shaping engine and the licences.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const { resolve } = createRequire(import.meta.url);
const scripts = dirname(fileURLToPath(import.meta.url));
const folder = join(scripts, "../assets");
const arimo = dirname(resolve("@expo-google-fonts/arimo/package.json"));
const dejavu = dirname(resolve("dejavu-fonts-ttf/package.json"));
const harfbuzz = resolve("harfbuzzjs/dist/harfbuzz.wasm");

const sources = {
  "Arimo-Regular.ttf": join(arimo, "400Regular/Arimo_400Regular.ttf"),
  "Arimo-Italic.ttf": join(arimo, "400Regular_Italic/Arimo_400Regular_Italic.ttf"),
  "Arimo-Bold.ttf": join(arimo, "700Bold/Arimo_700Bold.ttf"),
  "Arimo-BoldItalic.ttf": join(arimo, "700Bold_Italic/Arimo_700Bold_Italic.ttf"),
  "Arimo-LICENSE.txt": join(arimo, "LICENSE_FONT"),
  "DejaVuSans.ttf": join(dejavu, "ttf/DejaVuSans.ttf"),
  "DejaVuSans-Bold.ttf": join(dejavu, "ttf/DejaVuSans-Bold.ttf"),
  "DejaVuSans-LICENSE.txt": join(dejavu, "LICENSE"),
  "harfbuzz.wasm": harfbuzz,
  "harfbuzz-LICENSE.txt": join(scripts, "../licenses/harfbuzz.txt"),
  "harfbuzzjs-LICENSE.txt": join(harfbuzz, "../../LICENSE"),
};
const assets = new Map(Object.entries(sources).map(([name, path]) => [name, readFileSync(path)]));

// Node 20 cannot import TypeScript.
const { outputFiles } = await build({
  stdin: { contents: 'export * from "../src/engine.ts"; export * from "./write-digest.ts";', resolveDir: scripts },
  bundle: true,
  format: "esm",
  write: false,
});
const { Engine, writeDigest } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const engine = new Engine(assets.get("harfbuzz.wasm"));
for (const name of Object.keys(sources).filter((name) => /^Arimo-.*\.ttf$/.test(name))) {
  assets.set(name.replace(".ttf", ".digest"), writeDigest(engine.open(assets.get(name))));
}

mkdirSync(folder, { recursive: true });
for (const name of readdirSync(folder)) if (!assets.has(name)) rmSync(join(folder, name));
for (const [name, bytes] of assets) {
  // A watcher or a test may be reading, so it must never see half a file.
  writeFileSync(join(folder, `${name}.part`), bytes);
  renameSync(join(folder, `${name}.part`), join(folder, name));
}
