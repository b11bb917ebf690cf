import { spawnSync } from "node:child_process";
import { readdirSync, rmSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, BROKEN, CSV, ENV, project, reading, SINE } from "./project.ts";

const PLOTWRIGHT = `"${process.execPath}" "${BIN}"`;

test("Make follows the depfile, through odd names and a deleted input", () => {
  const data = "d #1 $x a=b c:d [é].csv";
  const { path, at, write, run } = project({
    "a $b#%.plot.yaml": reading(JSON.stringify(data)),
    [data]: CSV,
    Makefile: `%.svg:\n\t${PLOTWRIGHT} build . --depfile deps.d\n-include deps.d\n`,
  });
  const make = (...flags) => spawnSync("make", [...flags, "a $b#%.svg"], { cwd: path, env: ENV }).status;
  expect(run("build . --depfile deps.d").status).toBe(0);
  for (const name of readdirSync(path)) utimesSync(at(name), 1e9, 1e9);
  expect(make("-q")).toBe(0);
  utimesSync(at(data), 1e9 + 9, 1e9 + 9);
  expect([make("-q"), make(), make("-q")]).toEqual([1, 0, 0]);
  rmSync(at(data));
  write("a $b#%.plot.yaml", SINE);
  expect(make()).toBe(0);
});

test("a terminal gets a bar that is erased, and colour unless NO_COLOR", () => {
  const { path } = project({ "a.plot.yaml": BROKEN, "b.plot.yaml": SINE });
  const onTerminal = (flags, env = {}) => {
    const options = { cwd: path, env: { ...ENV, TERM: "xterm", ...env } };
    return String(spawnSync("script", ["-qec", `${PLOTWRIGHT} build . ${flags}`, "/dev/null"], options).stdout);
  };
  const shown = onTerminal("");
  expect(shown).toContain("[==========          ] 1/2 a.plot.yaml");
  expect(shown).toContain("\x1b[1;31m");
  expect(shown.split("\r\x1b[K").at(-1)).toBe("2 figures: 1 built, 0 cached, 1 failed.\r\n");
  expect(onTerminal("", { NO_COLOR: "1" }).replaceAll("\x1b[K", "")).not.toContain("\x1b");
  expect(onTerminal("--quiet")).not.toContain("1/2");
});
