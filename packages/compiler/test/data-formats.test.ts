import { expect, test } from "vitest";
import { readBundledAsset } from "../../text/src/node.ts";
import { compile } from "../src/index.ts";
import { faults, figure, run } from "./support.ts";

const files = {
  "a.json": '{"by": "me", "runs": [{"t": 500, "v": 1, "who": "me"}, {"t": 1500, "v": 2, "who": "you"}]}',
};
const line = { type: "line", x: "t", y: "v" };
const withData = (data) => `data: ${data}\nlayers: [{type: line, x: t, y: v}]`;

test("a column's unit converts to the axis's", async () => {
  const data = { file: "a.json", path: "runs", units: { T: "ms" } };
  const { series } = await figure({ data, x: { unit: "s" }, layers: [line] }, files);
  expect(series[0].paths[0].map(([t]) => t)).toEqual([0.5, 1.5]);
});

test.each([
  ["{file: a.json, path: runs, units: {tt: ms}}", "1:42 unknown-column"],
  ["{file: a.json, path: runs, units: {t: msx}}", "1:45 unknown-unit"],
  ["{file: a.json, path: runs, units: {who: m}}", "1:42 unit-mismatch"],
  ["{file: a.json, path: rnus}", "1:28 unknown-path"],
  ["{file: a.json, sheet: 2}", "1:29 unused-key"],
  ["a.json", "1:7 missing-path"],
  ["{matrix: [[1, 2], [3]]}", "1:25 length-mismatch"],
  ["{columns: {t: [1], v: [2]}, sheet: a}", "1:42 unused-key"],
])("%s is placed in the spec", async (data, fault) => {
  expect(await faults(withData(data), files)).toEqual([fault]);
});

test("a source may be named after an option", async () => {
  expect(await faults(withData("{header: {file: a.json, path: runs}}"), files)).toEqual([]);
});

test("files are loaded for nested panels and insets, and only when used", async () => {
  const layersOf = (data) => ({ layers: [{ ...line, data }] });
  const spec = {
    data: { unused: "gone.csv" },
    panels: [{ panels: [{ ...layersOf("b.csv"), insets: [layersOf("c.jsonl")] }] }],
  };
  const { dependencies, scene } = await run(spec, {
    "b.csv": "t,v\n1,2\n2,3\n",
    "c.jsonl": '{"t":1,"v":2}\n{"t":2,"v":4}',
  });
  expect([dependencies.sort(), !!scene]).toEqual([["b.csv", "c.jsonl"], true]);
});

test("a host's cache parses a file once, and one spec's units do not reach the next", async () => {
  const cache = new Map();
  const host = {
    readAsset: readBundledAsset,
    readFile: (file) => ({ file, bytes: Buffer.from(files[file]) }),
    cachedTable({ file, options }, parse) {
      if (!cache.has(file + options)) cache.set(file + options, parse());
      return cache.get(file + options);
    },
  };
  const units = [];
  for (const data of ["{file: a.json, path: runs, units: {t: ms}}", "{path: runs, file: a.json}"]) {
    const compilation = await compile({ file: "a.yaml", text: withData(data) }, host);
    units.push(compilation.inspect().panels[0].axes.x.unit || "none");
  }
  expect([cache.size, units]).toEqual([1, ["ms", "none"]]);
});
