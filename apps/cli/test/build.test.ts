import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, CSV, pngSize, project, reading, SINE } from "./project.ts";

describe("finding specs", () => {
  const tree = {
    "figs/b.plot.yml": SINE,
    "figs/a é.plot.yaml": SINE,
    "figs/deep/c.plot.json": '{"layers": [{"type": "function", "y": "x"}]}',
    "figs/other.yaml": BROKEN,
    "figs/node_modules/d.plot.yaml": BROKEN,
    "figs/.hidden/e.plot.yaml": BROKEN,
  };

  test("builds a folder's specs once each, in order, beside themselves", () => {
    const { run, added } = project(tree);
    const stdout =
      "Wrote figs/a é.svg\nWrote figs/b.svg\nWrote figs/deep/c.svg\n3 figures: 3 built, 0 cached, 0 failed.\n";
    expect(run("build figs/b.plot.yml figs")).toMatchObject({ status: 0, stdout, stderr: "" });
    expect(added()).toEqual(["figs/a é.svg", "figs/b.svg", "figs/deep/c.svg"]);
  });

  test.each([
    ["figs", ["out/a é.svg", "out/b.svg", "out/deep/c.svg"]],
    ["figs/**/*", ["out/a é.svg", "out/b.svg", "out/deep/c.svg"]],
    ["**/*.{yml,json}", ["out/figs/b.svg", "out/figs/deep/c.svg"]],
    ["figs/b.plot.yml figs/deep/c.plot.json", ["out/b.svg", "out/deep/c.svg"]],
  ])("mirrors %s in the output folder", (inputs, outputs) => {
    const { run, added } = project(tree);
    expect(run(`build ${inputs} -o out`).status).toBe(0);
    expect(added()).toEqual(outputs);
  });

  test("standard input, a byte order mark and UTF-16 all give the same figure", () => {
    const spec = `title: Größe\n${reading("d.csv")}`;
    const utf16 = () => Buffer.from(`\uFEFF${spec}`, "utf16le");
    const { run, text } = project({
      "d.csv": CSV,
      "a.plot.yaml": `\uFEFF${spec}`,
      "b.plot.yaml": utf16(),
      "c.plot.yaml": utf16().swap16(),
      "d.plot.yaml": Buffer.from(spec, "latin1"),
    });
    expect(run("build .").stderr).toMatch(/^d\.plot\.yaml:1:1: error\[invalid-encoding\]/);
    const { stdout } = run("build -", { input: spec });
    expect(stdout).toContain("Größe");
    for (const name of ["a.svg", "b.svg", "c.svg"]) expect(text(name)).toBe(stdout);
  });
});

describe("formats", () => {
  test("two builds give the same bytes, and PNG is 300 dpi", () => {
    const { run, bytes } = project({ "a.plot.yaml": SINE });
    run("build . -o one -f svg,pdf,png");
    run("build . -o two -f svg -f PDF,png", { env: { TZ: "Asia/Tokyo", LC_ALL: "de_DE.UTF-8" } });
    for (const name of ["a.svg", "a.pdf", "a.png"])
      expect(bytes(`one/${name}`).equals(bytes(`two/${name}`))).toBe(true);
    expect(pngSize(bytes("one/a.png"))).toEqual([1800, 1200]);
    expect(run("build . -o - -f pdf").bytes.equals(bytes("one/a.pdf"))).toBe(true);
  });

  test("flags beat the spec's output", () => {
    const { run, bytes, added } = project({ "a.plot.yaml": `output: {formats: [png], dpi: 50}\n${SINE}` });
    run("build .");
    run("build . -o new/b.png --dpi 100");
    run("build . -o c -f svg");
    expect(added()).toEqual(["a.png", "c/a.svg", "new/b.png"]);
    expect(pngSize(bytes("a.png"))).toEqual([300, 200]);
    expect(pngSize(bytes("new/b.png"))).toEqual([600, 400]);
  });

  test("SOURCE_DATE_EPOCH dates a PDF", () => {
    const { run } = project({ "a.plot.yaml": SINE });
    expect(run("build . -o - -f pdf", { env: { SOURCE_DATE_EPOCH: "86400" } }).stdout).toContain("D:19700102000000");
    expect(run("build .", { env: { SOURCE_DATE_EPOCH: "today" } }).status).toBe(2);
  });
});

describe("overrides", () => {
  const scaled = (k) => `define: {k: ${k}}\nlayers: [{type: function, y: k * x}]\n`;
  const named = (path) => `data: {runs: ${path}}\nlayers: [{type: line, data: runs, x: t, y: v}]\n`;

  test("--set changes the specs that have the name", () => {
    const { run, text } = project({ "a.plot.yaml": SINE, "b.plot.yaml": scaled(1), "c.plot.yaml": scaled(3) });
    expect(run("build . --set k=3").status).toBe(0);
    expect(text("b.svg")).toBe(run("build c.plot.yaml -o -").stdout);
  });

  test("--data is relative to the working folder, and may leave the root", () => {
    const { run } = project({ "repo/.git": "", "repo/f/a.plot.yaml": named("absent.csv"), "new.csv": CSV });
    const { stdout } = run("inspect f/a.plot.yaml --data runs=../new.csv", { cwd: "repo" });
    expect(JSON.parse(stdout).panels[0].layers[0].series[0].paths[0].at(-1)).toEqual([3, 8]);
  });
});

describe("failures", () => {
  test("a broken spec keeps its earlier output and doesn't stop the others", () => {
    const { run, text, added } = project({ "a.plot.yaml": BROKEN, "a.svg": "earlier", "b.plot.yaml": SINE });
    expect(run("build .")).toMatchObject({ status: 1, stdout: expect.stringContaining("1 built, 0 cached, 1 failed") });
    expect(text("a.svg")).toBe("earlier");
    expect(added()).toEqual(["b.svg"]);
  });

  test("when one format can't be rendered or written, none changes", () => {
    const { run, text, added, at } = project({ "a.plot.yaml": SINE, "a.svg": "earlier" });
    expect(run("build . -f svg,png --dpi 1e6").stderr).toContain("error[image-too-large]");
    mkdirSync(at("a.pdf"));
    expect(run("build . -f svg,pdf")).toMatchObject({ status: 1, stderr: expect.stringContaining("[write-failed]") });
    expect(text("a.svg")).toBe("earlier");
    expect(added()).toEqual([]);
  });

  test("--strict fails a figure with a warning", () => {
    const spec = "y: {scale: log}\nlayers: [{type: points, x: [1, 2, 3], y: [-1, 10, 100]}]\n";
    const { run, added } = project({ "a.plot.yaml": spec });
    expect(run("check .")).toMatchObject({ status: 0, stderr: expect.stringContaining("warning[") });
    for (const command of ["build", "check", "inspect"]) expect(run(`${command} . --strict`).status).toBe(1);
    expect(added()).toEqual([]);
  });

  test("an output never replaces an input, or writes through a link", () => {
    const { run, text, at } = project({ "a.plot.yaml": reading("a.svg"), "a.svg": CSV, "b.svg": SINE, kept: "mine" });
    expect(run("build a.plot.yaml").stderr).toContain("error[output-overwrites-input]");
    expect(run("build b.svg -o b.svg").stderr).toContain("error[output-overwrites-input]");
    symlinkSync("kept", at("c.svg"));
    expect(run("build b.svg -o c.svg").status).toBe(0);
    expect([text("a.svg"), text("b.svg"), text("kept")]).toEqual([CSV, SINE, "mine"]);
  });
});
