import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { seededRandom } from "../../compiler/test/support.ts";
import { cellsOf, csv, run } from "./support.ts";

/** Set PIPELINES for a deeper run. */
const PIPELINES = Number(process.env.PIPELINES ?? 150);

// Ours, and the same in Python over a group `g`. Cells are quarters, so that ties are exact in both.
const SUMMARIES = [
  ["count()", "len(g)"],
  ["count(a)", "g.a.count()"],
  ["countDistinct(k)", "g.k.nunique()"],
  ["sum(a)", "g.a.sum(min_count=1)"],
  ...["mean", "median", "min", "max", "std", "sem"].map((name) => [`${name}(a)`, `g.a.${name}()`]),
  ["geomean(abs(b) + 1)", "np.exp(np.log(g.b.abs() + 1).mean())"],
  ["quantile(b, 0.3)", "g.b.quantile(0.3)"],
  ["first(k)", "end(g.k, 0)"],
  ["last(a)", "end(g.a, -1)"],
  ["atMax(id, a)", "at(g, 'id', 'a', 'idxmax')"],
  ["atMin(id, b)", "at(g, 'id', 'b', 'idxmin')"],
  ["corr(a, b)", "g.a.corr(g.b)"],
  ["mean(where(a, b > 0))", "g.a.where(g.b > 0).mean()"],
];
const EXACT_WINDOWS = [
  ["row()", "range(1, len(g) + 1)"],
  ["rank(a)", "g.a.rank()"],
  ["rank(-b)", "g.b.rank(ascending=False)"],
  ...["cumsum", "cummin", "cummax", "diff"].map((name) => [`${name}(a)`, `g.a.${name}()`]),
  ["lag(a, 2)", "g.a.shift(2)"],
  ["lead(b)", "g.b.shift(-1)"],
  ["fillDown(a)", "g.a.ffill()"],
  ["rollingMedian(a, 3)", "g.a.rolling(3).median()"],
  ["rollingMedian(b, 4)", "g.b.rolling(4).median()"],
  ["coalesce(a, b, 0)", "g.a.fillna(g.b).fillna(0)"],
  ["bin(a, 1.5)", "np.floor(g.a / 1.5) * 1.5"],
  ["a - median(a)", "g.a - g.a.median()"],
  ["cumsum(isMissing(lag(a)))", "g.a.shift().isna().cumsum()"],
];
const WINDOWS = [
  ...EXACT_WINDOWS,
  ["ema(a, 0.3)", "g.a.ewm(alpha=0.3, adjust=False, ignore_na=True).mean().where(g.a.notna())"],
  ["rollingMean(a, 3)", "g.a.rolling(3).mean()"],
  ["centeredMean(a, 3)", "g.a.rolling(3, center=True).mean()"],
  ["centeredMean(b, 4)", "g.b.rolling(4, center=True).mean()"],
  [
    "cut(a, -1, 1)",
    "pd.cut(g.a, [-np.inf, -1, 1, np.inf], right=False, labels=['< −1', '−1 to 1', '≥ 1']).astype(object)",
  ],
];

