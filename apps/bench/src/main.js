// The benchmark. docs/performance.md gives the method.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { canMeasureMemory, measure } from "./measure.js";
import { PEERS, plotwright, versionOf } from "./programs.js";
import { report } from "./report.js";
import { OURS, READING, SCALING, TENFOLD, UNCHANGED, WORKS } from "./works.js";

const USAGE = `Usage: npm run bench -- [${Object.keys(WORKS).join("|")}...] [--runs N] [--no-peers] [--no-tenfold] [--keep]`;

function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: "boolean" };
  const options = { runs: { type: "string" }, "no-peers": flag, "no-tenfold": flag, keep: flag };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values: flags, positionals } = readArguments();
const names = positionals.length > 0 ? [...new Set(positionals)] : Object.keys(WORKS);
for (const name of names) if (!Object.hasOwn(WORKS, name)) refuse(`There is no work named \`${name}\`.`);
if (flags.runs !== undefined && !/^[1-9]\d*$/.test(flags.runs)) refuse("`--runs` takes a whole number from 1.");

const peersOf = (name) => (flags["no-peers"] ? [] : WORKS[name].peers);
const versions = new Map([...new Set(names.flatMap(peersOf))].map((peer) => [peer, versionOf(peer)]));
const scratch = mkdtempSync(join(tmpdir(), "plotwright-bench-"));

function folder(...parts) {
  mkdirSync(join(...parts), { recursive: true });
  return join(...parts);
}

function ourRow(name, work, scale) {
  const { write, cached, count = 1 } = WORKS[work];
  const cwd = folder(scratch, `${work}-${scale}`);
  const out = join(cwd, "out");
  write(cwd, scale);
  const input = count === 1 ? "figure.plot.yaml" : ".";
  if (!cached) return { name, cwd, out, command: plotwright(input, "--no-cache", "-o", "out/") };
  const before = () => {
    for (const made of [out, join(cwd, ".plotwright-cache")]) rmSync(made, { recursive: true, force: true });
  };
  return { name, cwd, out, before, command: plotwright() };
}

function runWork(name) {
  const { title, scripts = name, count = 1, cached, baseline, targets } = WORKS[name];
  console.error(`${title}...`);
  const ours = ourRow(OURS, name, 1);
  const rows = [ours];
  if (cached) rows.push({ ...ours, name: UNCHANGED, before: undefined });
  if (baseline)
    rows.push({
      name: READING,
      cwd: ours.cwd,
      out: join(ours.cwd, "plain"),
      command: plotwright(baseline, "--no-cache", "-o", "plain/"),
    });
  for (const peer of peersOf(name).filter((peer) => versions.get(peer))) {
    const out = folder(scratch, `${name}-${peer}`);
    rows.push({ name: peer, cwd: ours.cwd, out, command: PEERS[peer].command(scripts, out, count) });
  }
  if (!flags["no-tenfold"]) rows.push(ourRow(TENFOLD, name, 10));
  return {
    title,
    results: measure(rows, scratch, flags.runs && Number(flags.runs)),
    missing: peersOf(name).filter((peer) => !versions.get(peer)),
    targets: [...targets, ...SCALING].filter(({ row }) => row !== TENFOLD || !flags["no-tenfold"]),
  };
}

try {
  const works = names.map(runWork);
  const peers = [...versions].filter(([peer]) => peer !== "node -e 0");
  const software = peers.map(([peer, version]) => `, ${peer} ${version ?? "not installed"}`).join("");
  console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.versions.node}${software}.`);
  if (!canMeasureMemory()) console.log("Memory was not measured: that needs GNU time, at /usr/bin/time.");
  console.log(`\n${report(works)}`);
} finally {
  if (flags.keep) console.error(`The inputs and outputs are in ${scratch}`);
  else rmSync(scratch, { recursive: true });
}
