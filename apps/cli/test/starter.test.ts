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
