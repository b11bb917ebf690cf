// Times whole processes. They take turns, so that a busy machine slows them all alike.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const MOST_RUNS = 21;
const SECONDS_PER_ROW = 5;
const GNU_TIME = "/usr/bin/time";

// Loading extra certificates would slow `node -e 0`, and flatter the ratio to it.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env;

export const canMeasureMemory = () => spawnSync(GNU_TIME, ["-f", "%M", "true"]).status === 0;

function run({ name, command, cwd, before }, wrapper = []) {
  before?.();
  const [program, ...args] = [...wrapper, ...command];
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd, env });
  if (status !== 0) throw new Error(`${name} failed:\n${error ?? stderr}`);
  return (performance.now() - start) / 1000;
}

/** Warms the file cache, and finds the peak memory, which needs a wrapper that the timed runs go without. */
function firstRun(row, scratch) {
  if (!canMeasureMemory()) return { seconds: run(row) };
  const report = join(scratch, "memory.txt");
  const seconds = run(row, [GNU_TIME, "-f", "%M", "-o", report]);
  return { seconds, memory: Number(readFileSync(report, "utf8")) * 1024 };
}

function sizeOf(folder) {
  if (!existsSync(folder)) return undefined;
  const entries = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) || undefined;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Gives each row's median time in seconds, and its peak memory and output in bytes. */
export function measure(rows, scratch, runs) {
  const plans = rows.map((row) => {
    const { seconds, memory } = firstRun(row, scratch);
    const count = runs ?? Math.min(MOST_RUNS, Math.floor(SECONDS_PER_ROW / seconds));
    // A run too long to repeat gains nothing from a warm-up, so it counts.
    return { row, memory, count, times: count === 0 ? [seconds] : [] };
  });
  const rounds = Math.max(...plans.map(({ count }) => count));
  for (let round = 1; round <= rounds; round++) {
    for (const { row, count, times } of plans) {
      // The fewer runs of a slow row are spread over all the rounds.
      if (times.length < Math.round((count * round) / rounds)) times.push(run(row));
    }
  }
  return plans.map(({ row, memory, times }) => {
    return { name: row.name, runs: times.length, time: median(times), memory, size: sizeOf(row.out) };
  });
}
