import { readFileSync } from "node:fs";
import { workbook } from "../../../data/test/workbook.ts";
import { also, FIGURE, LAYER, SOURCE } from "./follow.ts";

const fromFile = (code, content, keys, places, { name = "t.csv", source = "" } = {}) => [
  code,
  `data: {file: ${name}, ${source}}\nlayers: [{type: points, ${keys}}]`,
  places,
  { [name]: content },
];
const resampled = (t, v, keys) =>
  `data: {columns: {t: [${t}], v: [${v}]}}\nlayers: [{type: line, x: t, y: v, steps: [{resample: t, ${keys}}]}]`;
const GROUPS = "data: {columns: {g: [a, a, b, b], t: [1, 2, 1, 2], v: [1, 2, 3, 6]}}";
const PARQUET = readFileSync(new URL("../../../data/test/files/odd.parquet", import.meta.url));
const ENDLESS = readFileSync(new URL("../../../data/test/files/types.parquet", import.meta.url));
const ARRAYS = readFileSync(new URL("../../../data/test/files/kinds.npz", import.meta.url));
const TIMES = 'columns: {t: ["2024-07-01 02:00", "2024-07-01 18:00"], v: [1, 2]}';
const RUNS = "run: [a, a, a, a, b, b, b, b], v: [0, 4, 6, 7, 1, 2, 3, 4]";
const DAYS = ["01", "05", "09", "13", "01", "04", "10", "12"].map((day) => `2024-01-${day}`);
const MEAN_BAND = "type: area, y: v, aggregate: {method: mean, error: sd}";

const STEP = "layers.0.steps.0";
const joining = (other, keys) =>
  `data: {own: {columns: {id: [1, 2], v: [3, 4]}}, other: {columns: {${other}}}}\nlayers: [{type: points, data: own, y: v, steps: [{join: other, ${keys}}]}]`;
const TWO_FILES = { "a.csv": "v\n1\n2\n", "b.csv": "v\n3\n4\n" };

