import { appendFileSync, existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { fingerprintOf } from "../src/cache/ledger.ts";
import { buildFigures } from "../src/index.ts";

const SPEC = "layers: [{type: points, x: [1], y: [2]}]\n";
const project = (names, files = {}) =>
  folderWith({ ".git/HEAD": "", ...Object.fromEntries(names.map((name) => [`${name}.plot.yaml`, SPEC])), ...files });

/** What pruning did. */
async function build(folder, { input = ".", output, ...options } = {}) {
  const fates = [];
  const onPrune = (path, fate) => fates.push(`${path.replace(`${folder.path}/`, "")} ${fate}`);
  const all = { config: false, output: output && folder.at(output), onPrune, ...options };
  for await (const _ of buildFigures([folder.at(input)], all));
  return fates;
}

test("only what a build made, and nobody has edited, is removed", async () => {
  const folder = project(["kept", "gone", "edited"], { "out/mine.svg": "<svg/>" });
  await build(folder, { output: "out" });
  folder.write("out/copy.svg", folder.text("out/gone.svg"));
  folder.write("out/edited.svg", folder.text("out/edited.svg").replace("432", "433"));
  for (const name of ["gone", "edited"]) rmSync(folder.at(`${name}.plot.yaml`));
  expect(await build(folder, { output: "out" })).toEqual([]);
  expect(await build(folder, { output: "out", prune: true })).toEqual([
    "out/edited.svg edited",
    "out/gone.svg removed",
  ]);
  const left = ["kept", "gone", "edited", "mine", "copy"].filter((name) => existsSync(folder.at(`out/${name}.svg`)));
  expect(left).toEqual(["kept", "edited", "mine", "copy"]);
});

test("it keeps to the run's folders, spares specs that were only left out, and waits for success", async () => {
  const folder = project(["a/one", "a/two", "a/three", "a/gone", "b/gone"]);
  await build(folder);
  for (const name of ["a/gone", "b/gone"]) rmSync(folder.at(`${name}.plot.yaml`));
  renameSync(folder.at("a/three.plot.yaml"), folder.at("a/three.plot.yml"));
  folder.write("a/two.plot.yaml", "layers: [{type: oops}]");
  expect(await build(folder, { input: "a", prune: true })).toEqual([]);
  expect(await build(folder, { input: "a/{one,three}.plot.*", prune: true })).toEqual(["a/gone.svg removed"]);
});

test("the figure of a value that is gone is removed", async () => {
  const spec = "data: d.csv\noutput: {each: s}\nlayers: [{type: points, x: v, y: v}]";
  const folder = project([], { "f.plot.yaml": spec, "d.csv": "s,v\na,1\nb,2\n" });
  await build(folder);
  expect(await build(folder, { output: "all.ps", prune: true })).toEqual([]);
  folder.write("d.csv", "s,v\na,1\n");
  expect(await build(folder, { prune: true })).toEqual(["f-b.svg removed"]);
});

test("a record can't reach beyond the outputs", async () => {
  const folder = project(["a"], { "far/logo.svg": "x", "out/notes.txt": "x" });
  await build(folder, { output: "out" });
  symlinkSync(folder.at("far"), folder.at("out/link"));
  const lineFor = (path) => JSON.stringify([`../${path}`, "../gone.plot.yaml", fingerprintOf(Buffer.from("x"))]);
  const lines = ["far/logo.svg", "out/link/logo.svg", "out/notes.txt"].map(lineFor);
  appendFileSync(folder.at(".plotwright-cache/outputs.jsonl"), `${lines.join("\n")}\n[1, {\n`);
  expect(await build(folder, { output: "out", prune: true })).toEqual([]);
  await expect(build(folder, { prune: true, cache: false })).rejects.toThrow("without the cache");
});
