import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { compile } from "@plotwright/compiler";
import { readBundledAsset } from "@plotwright/text/node";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { renderFigure } from "../src/index.ts";
import { LiveProject, readSpecSource, watchFigures } from "../src/internal.ts";

const LOGS = {
  "logs/sgd/seed-10.csv": "v,t\n5,0\n6,4\n",
  "logs/sgd/seed-2.csv": "t,v\n0,3\n4,4\n",
  "logs/adam/seed-1.csv": "t,v,lr\n0,1,9\n4,2,9\n",
  "logs/adam/notes.txt": "",
};
const RUNS = "logs/{method}/seed-{seed}.csv";
const figureOf = (data) => `data: ${JSON.stringify(data)}\nlayers: [{type: points, x: t, y: v}]\n`;
const project = (data, files = LOGS) => folderWith({ ".git/HEAD": "", "f.plot.yaml": figureOf(data), ...files });

async function shown(folder, options = {}) {
  const { table, diagnostics } = await readSpecSource(folder.at("f.plot.yaml"), { config: false, ...options });
  const faults = diagnostics.map(({ file, line, code }) => `${file.replace(`${folder.path}/`, "")}:${line} ${code}`);
  return table ? Object.fromEntries(table.columns.map(({ name, values }) => [name, [...values]])) : faults;
}
const render = (folder, options) =>
  renderFigure({ file: folder.at("f.plot.yaml"), text: folder.text("f.plot.yaml") }, options);

test("a pattern's files come in natural order, join by name, and give typed columns", async () => {
  expect(await shown(project(RUNS))).toEqual({
    t: [0, 4, 0, 4, 0, 4],
    v: [1, 2, 3, 4, 5, 6],
    lr: [9, 9, NaN, NaN, NaN, NaN],
    method: ["adam", "adam", "sgd", "sgd", "sgd", "sgd"],
    seed: [1, 1, 2, 2, 10, 10],
  });
  const { seed, lr } = await shown(project({ file: RUNS, maxRows: 1, types: { seed: "text", lr: "text" } }));
  expect({ seed, lr }).toEqual({ seed: ["1", "2", "10"], lr: ["9", null, null] });
});

test.each([
  ["logs/**/*.csv", ["adam/seed-1.csv", "sgd/seed-2.csv", "sgd/seed-10.csv"]],
  [
    ["logs/sgd/seed-10.csv", "./logs/sgd/*.csv"],
    ["seed-10.csv", "seed-2.csv"],
  ],
  [
    ["logs/sgd/seed-2.csv", "logs/adam/*.csv"],
    ["sgd/seed-2.csv", "adam/seed-1.csv"],
  ],
])("%j gives the column `file`", async (file, names) => {
  expect((await shown(project({ file, maxRows: 1 }))).file).toEqual(names);
});

test("a file that has just that name is no pattern, and sources keep the names of keys", async () => {
  const files = { "{a}.csv": "t,v\n1,2\n", "b.csv": "t,v\n3,4\n" };
  expect(await shown(project("{a}.csv", files))).toEqual({ t: [1], v: [2] });
  for (const source of ["from", "steps", "table"]) {
    expect(await shown(project({ [source]: "b.csv" }, files), { source })).toEqual({ t: [3], v: [4] });
  }
});

test("`from` starts after the other's steps, and `step` stops early", async () => {
  const data = {
    raw: { file: "logs/sgd/seed-2.csv", steps: [{ resample: "t", every: 2 }] },
    fine: { from: "raw", steps: [{ resample: "t", every: 1, method: "previous" }] },
  };
  const folder = project(data);
  expect((await shown(folder, { source: "fine" })).v).toEqual([3, 3, 3.5, 3.5, 4]);
  expect((await shown(folder, { source: "fine", step: 0 })).v).toEqual([3, 3.5, 4]);
  await expect(shown(folder)).rejects.toThrow("several sources");
  await expect(shown(folder, { source: "raw", step: 2 })).rejects.toThrow("has 1 step");
});

test.each([
  [{ a: { from: "b" }, b: { from: "a" } }, {}, "recursive-source"],
  [{ a: { from: "c" }, b: RUNS }, {}, "unknown-data"],
  [{ a: { from: "b", header: true }, b: RUNS }, {}, "unused-key"],
  [{ a: "logs/*.csv" }, {}, "file-not-found"],
  [{ a: "lost/*.csv" }, {}, "file-not-found"],
  [{ a: "logs/{a}{b}/*.csv" }, {}, "bad-pattern"],
  [{ a: "*/../../*.csv" }, {}, "bad-pattern"],
  [{ a: "../*/*.csv" }, {}, "outside-root"],
  [{ a: "logs/{t}/*.csv" }, {}, "ambiguous-column"],
  [{ a: { file: RUNS, types: { sed: "text" } } }, {}, "unknown-column"],
  [{ a: RUNS }, { files: 2 }, "too-many-files"],
  [{ a: RUNS }, { cells: 29 }, "data-too-large"],
  [{ a: RUNS }, { dataSize: 30e-6 }, "data-too-large"],
])("%j under %j is refused", async (data, limits, code) => {
  expect(await shown(project(data), { source: "a", limits })).toEqual([`f.plot.yaml:1 ${code}`]);
});

