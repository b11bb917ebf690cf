import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { BIN, CSV, ENV, project, reading, SINE } from "./project.ts";

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const read = (path) => readFileSync(inRepository(path), "utf8");
const block = (language) => new RegExp(`^\`\`\`${language}\\n([^\`]*)`, "m").exec(read("docs/ci.md"))[1];
const OUTPUTS = ["a.svg", "b.svg", "c.svg"];
const QUIET = {
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};
// Under `npm test`, these would point npm and turbo at this repository.
const inherited = Object.fromEntries(Object.entries(ENV).filter(([name]) => !/^(npm_|turbo_)/i.test(name)));

/** The project that the manual describes, as `npm ci` leaves it. */
function checkout(files = {}) {
  const folder = project({
    "plotwright.config.yaml": block("yaml"),
    "package.json": JSON.stringify({
      name: "paper",
      packageManager: "npm@10.8.2",
      scripts: { figures: "plotwright build" },
    }),
    "node_modules/.bin/plotwright": `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
    "node_modules/.bin/plotwright.cmd": `@"${process.execPath}" "${BIN}" %*\r\n`,
    "figures/a.plot.yaml": reading("../data/runs.csv"),
    "figures/b.plot.yaml": SINE,
    "figures/c.plot.yaml": `title: C\n${SINE}`,
    "data/runs.csv": CSV,
    ...files,
  });
  chmodSync(folder.at("node_modules/.bin/plotwright"), 0o755);
  const shell = (command, env = {}) => {
    const options = { cwd: folder.path, shell: true, encoding: "utf8", env: { ...inherited, ...QUIET, ...env } };
    const { status, stdout, stderr } = spawnSync(command, options);
    return { status, said: stdout + stderr };
  };
  const outputs = () => (existsSync(folder.at("out")) ? readdirSync(folder.at("out")).sort() : []);
  return { ...folder, shell, outputs };
}

test("the workflow's shards build each figure once and fill a cache, and its check finds a stale figure", () => {
  const { build, check } = parse(read("docs/recipes/github-actions.yml")).jobs;
  const commandOf = ({ steps }) => steps.find(({ run }) => run?.includes("plotwright")).run;
  const pathOf = (action) => build.steps.find(({ uses }) => uses?.startsWith(action)).with.path;
  const { shard: shards } = build.strategy.matrix;
  const [joined, onActions] = [checkout(), { GITHUB_ACTIONS: "true" }];
  const built = shards.flatMap((shard) => {
    const values = { "matrix.shard": shard, "strategy.job-total": shards.length };
    const command = commandOf(build).replace(/\$\{\{ (.*?) \}\}/g, (_, name) => values[name]);
    const { shell, outputs, at } = checkout();
    expect(shell(command, onActions)).toMatchObject({ status: 0 });
    const saved = outputs().length > 0 ? [pathOf("actions/upload-artifact"), pathOf("actions/cache")] : [];
    for (const path of saved) cpSync(at(path), joined.at(path), { recursive: true });
    return outputs();
  });
  expect(built.sort()).toEqual(OUTPUTS);
  expect(joined.shell(commandOf(check), onActions)).toEqual({ status: 0, said: expect.stringContaining("3 cached") });
  joined.write("data/runs.csv", `${CSV}4,1\n`);
  expect(joined.shell(commandOf(check), onActions)).toEqual({
    status: 1,
    said: expect.stringMatching(/::error .*a\.svg/),
  });
}, 60_000);

test("the pre-commit hook fails until the figures are built", () => {
  const [{ id, entry, args = [], ...hook }] = parse(read(".pre-commit-hooks.yaml"));
  expect(read("docs/ci.md")).toContain(`- id: ${id}\n`);
  // Such a hook is run from the top of the repository, as it stands, with no names of files.
  expect(hook).toMatchObject({ language: "system", pass_filenames: false, always_run: true });
  const { shell, run, outputs } = checkout();
  const command = [entry, ...args].join(" ");
  expect(shell(command)).toEqual({ status: 1, said: expect.stringContaining("out/a.svg") });
  expect(outputs()).toEqual([]);
  run("build");
  expect(shell(command)).toMatchObject({ status: 0 });
}, 60_000);

test("turbo restores the figures from its cache, until their data changes", () => {
  const { shell, at, write, outputs } = checkout({ "turbo.json": block("json") });
  const turbo = `"${process.execPath}" "${inRepository("node_modules/turbo/bin/turbo")}" run figures`;
  expect(shell(turbo)).toEqual({ status: 0, said: expect.stringContaining("cache miss") });
  rmSync(at("out"), { recursive: true });
  expect(shell(turbo)).toEqual({ status: 0, said: expect.stringContaining("cache hit") });
  expect(outputs()).toEqual(OUTPUTS);
  write("data/runs.csv", `${CSV}4,1\n`);
  expect(shell(turbo)).toEqual({ status: 0, said: expect.stringMatching(/cache miss[\s\S]*2 cached/) });
}, 60_000);