function pipeline(seed) {
  const random = seededRandom(seed);
  const pick = (options) => options[Math.floor(random() * options.length)];
  const gappy = (cell) => (random() < 0.15 ? "" : cell);
  const quarter = () => gappy(Math.floor(random() * 24 - 12) / 4);
  const keys = () => `${gappy(pick(["p", "q", "r", "s"]))},${gappy(pick([1, 2, 3]))}`;
  const lines = (count, line) => Array.from({ length: count }, (_, row) => line(row)).join("\n");
  const table = `id,k,n,a,b\n0,p,1,9,9\n${lines(20 + Math.floor(random() * 40), (row) => `${row + 1},${keys()},${quarter()},${quarter()}`)}`;
  const other = `k,n,c\np,1,0\n${lines(6, (row) => `${keys()},${row}`)}`;
  const json = JSON.stringify;
  const grouped = (step, helper, ...args) => {
    const by = pick([[], ["k"], ["n"], ["n", "k"]]);
    return [{ ...step, by }, `${helper}(t, ${json(by)}, ${args.join(", ")})`];
  };
  const computed = (name, [ours, theirs]) =>
    grouped({ compute: { [name]: ours } }, "compute", json(name), `lambda g: ${theirs}`);

  const middles = [
    () => computed(pick(["a", "b"]), pick(EXACT_WINDOWS)),
    () =>
      grouped({ filter: "a >= median(a) or isMissing(a)" }, "keep", "lambda g: g[(g.a >= g.a.median()) | g.a.isna()]"),
    () => grouped({ head: 9 }, "keep", "lambda g: g.head(9)"),
    () => grouped({ tail: 7 }, "keep", "lambda g: g.tail(7)"),
    () => {
      const sort = pick([["a"], ["-b", "k"], ["-k", "n", "-a"]]);
      const [names, rising] = [sort.map((key) => key.replace("-", "")), sort.map((key) => Number(key[0] !== "-"))];
      return [{ sort }, `t.sort_values(${json(names)}, ascending=[bool(r) for r in ${json(rising)}], kind="stable")`];
    },
  ];
  const melt = [
    { longer: ["b", "a"] },
    "t.melt([c for c in t if c not in ('a', 'b')], ['b', 'a'], 'name', ignore_index=False).sort_index(kind='stable')",
  ];
  const ends = [
    () => [computed("y", pick(WINDOWS)), computed("z", pick([...WINDOWS, ...SUMMARIES]))],
    () => {
      const some = Array.from({ length: 5 }, (_, index) => [`s${index}`, ...pick(SUMMARIES)]);
      const lambdas = some.map(([name, , theirs]) => `"${name}": lambda g: ${theirs}`);
      return [grouped({ summarize: Object.fromEntries(some) }, "summarize", `{${lambdas.join(", ")}}`)];
    },
    () => {
      const how = pick(["left", "inner", "outer"]);
      return [[{ join: "other", by: ["k", "n"], how, many: true }, `join(t, other, ["k", "n"], "${how}")`]];
    },
    () => [[{ append: "other" }, "pd.concat([t, other])"]],
    () => [melt],
    () => [
      melt,
      [{ summarize: { v: "first(value)" }, by: ["id", "name"] }, "t[['id', 'name', 'value']]"],
      [{ wider: "name", values: "v" }, "wider(t, 'id', 'name', 'value')"],
    ],
    () => {
      const method = pick(["pearson", "spearman"]);
      return [[{ correlate: ["a", "b", "id"], method }, `correlate(t, ["a", "b", "id"], "${method}")`]];
    },
  ];
  const all = [
    ...Array.from({ length: pick([1, 2, 3]) }, () => pick(middles)()),
    ...pick([...ends, ends[0], ends[1]])(),
  ];
  return { table, other, steps: all.map(([step]) => step), python: all.map(([, code]) => code) };
}

test("seeded pipelines agree with pandas", async () => {
  const cases = Array.from({ length: PIPELINES }, (_, seed) => pipeline(seed + 1));
  const oracle = fileURLToPath(new URL("oracle.py", import.meta.url));
  const truths = JSON.parse(
    execFileSync("/usr/bin/python3", [oracle], { input: JSON.stringify(cases), maxBuffer: 1e9 }),
  );
  for (const [index, { table, other, steps }] of cases.entries()) {
    const result = run(await csv(table), steps, { sources: { other: await csv(other) } });
    const truth = truths[index].map(([name, cells]) => [
      name,
      cells.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 9) : cell)),
    ]);
    const ours = result.table?.columns.map((column) => [column.name, cellsOf(column)]);
    expect(ours, `Seed ${index + 1}: ${JSON.stringify([steps, result.problems])}`).toEqual(truth);
  }
}, 600_000);
