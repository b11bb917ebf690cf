// Preloaded into a build, to record its peak memory and the workers that it starts.
if (require("node:worker_threads").isMainThread) {
  let workers = 0;
  process.on("worker", () => workers++);
  process.on("exit", () => {
    const megabytes = process.resourceUsage().maxRSS / 1024;
    require("node:fs").writeFileSync(process.env.BENCH_USAGE, JSON.stringify({ megabytes, workers }));
  });
}
