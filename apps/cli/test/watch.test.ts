import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, BROKEN, CSV, ENV, project, reading, SINE } from "./project.ts";

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });
const titled = (title) => `title: ${title}\n${SINE}`;

function watching(files, ...args) {
  const folder = project(files);
  const child = spawn(process.execPath, [BIN, "build", "--watch", ...args], { cwd: folder.path, env: ENV });
  onTestFinished(() => void child.kill("SIGKILL"));
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const rounds = () => log.split("Watching for changes").length - 1;
  return {
    ...folder,
    rounds,
    says: (words) => until(() => expect(log).toContain(words)),
    holds: (name, words) => until(() => expect(folder.text(name)).toContain(words)),
    async end(signal) {
      child.kill(signal);
      return (await once(child, "exit"))[0];
    },
  };
}

test("follows data, bases and atomic saves, rebuilds only their figures, and ignores its own writes", async () => {
  const w = watching(
    {
      "a.plot.yaml": reading("d é/a.csv"),
      "d é/a.csv": CSV,
      // It puts the cache in the watched folder.
      "plotwright.config.yaml": "inputs: [.]\n",
      "b.plot.yaml": `extends: .style/base.yaml\n${SINE}`,
      ".style/base.yaml": "title: First\n",
    },
    ".",
  );
  await w.says("Watching");
  const [a, b] = [w.text("a.svg"), statSync(w.at("b.svg")).mtimeMs];
  w.write("d é/a.csv", CSV.replace("8", "9"));
  await until(() => expect(w.text("a.svg")).not.toBe(a));
  await w.says("1 built, 1 cached");
  expect(statSync(w.at("b.svg")).mtimeMs).toBe(b);
  for (const title of ["Second", "Third"]) {
    w.write(".style/draft~", `title: ${title}\n`);
    renameSync(w.at(".style/draft~"), w.at(".style/base.yaml"));
    await w.holds("b.svg", title);
  }
  await until(() => expect(w.rounds()).toBeGreaterThanOrEqual(4));
  const rounds = w.rounds();
  w.write("notes.txt", "No figure reads this.");
  await sleep(400);
  expect(w.rounds()).toBe(rounds);
  expect(await w.end("SIGINT")).toBe(0);
}, 60_000);

test("starts with no specs, and survives new folders, errors, missing files and deletions", async () => {
  const w = watching({}, ".", "-o", "out/");
  await w.says("no-specs");
  w.write("new/deep/a.plot.yaml", BROKEN);
  await w.says("unknown-key");
  w.write("new/deep/a.plot.yaml", reading("later/on/a.csv"));
  await w.says("file-not-found");
  w.write("new/deep/later/on/a.csv", CSV);
  await w.holds("out/new/deep/a.svg", "<svg");
  await until(() => expect(w.rounds()).toBeGreaterThanOrEqual(4));
  const rounds = w.rounds();
  rmSync(w.at("new"), { recursive: true });
  await until(() => expect(w.rounds()).toBeGreaterThan(rounds));
  w.write("new/deep/a.plot.yaml", titled("Back"));
  await w.holds("out/new/deep/a.svg", "Back");
  expect(await w.end("SIGTERM")).toBe(0);
}, 60_000);

test("follows the config, broken or not", async () => {
  const w = watching({ "plotwright.config.yaml": "outptu: one\n", "a.plot.yaml": SINE });
  await w.says("plotwright.config.yaml:1:1");
  w.write("plotwright.config.yaml", "output: one\n");
  await w.holds("one/a.svg", "<svg");
  w.write("plotwright.config.yaml", "output: two\n");
  await w.holds("two/a.svg", "<svg");
  expect(existsSync(w.at("a.svg"))).toBe(false);
}, 60_000);

test("refuses what no edit could cure", () => {
  const { run } = project({ "a.plot.yaml": SINE });
  expect(run("build --watch -")).toMatchObject({ status: 2, stderr: expect.stringContaining("standard input") });
  expect(run("build --watch . -f svgg")).toMatchObject({ status: 2, stderr: expect.stringContaining("`svg`") });
});
