import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { ROOT } from "../../../scripts/workspaces.js";
import { CSV, project, reading } from "./project.ts";

const TIMEOUT = 600_000;
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];
const FILES = { "package.json": '{"type": "module"}', "a.plot.yaml": reading("d.csv"), "d.csv": CSV };

// What `npm test` and git hooks put in the environment would lead back to the checkout.
const entries = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(config_local_prefix|package_)|GIT_)/.test(name),
);
const env = { ...Object.fromEntries(entries), npm_config_prefer_offline: "true" };
const exec = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function expectSameFiguresAsCheckout({ path, at, run, bytes }) {
  exec(path, at("node_modules/.bin/plotwright"), "build", "a.plot.yaml", "-f", "svg,pdf,png");
  run("build a.plot.yaml -f svg,pdf,png -o expected");
  for (const name of ["a.svg", "a.pdf", "a.png"])
    expect(bytes(name).equals(bytes(`expected/${name}`)), name).toBe(true);
}

test("installs from tarballs: the command alone, then the libraries", { timeout: TIMEOUT }, () => {
  const user = project(FILES);
  const { path, at, write, text } = user;
  exec(ROOT, "npm", "pack", "-w", "plotwright", "-w", "packages", "--pack-destination", path);
  const tarballs = readdirSync(path).flatMap((name) => (name.endsWith(".tgz") ? [`./${name}`] : []));
  exec(path, "npm", ...INSTALL, ...tarballs.filter((name) => /plotwright-\d/.test(name)));
  expect(existsSync(at("node_modules/@plotwright"))).toBe(false);
  expectSameFiguresAsCheckout(user);

  const script = `import { render } from "plotwright";
    const { bytes } = await render(${JSON.stringify(reading("d.csv"))}, { format: "svg" });
    console.log(new TextDecoder().decode(bytes));
    // @ts-expect-error
    () => render("", { format: "docx" });`;
  write("script.ts", script);
  exec(path, join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "script.ts");
  expect(exec(path, process.execPath, "script.js")).toBe(`${text("a.svg")}\n`);

  exec(path, "npm", ...INSTALL, ...tarballs);
  const library = `import { buildFigures } from "@plotwright/build";
    for await (const { failed, diagnostics } of buildFigures(["*.plot.yaml"], { output: "lib", formats: ["svg", "pdf", "png"] }))
      if (failed) throw new Error(JSON.stringify(diagnostics));`;
  write("library.js", library);
  exec(path, process.execPath, "library.js");
  expect(text("lib/a.svg")).toBe(text("a.svg"));
});

test("installs from a git URL", { timeout: TIMEOUT }, () => {
  // A snapshot, so that uncommitted work is tested too.
  const repository = folderWith();
  const names = exec(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of names) if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), repository.at(name));
  const settings = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]])
    exec(repository.path, "git", ...settings, ...args);

  const user = project(FILES);
  exec(user.path, "npm", ...INSTALL, "--allow-git=root", `git+${pathToFileURL(repository.path)}`);
  expectSameFiguresAsCheckout(user);
});
