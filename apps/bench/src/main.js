// Times whole processes. They take turns, so that a busy machine slows them all alike. Takes the number of rounds.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const WARM_UP_ROUNDS = 2;
const rounds = Number(process.argv[2] ?? 41);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error("Usage: npm run bench -- [rounds]");
  process.exit(2);
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "plotwright-bench-"));
const plotwright = (...args) => [here("../../cli/bin/plotwright.js"), ...args, "-o", scratch];
// Loading extra certificates would slow the baseline, and flatter the ratio.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env;

const works = [
  { name: "node -e 0", args: ["-e", "0"], times: [] },
  {
    name: "One small figure to SVG",
    args: plotwright("build", here("../works/small.plot.yaml"), "--no-cache"),
    times: [],
  },
];

function milliseconds({ name, args }) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env });
  if (status !== 0) throw new Error(`${name} failed:\n${stderr}`);
  return performance.now() - start;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

try {
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const work of works) {
      const time = milliseconds(work);
      if (round >= 0) work.times.push(time);
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}

console.log(`Medians of ${rounds} runs on Node ${process.versions.node}`);
for (const { name, times } of works) {
  const ratio = median(times) / median(works[0].times);
  console.log(`${name.padEnd(26)}${median(times).toFixed(1).padStart(8)} ms${ratio.toFixed(2).padStart(8)} x`);
}
