import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { seededRandom } from "../../compiler/test/support.ts";
import { buildFigures } from "../src/index.ts";
import { writeXlsx } from "../src/source-data/xlsx.ts";

const python = (script, folder) =>
  execFileSync("/usr/bin/python3", ["-c", script], { cwd: folder.path, encoding: "utf8" });

const SPEC = `
data: {file: d.csv, timeZone: Europe/Paris}
width: 180 mm
layout: {letters: a}
panels:
  - {x: {timeZone: Europe/Paris}, layers: [{type: points, x: when, y: v, by: g}]}
  - layers: [{type: bar, x: g, y: v, aggregate: {method: mean, error: sem}}]
  - layers: [{type: box, x: g, value: v}]
`;

const COMPARE = `
import numpy as np, openpyxl, pandas as pd
given = pd.read_csv("d.csv", parse_dates=["when"], float_precision="round_trip")
by = given.groupby("g", sort=False).v
book = pd.read_excel("f.xlsx", sheet_name=None)
rows = pd.read_csv("f.csv", float_precision="round_trip")
rows["g"] = rows.g.str.replace("^'", "", regex=True)
when = "when (Europe/Paris)"
rows[when] = pd.to_datetime(rows[when], utc=True).dt.tz_convert("Europe/Paris").dt.tz_localize(None)
listed = book["Contents"]
for tables in [
    {(one.panel, one.table): book[one.sheet] for one in listed.itertuples()},
    dict(list(rows.groupby(["panel", "table"]))),
]:
    points = tables["a", "data"].sort_values(when)
    assert list(points[when]) == list(given.when)
    assert list(points.v) == list(given.v) and list(points.g) == list(given.g)
    bars, boxes = tables["b", "data"], tables["c", "summary"]
    assert list(bars.g) == list(by.mean().index) and list(bars.n) == list(by.count())
    for ours, theirs in [
        (bars["mean of v"], by.mean()), (bars["mean + SEM"], by.mean() + by.sem()),
        (boxes["median of v"], by.median()), (boxes["lower quartile"], by.quantile(0.25)),
    ]:
        np.testing.assert_allclose(ours, theirs, rtol=1e-12)
cells = [cell for sheet in openpyxl.load_workbook("f.xlsx") for row in sheet.iter_rows() for cell in row]
print(*sorted({cell.data_type for cell in cells}))
`;

test("pandas reads back the inputs, and its own statistics of them", async () => {
  const random = seededRandom(3);
  const groups = ["=1+1", "-x", "µ & <b>", "@home"];
  const rows = Array.from({ length: 200 }, (_, row) => {
    const when = new Date(Date.UTC(2024, 0, 1 + row, 12, row)).toISOString().slice(0, 19);
    return [when, groups[row % 4], random() - 0.3];
  });
  const folder = folderWith({ "f.plot.yaml": SPEC, "d.csv": `when,g,v\n${rows.join("\n")}\n` });
  for await (const { failed } of buildFigures([folder.path], { config: false, cache: false, formats: ["csv", "xlsx"] }))
    expect(failed).toBe(false);
  // Dates, numbers and strings, and no formulas.
  expect(python(COMPARE, folder)).toBe("d n s\n");
});

test("a table longer than a sheet goes on in the next", () => {
  const part = (from, count) => ({ count, columns: [{ isDate: false, at: (row) => from + row }] });
  const parts = [part(0, 2 ** 20 - 2), part(2 ** 20 - 2, 3), part(2 ** 20 + 1, 1)];
  const folder = folderWith({
    "f.xlsx": writeXlsx([{ panel: "1", layer: 1, type: "line", table: "data", headers: ["v"], parts }]),
  });
  const script = `
import openpyxl
first, second, _ = openpyxl.load_workbook("f.xlsx", read_only=True)
print(first.max_row, *[value for (value,) in second.values])`;
  expect(python(script, folder)).toBe("1048576 v 1048575 1048576 1048577\n");
}, 120_000);
