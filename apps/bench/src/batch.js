// Times a batch cold and unchanged, and compares its peak memory with that of a batch ten times the size.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const REBUILDS = 5;
const count = Number(process.argv[2] ?? 1000);
if (!Number.isInteger(count) || count < 1) {
  console.error("Usage: node apps/bench/src/batch.js [specs]");
  process.exit(2);
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "plotwright-bench-"));
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env;

/** Every spec differs, and draws a curve beside points from one of ten shared files. */
function project(size) {
  const folder = join(scratch, String(size));
  mkdirSync(folder);
  writeFileSync(join(folder, "plotwright.config.yaml"), "output: out\n");
  for (let file = 0; file < 10; file++) {
    const rows = Array.from({ length: 50 }, (_, t) => `${t / 5},${Math.sin(t / 5 + file).toFixed(3)}\n`);
    writeFileSync(join(folder, `runs-${file}.csv`), `t,v\n${rows.join("")}`);
  }
  for (let index = 0; index < size; index++) {
    const chapter = join(folder, `chapter-${Math.floor(index / 100)}`);
    mkdirSync(chapter, { recursive: true });
    const spec = `title: Run ${index}
layers:
  - {type: function, y: "exp(-x/${5 + (index % 37)}) * sin(x)", label: model}
  - {type: points, data: ../runs-${index % 10}.csv, x: t, y: v, label: measured}
`;
    writeFileSync(join(chapter, `${index}.plot.yaml`), spec);
  }
  return folder;
}

function build(cwd, ...flags) {
  const usage = join(scratch, "usage.json");
  const args = ["--require", here("usage.cjs"), here("../../cli/bin/plotwright.js"), "build", "--quiet", ...flags];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: { ...env, BENCH_USAGE: usage } });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`The build failed:\n${stderr}`);
  return { seconds, ...JSON.parse(readFileSync(usage, "utf8")) };
}

function show(name, { seconds, megabytes, workers }) {
  const cells = [`${seconds.toFixed(2)} s`, `${megabytes.toFixed(0)} MB`, `${workers} workers`];
  console.log(name.padEnd(36) + cells.map((cell) => cell.padStart(12)).join(""));
}

function measure(size) {
  const folder = project(size);
  const cold = build(folder);
  const rebuilds = Array.from({ length: REBUILDS }, () => build(folder));
  const unchanged = rebuilds.sort((a, b) => a.seconds - b.seconds)[REBUILDS >> 1];
  show(`${size} specs, cold`, cold);
  show(`${size} specs, no change (median of ${REBUILDS})`, unchanged);
  return { folder, cold, unchanged };
}

try {
  const small = measure(count);
  show(`${count} specs, cold, one job`, build(small.folder, "--no-cache", "--jobs", "1", "-o", "one-job/"));
  const large = measure(count * 10);
  console.log(
    `No change / cold: ${(small.unchanged.seconds / small.cold.seconds).toFixed(3)} (the aim is 0.1 or less)`,
  );
  console.log(`Cold peak memory, ten times the specs: ${(large.cold.megabytes / small.cold.megabytes).toFixed(2)} x`);
} finally {
  rmSync(scratch, { recursive: true });
}
