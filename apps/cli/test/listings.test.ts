import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { BROKEN, CSV, project, reading, SINE } from "./project.ts";

test("the manifest is the same cached, from another folder, and after a failure", () => {
  const { run, text, bytes, write, added } = project({
    "plotwright.config.yaml": "inputs: [f]\noutput: out\n",
    "f/a.plot.yaml": `title: Growth\ndescription: It doubles.\n${reading("d é.csv")}`,
    "f/d é.csv": CSV,
  });
  expect(run("build --manifest out/m.json").status).toBe(0);
  const first = text("out/m.json");
  const figure = {
    spec: "../f/a.plot.yaml",
    title: "Growth",
    description: "It doubles.",
    width: 432,
    height: 288,
    outputs: [{ path: "a.svg", format: "svg", size: bytes("out/a.svg").length }],
    inputs: ["../f/a.plot.yaml", "../f/d é.csv", "../plotwright.config.yaml"],
  };
  expect(JSON.parse(first)).toEqual({ version: 1, figures: [figure] });
  expect(run("build --manifest out/warm.json").stdout).toContain("1 cached");
  run("build --manifest ../out/moved.json", { cwd: "f" });
  write("f/b.plot.yaml", BROKEN);
  expect(run("build --manifest out/m.json").status).toBe(1);
  for (const name of ["m", "warm", "moved"]) expect(text(`out/${name}.json`)).toBe(first);
  expect(added().filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("a shared PDF depends on all its pages", () => {
  const { run, text } = project({ "a.plot.yaml": SINE, "b.plot.yaml": SINE });
  run("build . -o all.pdf --depfile all.d");
  expect(text("all.d")).toBe(
    "# Written by Plotwright.\nall.pdf: a.plot.yaml\na.plot.yaml:\nall.pdf: b.plot.yaml\nb.plot.yaml:\n",
  );
});

test("neither replaces data or a figure, and an unwritable one is an error", () => {
  const { run, text } = project({ "a.plot.yaml": reading("d.csv"), "d.csv": CSV });
  const refusal = (code) => ({ status: 1, stderr: expect.stringContaining(`error[${code}]`) });
  expect(run("build . --manifest d.csv")).toMatchObject({ ...refusal("output-overwrites-input"), status: 2 });
  expect(run("build . --depfile a.svg")).toMatchObject(refusal("output-conflict"));
  expect(run("build . --depfile d.csv/a.d")).toMatchObject(refusal("write-failed"));
  expect([text("d.csv"), text("a.svg")]).toEqual([CSV, expect.stringContaining("<svg")]);
});

test("the depfile has a pattern's folders, and the figure is no older than they are", () => {
  const { run, text, at } = project({ "a.plot.yaml": reading('"*/r.csv"'), "one/r.csv": CSV, "two/other.csv": CSV });
  expect(run("build a.plot.yaml --depfile a.d").status).toBe(0);
  expect(text("a.d")).toContain("a.svg: . a.plot.yaml one one/r.csv two\n");
  expect(statSync(at("a.svg")).mtimeMs).toBeGreaterThanOrEqual(statSync(at(".")).mtimeMs);
});
