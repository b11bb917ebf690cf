// Loads the bundle's chunks in place of `require`, which can't use V8's code cache. See scripts/bundle.js.
import { isAscii } from "node:buffer";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Bundle from "../bundle.ts";
import { readCodeCache, saveToUserCache, saveWithBundle } from "./code-cache.ts";
import { readBriefly } from "./read-file.ts";
import { endShortRun, isTuned, tuneFor } from "./tuning.ts";

/** The file name of the first chunk, which the bundler fills in. Each chunk's name holds a hash of its content. */
declare const MAIN_CHUNK: string;

type MainChunk = typeof Bundle & { readonly merged: Record<string, object> };

const ALWAYS_LOADED = ["node:fs", "node:path", "node:url"];

const chunkFolder = join(__dirname, "chunks");
const modules = new Map<string, { exports: object }>();
const uncached = new Map<string, Script>();

export function load(name: string): object {
  const loaded = modules.get(name);
  if (loaded) return loaded.exports;
  endShortRun();
  const filename = join(chunkFolder, name);
  const bytes = readBriefly(filename) as Buffer;
  // Node reads text in small pieces, and decodes UTF-8 far more slowly than it copies.
  const code = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const cachedData = readCodeCache(chunkFolder, name);
  const script = new Script(code, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(name, script);
  const chunk = { exports: {} };
  modules.set(name, chunk);
  script.runInThisContext()(chunk, requireFromChunk, filename, chunkFolder);
  return chunk.exports;
}

function requireFromChunk(specifier: string): unknown {
  if (specifier.startsWith("./")) return mainChunk().merged[specifier] ?? load(specifier.slice(2));
  // Node's own modules have a code cache too.
  if (!ALWAYS_LOADED.includes(specifier)) endShortRun();
  return require(specifier);
}

function mainChunk(): MainChunk {
  return load(MAIN_CHUNK) as MainChunk;
}

export const render: typeof Bundle.render = (spec, options) => mainChunk().render(spec, options);

export async function run(args: readonly string[]): Promise<void> {
  process.exitCode = await mainChunk().main(args, tuneFor);
  const wasShort = endShortRun();
  // A cache holds only the functions that have run, so it is worth keeping only after real work.
  const builtFigures =
    process.exitCode === 0 && args[0] === "build" && !args.includes("--help") && !args.includes("-h");
  if (builtFigures && uncached.size > 0 && !isTuned()) saveToUserCache(uncached);
  // Nothing is pending, so Node need not tidy up. A Windows console may still be writing.
  if (wasShort && process.platform !== "win32") process.exit();
}

/** Runs each command line, then stores the compiled code beside the chunks. Part of building the package. */
export async function warmUp(commandLines: readonly string[][]): Promise<void> {
  for (const args of commandLines) {
    if ((await mainChunk().main(args)) !== 0) throw new Error(`The warm-up failed: plotwright ${args.join(" ")}`);
  }
  saveWithBundle(chunkFolder, uncached);
}
