import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { BROKEN, project, SINE } from "./project.ts";

test("--version and --help", () => {
  const { run } = project();
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/inspect.*--dpi.*Examples:/s) });
  expect(run("build -h").stdout).toMatch(/^Usage: plotwright build/);
  expect(run([])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
});

test.each([
  ["biuld .", "unknown-command", "plotwright build"],
  ["build . --strcit", "unknown-option", "`--strict`"],
  ["build . -o --strict", "invalid-option", "needs a value"],
  ["build . --dpi many", "invalid-option", "1 or more"],
  ["build . --set k", "invalid-option", "k=3"],
  ["build . --root absent", "invalid-option", "not a folder"],
  ["build . -f pgn", "unknown-format", "`png`"],
  ["build a.plot.yaml -o a.xcf", "unknown-format", "svg, pdf"],
  ["build", "no-specs", "No spec"],
  ["build a.plot.yam", "no-specs", "`a.plot.yaml`"],
  ["build a.plot.yaml empty", "no-specs", "`empty`"],
  ["build *.json", "no-specs", "`*.json`"],
  ["build . -o one.svg", "output-conflict", "`one.svg`"],
  ["build . -o -", "output-conflict", "standard output"],
  ["build a.plot.yaml -o - -f svg,pdf", "output-conflict", "one format"],
  ["build a.plot.yaml -o a.svg -f pdf", "output-conflict", "`pdf`"],
  ["build . b.yaml", "output-conflict", "`b.svg`"],
  ["build . --set k=1", "unused-override", "`k`"],
  ["inspect a.plot.yaml --data runs=x.csv", "unused-override", "`runs`"],
  ["inspect .", "too-many-specs", "2 were named"],
  ["schema config a", "too-many-arguments", "`plotwright schema [config]`"],
  ["schema confg", "invalid-option", "`config`"],
  ["build . --jobs 0", "invalid-option", "1 or more"],
  ["build . --manifest a.plot.yaml", "output-overwrites-input", "`a.plot.yaml`"],
  ["build b.yaml --depfile b.yaml", "output-overwrites-input", "`b.yaml`"],
  ["build . --manifest m --depfile ./m", "output-conflict", "manifest"],
  ["build . --check --manifest m.json", "option-conflict", "writes nothing"],
  ["init a.plot.yaml", "file-exists", "already exists"],
])("`%s` is wrong usage and writes nothing", (words, code, detail) => {
  const { run, added } = project({ "a.plot.yaml": SINE, "b.plot.yaml": SINE, "b.yaml": SINE, "empty/x": "" });
  const { status, stdout, stderr } = run(words);
  expect(stderr).toContain(`plotwright: error[${code}]: `);
  expect(stderr).toContain(detail);
  expect([status, stdout, added()]).toEqual([2, "", []]);
});

test("inspect prints JSON, after an error too", () => {
  const { run } = project();
  expect(JSON.parse(run("inspect -", { input: SINE }).stdout)).toMatchObject({ width: 432, height: 288 });
  const { status, stdout } = run("inspect -", { input: BROKEN });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ file: "<stdin>", line: 1, column: 1 }]);
});

test("init writes a spec that builds and the schema it points to, and overwrites neither", () => {
  const { run, text, write } = project();
  expect(run("init figs").status).toBe(0);
  const schema = `figs/${/\$schema=(.*)/.exec(text("figs/figure.plot.yaml"))?.[1]}`;
  expect(text(schema)).toBe(run("schema").stdout);
  expect(JSON.parse(text(schema)).$schema).toContain("json-schema.org");
  expect(run("build figs --strict")).toMatchObject({ status: 0, stderr: "" });
  write(schema, "mine");
  expect(run("init figs/second.plot.yaml").status).toBe(0);
  expect(text(schema)).toBe("mine");
});
