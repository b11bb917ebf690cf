import { expect, test } from "vitest";
import { project } from "./project.ts";

const FILES = { "a.csv": "Report\nday;v;site\n03/04/2024;0,5;A\n04/04/2024;NA;B\n", "bad.csv": "v\n2\n1O\n10\n" };

test("`data` shows the columns and what was skipped, or every value as JSON", () => {
  const { run } = project(FILES);
  expect(run("data a.csv --date-format dmy").stdout).toMatch(/2 rows, 3 columns.*Skipped.*Report.*v +number +1 /s);
  expect(JSON.parse(run("data - --json --date-format dmy", { input: FILES["a.csv"] }).stdout)).toEqual({
    columns: [
      { name: "day", type: "date", values: ["2024-04-03", "2024-04-04"] },
      { name: "v", type: "number", values: [0.5, null] },
      { name: "site", type: "text", values: ["A", "B"] },
    ],
  });
});

test.each([
  ["data a.csv", 1, "a.csv:3:1: error[ambiguous-date]"],
  ["data bad.csv", 0, "bad.csv:3:1: warning[bad-cell]"],
  ["data bad.csv --strict", 1, "warning[bad-cell]"],
  ["data absent.csv", 2, "error[file-not-found]"],
  ["data a.csv --decimal x", 2, "error[invalid-option]"],
])("%s exits with %i", (words, status, message) => {
  expect(project(FILES).run(words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("`data` shows a spec's source, after all its steps or some", () => {
  const spec =
    'data: {file: "r{n}.csv", steps: [{resample: t, every: 1, by: n}]}\nlayers: [{type: line, x: t, y: v}]\n';
  const { run } = project({ "f.plot.yaml": spec, "r7.csv": "t,v\n0,0\n2,4\n" });
  const valuesOf = (words) => JSON.parse(run(words).stdout).columns.find(({ name }) => name === "v").values;
  expect(valuesOf("data f.plot.yaml --json")).toEqual([0, 2, 4]);
  expect(valuesOf("data f.plot.yaml --source data --step 0 --json")).toEqual([0, 4]);
  expect(run("data f.plot.yaml --source data --header true").status).toBe(2);
});