/** Sources, columns, steps and aggregates. */
export const DATA_CASES = [
  fromFile("ambiguous-number", "v\n1,5\n2,5\n", "y: v", [SOURCE]),
  fromFile("ambiguous-number", "t;v\n1;1,234\n2;2,345\n", "x: t, y: v", [SOURCE, SOURCE]),
  fromFile("ambiguous-date", "t,v\n01/02/2024,1\n03/04/2024,2\n", "x: t, y: v", [SOURCE, SOURCE]),
  fromFile("ambiguous-duration", "t,v\n25:30,1\n26:10,2\n", "x: t, y: v", [SOURCE, SOURCE]),
  fromFile("bad-cell", ENDLESS, "x: until, y: price", [SOURCE]),
  fromFile("unknown-column", workbook({ Notes: [["About"], ["Saved"]], Runs: [["v"], [1], [2]] }), "y: v", [SOURCE]),
  ["only-dots", "layers: [{type: line, y: [1, null, 2, null, 3]}]", [LAYER, LAYER]],
  fromFile("uncertain-header", "t,5\n1,2\n3,4\n", "y: {column: 2}", [SOURCE, SOURCE]),
  fromFile("uncertain-table", "t,v\n1,2\n2,3\n3,5\n\nv,w,u\n1,2,3\nThe end\n", "y: v", [SOURCE, SOURCE]),
  fromFile("bad-date-format", "t,v\n1700000000,1\n1700090000,2\n", "x: t, y: v", [SOURCE], {
    source: "dateFormat: unix",
  }),
  fromFile("missing-path", '{"a": [{"v": 1}, {"v": 2}], "b": [{"w": 1}]}', "y: v", [SOURCE], { name: "t.json" }),
  fromFile("missing-table", ARRAYS, "y: [1, 2]", [SOURCE], { name: "t.npz" }),
  fromFile("rounded-integer", PARQUET, "y: id", [SOURCE, SOURCE], { name: "t.parquet" }),
  fromFile("ambiguous-column", "v,v\n1,2\n3,4\n", "y: v", ["layers.0.y", "layers.0.y"]),
  fromFile("bad-cell", "t,v\n1,1\n2,2\n3,3\n4b,4\n", "x: t, y: v", [SOURCE, "x"]),
  ["bad-cell", "layers: [{type: points, x: [1, 2, 3, 4b], y: [1, 2, 3, 4]}]", ["x"]],
  fromFile("unknown-column", "t,v\n1,1\n2,2\n", "x: t, y: $2", ["layers.0.y"]),
  fromFile("constant-channel", "t,v\n1,1\n2,2\n", "x: t, y: 2", ["layers.0.y"]),
  fromFile("merged-names", "t,v\n3.8,1\n3.9,2\n3.10,3\n", "x: t, y: v", ["x"]),
  ["no-data", "layers: [{type: line, y: sin(x)}]", [LAYER]],
  fromFile("points-dropped", "g,v\na,1\n,2\nb,3\n", "x: g, y: v", [LAYER]),
  fromFile("points-dropped", "kind: #1,v\na,1\n,2\nb,3\n", 'x: "kind: #1", y: v, filter: v > 1 or v < 0', [LAYER]),
  ["points-dropped", "layers: [{type: bar, y: [a, null, b], x: [1, 2, 3]}]", [LAYER]],
  [
    "incomplete-shares",
    "data: {columns: {t: [0, 1, 2], a: [4, null, 4], b: [1, 1, 1]}}\nlayers: [{type: bar, x: t, y: [a, b], stack: percent}]",
    [LAYER],
  ],
  ...[
    ["t", [0, 11, 19, 32, 0, 9, 21, 29]],
    ["time (s)", [0, 0.11, 0.19, 0.32, 0, 0.09, 0.21, 0.29]],
    ["t", DAYS],
  ].map(([name, places]) => [
    "unaligned-aggregate",
    `data: {columns: {${name}: [${places.join(", ")}], ${RUNS}}}\nlayers: [{${MEAN_BAND}, x: ${name}}]`,
    [LAYER],
  ]),
  [
    "unaligned-aggregate",
    `data: {columns: {t: [0, 11, 19, 32, 0, 9, 21, 29], g: [p, p, p, p, p, p, p, p], ${RUNS}}}\nlayers: [{${MEAN_BAND}, x: t, by: g}]`,
    [LAYER],
  ],
  ["repeated-join-key", joining("id: [1, 2, 2]", "by: id"), [STEP]],
  ["unmatched-rows", joining("id: [1, 3]", "by: id"), [STEP, STEP]],
  ["bad-step", joining("id: [1, 2]", "by: {}"), [STEP]],
  ["unknown-column", joining("subject: [1, 2]", "by: id"), [{ at: STEP, fill: { "its name": "subject" } }]],
  ["missing-key", "layers: [{type: points, x: [1, 1], y: [1, 2], aggregate: quantile}]", [LAYER]],
  [
    "duplicate-position",
    "data: {columns: {t: [1, 1, 2], g: [a, a, a], v: [1, 2, 3]}}\nlayers: [{type: points, x: t, y: a, steps: [{wider: g, values: v}]}]",
    [{ at: STEP, isBefore: true }],
  ],
  [
    "wrong-type",
    "layers: [{type: points, y: v, data: [a.csv, b.csv]}]",
    [{ at: "layers.0.data", fill: { "...": "a.csv, b.csv" } }],
    TWO_FILES,
  ],
  [
    "wrong-type",
    "data: {runs: [a.csv, b.csv]}\nlayers: [{type: points, y: v}]",
    [{ at: SOURCE, fill: { "...": "a.csv, b.csv" } }],
    TWO_FILES,
  ],
  ["file-not-found", 'data: {file: "*.csv"}\nlayers: [{type: points, y: v}]', [SOURCE], TWO_FILES],
  [
    "bad-step",
    "data: {columns: {t: [0, 3], v: [1, 2]}}\nlayers: [{type: line, x: t, y: v, steps: [{resample: t, every: 0}]}]",
    ["layers.0.steps.0"],
  ],
  [
    "bad-step",
    "data: {columns: {t: [2024-01-01, 2024-01-05], v: [1, 2]}}\nlayers: [{type: line, x: t, y: v, steps: [{resample: t, every: 2}]}]",
    ["layers.0.steps.0"],
  ],
  ["bad-step", resampled([0, 1], [1, 2], "every: 1, maxGap: 0"), [STEP]],
  ["gap-filled", resampled([0, 1, 2, 3, 4, 5, 40], [1, 2, 3, 4, 5, 6, 7], "every: 1"), [STEP]],
  [
    "rows-passed-over",
    resampled([...Array(12).keys()], [0, 9, 1, 8, 0, 0, 9, 2, 7, 9, 1, 5], "every: 5"),
    [
      { at: STEP, drop: [`${STEP}.resample`, `${STEP}.every`] },
      { ...also("layers.0.steps.1"), isBefore: true },
    ],
  ],
  ["points-dropped", resampled([1, 3, 5, 7, 9], [1, "null", 3, "null", 5], "every: 2"), [{ at: STEP, isBefore: true }]],
  [
    "split-rows",
    "data: {columns: {id: [1, 1, 2, 2], k: [p, q, p, q], v: [1, 2, 3, 4], sd: [5, 6, 7, 8]}}\nlayers: [{type: points, x: p, y: q, steps: [{wider: k, values: v}]}]",
    [{ at: STEP, isBefore: true }],
  ],
  [
    "window-across-series",
    `${GROUPS}\nlayers: [{type: line, x: t, y: cumsum(v), by: g, steps: [{sort: t}]}]`,
    [{ at: "layers.0.steps.1", isBefore: true, along: "{y: result}", alongAt: LAYER }],
  ],
  ["unknown-placeholder", `${GROUPS}\nlayers: [{type: text, at: [1, 1], text: "{mean(v)}"}]`, [LAYER]],
  [
    "unknown-placeholder",
    `${GROUPS}\ntitle: "{mean(v):.1f}"\nlayers: [{type: points, y: v}]`,
    [{ at: FIGURE, along: 'title: "{result:.1f}"' }],
  ],
  [
    "interpolated-stack",
    "data: {columns: {t: [0, 1.1, 2.1, 0, 0.9, 1.9], g: [a, a, a, b, b, b], v: [1, 2, 3, 4, 5, 6]}}\nlayers: [{type: area, x: t, y: v, by: g, stack: true}]",
    [LAYER, also(LAYER)],
  ],
  [
    "conflicting-keys",
    "layers: [{type: bar, x: [a, a], y: [1, 2], aggregate: {method: median, error: sd}}]",
    ["layers.0.aggregate"],
  ],
  [
    "unused-key",
    "layers: [{type: bar, x: [a, a], y: [1, 2], aggregate: {method: mean, level: 0.9}}]",
    ["layers.0.aggregate"],
  ],
  [
    "conflicting-keys",
    "layers: [{type: bar, x: [a, a], y: [1, 2], aggregate: mean, yError: 1}]",
    [{ at: LAYER, drop: "layers.0.yError" }],
  ],
  [
    "bad-error-bar",
    "data: {columns: {y: [0, 1], lower: [-1, 0], upper: [1, 2]}}\nlayers: [{type: points, y: y, yError: {low: lower, high: upper}}]",
    [{ at: "layers.0.yError", drop: ["layers.0.yError.low", "layers.0.yError.high"] }],
  ],
  ["unused-key", "layers: [{type: bar, x: [1, 2], y: [1, 2], sort: -y}]", [FIGURE]],
  [
    "assumed-time-zone",
    "data: {columns: {t: [2024-07-01T02:00Z, 2024-07-01T18:00Z]}}\nx: {timeZone: Asia/Tokyo}\nlayers: [{type: line, x: t, y: hour(t)}]",
    [SOURCE, SOURCE],
  ],
  [
    "assumed-time-zone",
    `data: {${TIMES}, timeZone: Asia/Tokyo}\nlayers: [{type: line, x: t, y: v}, {type: rule, x: "2024-07-01 05:00"}]`,
    ["x", "x"],
  ],
];
