import { execFileSync } from "node:child_process";
import { quantile, sortedValues, standardDeviation, studentT } from "@plotwright/stats/internal";
import { expect, it } from "vitest";
import { figure } from "./support.ts";

function python(script, input = null) {
  const whole = `import json, sys\nimport numpy as np\nfrom scipy import stats\ngiven = json.load(sys.stdin)\n${script}
print(json.dumps(result, default=lambda array: array.tolist()))`;
  return JSON.parse(execFileSync("/usr/bin/python3", ["-c", whole], { input: JSON.stringify(input) }).toString());
}

const RULES = ["fd", "doane", "scott", "stone", "rice", "sturges", "sqrt", 7];
const SHARES = [0, 0.01, 0.25, 0.5, 0.9, 1];

const CASES = python(
  `random = np.random.default_rng(5)
result = []
for v in [random.normal(3, 2, 11), random.lognormal(0, 1, 400), random.standard_t(4, 5000) + 50]:
    q1, median, q3 = np.percentile(v, [25, 50, 75])
    inside = v[(v >= q1 - 1.5 * (q3 - q1)) & (v <= q3 + 1.5 * (q3 - q1))]
    # Later versions of NumPy cap the bins of "auto", so it is spelt out.
    auto = max(len(np.histogram_bin_edges(v, rule)) - 1 for rule in ["fd", "sturges"])
    result.append(dict(values=v, sd=v.std(ddof=1), quantiles=np.quantile(v, given["shares"]),
        box=dict(q1=q1, median=median, q3=q3, low=min(inside.min(), q1), high=max(inside.max(), q3), mean=v.mean()),
        histograms=[[*np.histogram(v, bins), np.histogram(v, bins, density=True)[0]] for bins in [*given["rules"], auto]]))`,
  { rules: RULES, shares: SHARES },
);

function expectNear(found, wanted, tolerance = 1e-10) {
  expect(found.length).toBe(wanted.length);
  const size = Math.max(...wanted.map(Math.abs));
  expect(Math.max(...wanted.map((one, index) => Math.abs(found[index] - one))) / size).toBeLessThan(tolerance);
}

const statsOf = async (values, layers, panel = {}) =>
  (
    await figure({ ...panel, data: "v.csv", legend: false, layers }, { "v.csv": `v\n${values.join("\n")}\n` })
  ).series.map(({ stats }) => stats);

it("bins as NumPy does", async () => {
  for (const { values, histograms } of CASES) {
    const layers = [...RULES, "auto"].map((bins) => ({ type: "histogram", value: "v", bins, normalize: "density" }));
    (await statsOf(values, layers)).forEach(({ counts, edges, heights }, index) => {
      expect(counts).toEqual(histograms[index][0]);
      expectNear(edges, histograms[index][1]);
      expectNear(heights, histograms[index][2]);
    });
  }
});

it("has NumPy's quantiles, deviations and boxes", async () => {
  for (const { values, sd, quantiles, box } of CASES) {
    const sorted = sortedValues(values);
    expectNear([standardDeviation(sorted), ...SHARES.map((share) => quantile(sorted, share))], [sd, ...quantiles]);
    const [stats] = await statsOf(values, [{ type: "box", value: "v" }]);
    expectNear(
      Object.keys(box).map((key) => stats[key]),
      Object.values(box),
    );
  }
});

it("has SciPy's densities", async () => {
  const drawn = [];
  for (const [index, { values }] of CASES.entries()) {
    for (const rule of ["scott", "silverman"]) {
      const log = index === 1 && rule === "scott";
      const panel = log ? { y: { scale: "log" } } : {};
      const [stats] = await statsOf(values, [{ type: "violin", value: "v", bandwidth: rule }], panel);
      const even = (all) => (log ? all.map(Math.log10) : all);
      drawn.push({ rule, sample: even(values), at: even(stats.values), densities: stats.densities });
    }
  }
  const truth = python(`result = [stats.gaussian_kde(one["sample"], one["rule"])(one["at"]) for one in given]`, drawn);
  for (const [index, { densities, sample }] of drawn.entries())
    expectNear(densities, truth[index], sample.length > 2000 ? 1e-4 : 1e-9);
});

it("has SciPy's Student t", () => {
  const pairs = [0.5, 0.68, 0.95, 0.999].flatMap((level) => [1, 2, 3, 10, 99, 2000, 2001, 1e6].map((n) => [level, n]));
  const truth = python("result = [stats.t.ppf((1 + level) / 2, n) for level, n in given]", pairs);
  for (const [index, [level, freedom]] of pairs.entries()) expectNear([studentT(level, freedom)], [truth[index]], 1e-7);
});
