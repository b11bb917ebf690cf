// Loads the bundle's chunks in place of `require`, which can't use V8's code cache. See scripts/bundle.js.
import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Bundle from "../bundle.ts";
import { readCodeCache, saveToUserCache, saveWithBundle } from "./code-cache.ts";
import { delayOptimiser, restoreOptimiser } from "./optimiser.ts";

/** The file name of the first chunk, which the bundler fills in. Each chunk's name holds a hash of its content. */
declare const MAIN_CHUNK: string;

type MainChunk = typeof Bundle & { readonly merged: Record<string, object> };

const chunkFolder = join(__dirname, "chunks");
const modules = new Map<string, { exports: object }>();
const uncached = new Map<string, Script>();

export function load(name: string): object {
  const loaded = modules.get(name);
  if (loaded) return loaded.exports;
  restoreOptimiser();
  const filename = join(chunkFolder, name);
  const cachedData = readCodeCache(chunkFolder, name);
  const bytes = readFileSync(filename);
  // Node reads text in small pieces, and decodes UTF-8 far more slowly than it copies.
  const script = new Script(bytes.toString(isAscii(bytes) ? "latin1" : "utf8"), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(name, script);
  const chunk = { exports: {} };
  modules.set(name, chunk);
  script.runInThisContext()(chunk, requireFromChunk, filename, chunkFolder);
  return chunk.exports;
}

function requireFromChunk(specifier: string): unknown {
  if (!specifier.startsWith("./")) return require(specifier);
  return mainChunk().merged[specifier] ?? load(specifier.slice(2));
}

function mainChunk(): MainChunk {
  return load(MAIN_CHUNK) as MainChunk;
}

export const render: typeof Bundle.render = (spec, options) => mainChunk().render(spec, options);

export async function run(args: readonly string[]): Promise<void> {
  const { main } = mainChunk();
  // A batch runs long enough for optimised code to pay.
  if (args.filter((arg) => arg === "-" || /\.(ya?ml|json)$/.test(arg)).length === 1) delayOptimiser();
  process.exitCode = await main(args);
  restoreOptimiser();
  // A cache holds only the functions that have run, so it is worth keeping only after real work.
  const builtFigures =
    process.exitCode === 0 && args[0] === "build" && !args.includes("--help") && !args.includes("-h");
  if (builtFigures && uncached.size > 0) saveToUserCache(uncached);
}

/** Runs each command line, then stores the compiled code beside the chunks. Part of building the package. */
export async function warmUp(commandLines: readonly string[][]): Promise<void> {
  for (const args of commandLines) {
    if ((await mainChunk().main(args)) !== 0) throw new Error(`The warm-up failed: plotwright ${args.join(" ")}`);
  }
  saveWithBundle(chunkFolder, uncached);
}
