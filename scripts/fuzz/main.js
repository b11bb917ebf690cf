// npm run fuzz -- [--seconds 60] [--seed 1] [--case N,N] [--patience 10]
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { ROOT, sourceAliases } from "../workspaces.js";
import { makeCase, readCorpus } from "./cases.js";

const option = (value) => ({ type: "string", default: value });
const { values } = parseArgs({
  options: { seconds: option("60"), seed: option("1"), patience: option("10"), case: option(undefined) },
});
const [seconds, seed, patience] = [values.seconds, values.seed, values.patience].map(Number);
const chosen = values.case?.split(",").map(Number);
const corpus = readCorpus(ROOT);
const folder = mkdtempSync(join(tmpdir(), "plotwright-fuzz-"));

/** From the sources, so that a fix needs no build. The bundle looks for the fonts in `../assets`. */
async function bundle() {
  const outfile = join(folder, "bundle/worker.mjs");
  const js = 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);';
  const entryPoints = [join(ROOT, "scripts/fuzz/worker.js")];
  const settings = { bundle: true, platform: "node", format: "esm", banner: { js }, logLevel: "error" };
  await build({ ...settings, entryPoints, outfile, alias: sourceAliases(), mainFields: ["module", "main"] });
  symlinkSync(join(ROOT, "packages/text/assets"), join(folder, "assets"), "junction");
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  return outfile;
}

/** A thread can be stopped when a case hangs or eats the memory. Patience is in CPU time, for busy machines. */
function ask(worker, index) {
  return new Promise((resolve) => {
    const start = process.cpuUsage();
    const done = (verdict) => {
      clearInterval(watch);
      worker.removeAllListeners("message").removeAllListeners("error");
      resolve(verdict);
    };
    const lost = (reason) => done({ outcome: "fault", reason, lost: true });
    const watch = setInterval(() => {
      if (process.cpuUsage(start).user > patience * 1e6) lost(`No answer in ${patience} s.`);
    }, 200);
    worker.on("message", done).on("error", (error) => lost(String(error.stack)));
    worker.postMessage(index);
  });
}

function keep(index, reason) {
  const { name, text, files } = makeCase(corpus, seed, index);
  const place = join(folder, `case-${index}`);
  mkdirSync(place);
  for (const [path, bytes] of Object.entries(files)) writeFileSync(join(place, basename(path)), bytes);
  const local = Object.keys(files).reduce((spec, path) => spec?.replaceAll(path, basename(path)), text);
  if (local !== undefined) writeFileSync(join(place, name), local);
  console.log(`--seed ${seed} --case ${index}: ${join(place, name)}\n${reason.split("\n").slice(0, 6).join("\n")}\n`);
}

const script = await bundle();
const counts = { figure: 0, table: 0, refused: 0, fault: 0 };
const codes = new Map();
const end = Date.now() + seconds * 1000;
let worker;
for (let step = 0; chosen ? step < chosen.length : Date.now() < end; step++) {
  const index = chosen?.[step] ?? step;
  worker ??= new Worker(script, { workerData: { root: ROOT, seed }, resourceLimits: { maxOldGenerationSizeMb: 1000 } });
  const { outcome, code, reason, lost } = await ask(worker, index);
  counts[outcome]++;
  if (code) codes.set(code, (codes.get(code) ?? 0) + 1);
  if (reason) keep(index, reason);
  if (lost) {
    await worker.terminate();
    worker = undefined;
  }
}
await worker?.terminate();
console.log(
  `Refusals: ${[...codes]
    .sort((a, b) => b[1] - a[1])
    .map(([code, count]) => `${count} ${code}`)
    .join(", ")}`,
);
console.log(`${counts.figure} figures, ${counts.table} tables, ${counts.refused} refusals, ${counts.fault} faults`);
if (counts.fault === 0) rmSync(folder, { recursive: true });
else process.exitCode = 1;
