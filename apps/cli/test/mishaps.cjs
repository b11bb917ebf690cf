// Preloaded into the CLI, where it makes things go wrong at files with telling names.
const fs = require("node:fs");
const { isMainThread } = require("node:worker_threads");
const { readFileSync, renameSync, writeFileSync } = fs;
const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

fs.readFileSync = (path, ...rest) => {
  const name = String(path);
  if (name.endsWith("hang.csv")) pause();
  if (name.endsWith("slow.csv") && isMainThread) pause(150);
  if (name.endsWith("crash.csv") && !isMainThread) process.exit(9);
  if (name.endsWith("greedy.csv")) for (const hoard = []; ; ) hoard.push(new Array(10_000).fill(0.5));
  return readFileSync(path, ...rest);
};
fs.renameSync = (from, to) => {
  if (process.env.KILL_AT && to.endsWith(process.env.KILL_AT)) process.kill(process.pid, "SIGKILL");
  renameSync(from, to);
};
fs.writeFileSync = (path, content, ...rest) => {
  if (!process.env.DISK_FULL) return writeFileSync(path, content, ...rest);
  writeFileSync(path, content.slice(0, 10), ...rest);
  throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
};
process.on("worker", () => process.env.WORKER_LOG && writeFileSync(process.env.WORKER_LOG, "started"));