test("a bad cell gives its own file and line", async () => {
  const folder = project(RUNS, { ...LOGS, "logs/sgd/seed-3.csv": "t,v\n0,1\n1,2\n2,oops\n" });
  expect((await render(folder)).diagnostics).toMatchObject([
    { code: "bad-cell", file: folder.at("logs/sgd/seed-3.csv"), line: 4, column: 3 },
  ]);
});

test("links that leave the root are refused without a name from beyond it, and loops end", async () => {
  const outside = folderWith({ "seed-77.csv": "t,v\n1,1\n" });
  const folder = project(RUNS);
  for (const [target, link] of [
    [outside.path, "logs/far"],
    [outside.at("seed-77.csv"), "logs/sgd/seed-5.csv"],
  ]) {
    symlinkSync(target, folder.at(link));
    const { diagnostics, inputs } = await render(folder);
    expect(diagnostics).toMatchObject([{ code: "outside-root" }]);
    expect(JSON.stringify([diagnostics, inputs])).not.toContain("seed-77");
    rmSync(folder.at(link));
  }
  for (const link of ["logs/x", "logs/y"]) symlinkSync(".", folder.at(link));
  folder.write("f.plot.yaml", figureOf("logs/**/*.csv"));
  expect((await shown(folder)).t).toHaveLength(6);
  folder.write("f.plot.yaml", figureOf(`logs/${"*/".repeat(30)}*.csv`));
  expect(await shown(folder, { limits: { files: 5 } })).toEqual(["f.plot.yaml:1 too-many-files"]);
});

test("a host that can't search says so", async () => {
  const problem = { severity: "error", code: "absent", message: "No.", hint: "" };
  const host = { readAsset: readBundledAsset, readFile: () => ({ problem }) };
  const { diagnostics } = await compile({ file: "f.yaml", text: figureOf(RUNS) }, host);
  expect(diagnostics).toMatchObject([{ line: 1, hint: expect.stringContaining("findFiles") }]);
});

test.each([false, true])("the cache sees files come, change and go (overridden: %s)", async (isOverridden) => {
  const folder = project(isOverridden ? "absent.csv" : RUNS);
  const options = { cache: true, data: isOverridden ? { data: folder.at(RUNS) } : {} };
  const changes = [
    () => {},
    () => folder.write("logs/new/seed-1.csv", "t,v\n1,1\n"),
    () => folder.write("logs/new/seed-1.csv", "t,v\n1,7\n"),
    () => rmSync(folder.at("logs/sgd/seed-2.csv")),
  ];
  for (const change of changes) {
    change();
    const first = await render(folder, options);
    expect(first).toMatchObject({ cached: false, diagnostics: [] });
    folder.write("logs/adam/notes.txt", "more");
    expect(await render(folder, options)).toMatchObject({ cached: true, inputs: first.inputs });
  }
});

test("a watch sees a first file come, and another in a new folder", async () => {
  const folder = project(RUNS, {});
  const controller = new AbortController();
  const changes = [
    () => folder.write("logs/a/seed-1.csv", "t,v\n1,1\n"),
    () => folder.write("logs/b/seed-1.csv", "t,v\n2,2\n"),
    () => rmSync(folder.at("logs/a"), { recursive: true }),
    () => controller.abort(),
  ];
  const counts = [];
  for await (const round of watchFigures([folder.path], { config: false, signal: controller.signal })) {
    for await (const { inputs } of round) if (counts.at(-1) !== inputs.length - 1) counts.push(inputs.length - 1);
    changes[counts.length - 1]();
  }
  expect(counts).toEqual([0, 1, 2, 1]);
});

test("a preview sees a file come", async () => {
  const folder = project(RUNS);
  mkdirSync(folder.at("logs/new"));
  const live = await LiveProject.open(folder.path, { config: false });
  const controller = new AbortController();
  const following = live.follow(() => {}, controller.signal);
  const paths = async () => (await live.snapshot(live.specs[0].name)).figure.searches[0].paths;
  expect(await paths()).toHaveLength(3);
  folder.write("logs/new/seed-1.csv", "t,v\n1,1\n");
  await vi.waitFor(async () => expect(await paths()).toHaveLength(4), { timeout: 20_000 });
  controller.abort();
  await following;
});
