import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith } from "../../../scripts/test/folders.ts";
import { starterFor } from "../src/starter/index.ts";
import { project } from "./project.ts";

const table = (header, count, row) => `${header}\n${Array.from({ length: count }, (_, n) => `${row(n)}\n`).join("")}`;
const noise = (n) => (5 + Math.sin(n * n)).toFixed(4);

test.each([
  [table("v,date", 9, (n) => `${noise(n)},2024-03-0${n + 1}`), { type: "line", x: "date", y: "v" }],
  [table("step,m,v", 20, (n) => `${n >> 1},${"ab"[n % 2]},${noise(n)}`), { type: "line", x: "step", by: "m" }],
  [table("step,v", 40, (n) => `${n % 8},${noise(n)}`), { type: "line", aggregate: "mean" }],
  [table("t,a (V),b (V),c (A)", 9, (n) => [n, noise(n), noise(n + 1), noise(n + 2)]), { y: ["a (V)", "b (V)"] }],
  [table(',"a: b",true', 30, (n) => [n, noise(n), noise(n + 50)]), { type: "points", x: "a: b", y: "true" }],
  ["fruit,kg\napple,3\npear,9\n", { type: "bar", x: "fruit", y: "kg" }],
  [table("g,v", 30, (n) => `${"abc"[n % 3]},${noise(n)}`), { type: "box", x: "g", value: "v" }],
  [table("id,v", 30, (n) => `${n},${noise(n)}`), { type: "histogram", value: "v" }],
  [table("a,b,z", 25, (n) => [n % 5, Math.floor(n / 5), noise(n)]), { type: "heatmap", z: "z" }],
  [table("id,g,h,v", 24, (n) => [`m${n}`, "abc"[n % 3], "pq"[n % 2], noise(n)]), { x: "g", by: "h", jitter: "swarm" }],
  ["study,or,lo,hi,n\nA,0.7,0.5,1.1,9\nB,1.2,0.9,1.6,30\n", { x: "or", y: "study", xError: { from: "lo", to: "hi" } }],
  ["land,2020,2021,2022\nA,1,2,3\nB,4,,5\n", { type: "line", x: "year", y: "value", by: "land" }],
  ["colour\nred\nblue\nred\n", { type: "bar", aggregate: "count" }],
])("table %# gets a figure that suits it, with no warning", async (csv, layer) => {
  const { at } = folderWith({ "d.csv": csv });
  const { text, diagnostics } = await starterFor(at("d.csv"), {}, { spec: at("f.plot.yaml"), head: "" });
  expect(diagnostics).toEqual([]);
  expect(parse(text)).toMatchObject({ data: "d.csv", layers: [layer] });
});

test("`init --from` writes nothing for a file in doubt, and keeps the flags that settle it", () => {
  const { run, added, text } = project({ "data/d.csv": "day,v\n03/04/2024,1\n04/04/2024,3\n" });
  expect(run("init figures --from data/d.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("dateFormat"),
  });
  expect(added()).toEqual([]);
  expect(run("init figures --from data/d.csv --date-format dmy").status).toBe(0);
  expect(text("figures/figure.plot.yaml")).toContain("data: {file: ../data/d.csv, dateFormat: dmy}");
  expect(run("build --strict")).toMatchObject({ status: 0, stderr: "" });
});

test("a pattern gathers its files, and runs get a line each", async () => {
  const log = (run) => table("step,loss", 9, (n) => [10 * n + run, noise(n + run)]);
  const { at } = folderWith(
    Object.fromEntries(["a-1", "a-2", "b-1", "b-2"].map((name, run) => [`logs/${name}.csv`, log(run)])),
  );
  const place = { spec: at("f.plot.yaml"), head: "" };
  const { text, diagnostics } = await starterFor(at("logs/{method}-{seed}.csv"), {}, place);
  expect(diagnostics).toEqual([]);
  expect(parse(text)).toMatchObject({ data: "logs/{method}-{seed}.csv", layers: [{ by: "method", each: "seed" }] });
  await expect(starterFor(at("none/*.csv"), {}, place)).rejects.toThrow("No file matches");
});
