// Each statistical layer against the program that the manual names, on data with ties and missing values.
import { execFileSync } from "node:child_process";
import { normalQuantile } from "@plotwright/stats/internal";
import { describe, expect, it } from "vitest";
import { run, seededRandom } from "./support.ts";

function python(script, input) {
  const whole = `import json, sys, warnings\nimport numpy as np\nfrom scipy import stats\nwarnings.simplefilter("ignore")
globals().update({k: np.array(v, float) if isinstance(v, list) else v for k, v in json.load(sys.stdin).items()})\n${script}
print(json.dumps(result, default=lambda array: array.tolist()))`;
  return JSON.parse(execFileSync("/usr/bin/python3", ["-c", whole], { input: JSON.stringify(input) }).toString());
}

/** Each vector of the list that the script ends with. */
function r(script, input) {
  const given = Object.entries(input).map(
    ([name, values]) => `${name} <- scan(text = "${values.map((one) => one ?? "NA").join(" ")}", quiet = TRUE)`,
  );
  const whole = `${given.join("\n")}\nfor (v in {${script}}) cat(sprintf("%.15g", v), "\\n")`;
  const lines = execFileSync("R", ["--vanilla", "--no-echo"], { input: whole }).toString().trim().split("\n");
  return lines.map((line) => line.trim().split(" ").map(Number));
}

function expectNear(found, wanted, tolerance = 1e-9) {
  expect(found.map(Number.isNaN)).toEqual(wanted.map(Number.isNaN));
  const size = Math.max(...wanted.map((one) => Math.abs(one) || 0));
  expect(Math.max(...wanted.map((one, at) => Math.abs(found[at] - one) || 0)) / (size || 1)).toBeLessThan(tolerance);
}

/** The `stats` of each series. Only the rows that are left out may be remarked on. */
async function statsOf(columns, layer, panel = {}) {
  const lines = Object.values(columns)[0].map((_, row) =>
    Object.values(columns)
      .map((cells) => cells[row] ?? "NA")
      .join(","),
  );
  const compilation = await run(
    { ...panel, legend: false, data: "t.csv", layers: [layer] },
    { "t.csv": [Object.keys(columns), ...lines].join("\n") },
  );
  expect(
    compilation.diagnostics.filter(({ code }) => !/points-dropped|unpaired/.test(code)).map(({ message }) => message),
  ).toEqual([]);
  return compilation.inspect().panels[0].layers[0].series.map(({ stats }) => stats);
}

const random = seededRandom(18);
const normal = () => normalQuantile(random() || 0.5);
const list = (length, valueAt) => Array.from({ length }, (_, at) => valueAt(at));
/** Rounded, so that there are ties, and with a gap now and then. */
const untidy = (length, valueAt, digits = 1) =>
  list(length, (at) => (at % 9 === 4 ? null : Number(valueAt(at).toFixed(digits))));
const SIZES = [12, 150, 3600];

it("has SciPy's normal quantiles", () => {
  const shares = [1e-300, 1e-20, 1e-9, 0.001, 0.07, 0.3, 0.5, 0.9, 0.99999];
  const wanted = python("result = stats.norm.ppf(shares)", { shares });
  for (const [at, share] of shares.entries()) expectNear([normalQuantile(share)], [wanted[at]], 1e-14);
});

describe.each(SIZES)("of %i rows", (size) => {
  const v = untidy(size, () => Math.exp(normal() / 2) * 10, size > 1000 ? 4 : 0);
  const w = list(size, () => Math.round(4 * random()) / 2);
  const u = untidy(size, (at) => (v[at] ?? 0) / 3 + normal()).toReversed();

  it.each([
    [{}, {}, "stats.gaussian_kde(v[ok])(at)"],
    [{ weight: "w", bandwidth: "silverman" }, {}, "stats.gaussian_kde(v[ok], 'silverman', w[ok])(at)"],
    [
      { bandwidth: 4, bounds: [0, "auto"] },
      {},
      "(lambda f: f(at) + f(-at))(stats.gaussian_kde(v[ok], 4 / v[ok].std(ddof=1)))",
    ],
    [{}, { x: { scale: "log" } }, "stats.gaussian_kde(np.log10(v[ok]))(np.log10(at))"],
  ])("a density with %j %j is SciPy's", async (keys, panel, formula) => {
    const [{ values, densities }] = await statsOf({ v, w }, { type: "density", value: "v", ...keys }, panel);
    expectNear(
      densities,
      python(`ok = ~np.isnan(v)\nresult = ${formula}`, { v, w, at: values }),
      size > 1000 ? 1e-4 : 1e-9,
    );
  });

  it("the contours of a density lie on SciPy's levels, and hold their shares of its mass", async () => {
    const shares = [0.3, 0.9];
    const compilation = await run({ layers: [{ type: "density", x: v, y: u, levels: shares }] });
    const [{ paths, stats }] = compilation.inspect().panels[0].layers[0].series;
    const points = paths.flat().filter((_, at) => at % 7 === 0);
    const [heights, held] = python(
      `ok = ~np.isnan(v + u)\nf = stats.gaussian_kde([v[ok], u[ok]])\ndrawn = f(f.resample(8000, seed=1))
result = [f(points.T), [np.mean(drawn > level) for level in levels]]`,
      { v, u, points, levels: stats.levels },
    );
    for (const height of heights)
      expect(Math.min(...stats.levels.map((level) => Math.abs(height / level - 1)))).toBeLessThan(0.01);
    expectNear(held, shares, 0.02);
  });

  it.each([false, true])("an ECDF with complement %s is exact", async (complement) => {
    const [{ values, shares }] = await statsOf({ v, w }, { type: "ecdf", value: "v", weight: "w", complement });
    const wanted = python(
      "ok = ~np.isnan(v)\nat = np.unique(v[ok])\nresult = [at, [w[v <= one].sum() / w[ok].sum() for one in at]]",
      { v, w },
    );
    expect(values).toEqual(wanted[0]);
    expectNear(
      shares,
      wanted[1].map((share) => (complement ? 1 - share : share)),
    );
  });

  it("each point is counted in the hexagon that is nearest", async () => {
    const [{ x, y, counts, values }] = await statsOf(
      { v, u, w },
      { type: "hexbin", x: "v + w / 97", y: "u + v / 1013", colorBy: "w", bins: [7, 5] },
    );
    const wanted = python(
      `ok = ~np.isnan(v + u)\na, b = (v + w / 97)[ok], (u + v / 1013)[ok]
cell = np.argmin(((a[:, None] - x) * 7 / np.ptp(a)) ** 2 + 0.75 * ((b[:, None] - y) * 5 / np.ptp(b)) ** 2, axis=1)
result = [np.bincount(cell), np.bincount(cell, w[ok]) / np.bincount(cell)]`,
      { v, u, w, x, y },
    );
    expect(counts).toEqual(wanted[0]);
    expectNear(values, wanted[1]);
  });

  it.each([
    [0.75, 2],
    [0.9, 1],
    [2, 2],
    [0.6, 0],
  ])("a trend of span %d and degree %d is R's loess", async (span, degree) => {
    const [x, y] = [untidy(size, () => 10 * random(), size > 1000 ? 6 : 1), list(size, normal)];
    for (const [at, one] of x.entries()) y[at] += 3 * Math.sin(one ?? 0);
    const [found] = await statsOf({ x, y }, { type: "smooth", x: "x", y: "y", span, degree, confidence: 0.9 });
    const isFew = size < 1000;
    const [fitted, reach] = r(
      `f <- loess(y ~ x, span = ${span}, degree = ${degree}, surface = "direct", statistics = "${isFew ? "exact" : "none"}")
${isFew ? "p <- predict(f, at, se = TRUE); list(p$fit, p$se.fit * qt(0.95, p$df))" : "list(predict(f, at))"}`,
      { x, y, at: found.x },
    );
    expectNear(found.fitted, fitted, isFew ? 1e-8 : 2e-3);
    if (isFew)
      expectNear(
        found.upper.map((top, at) => top - found.fitted[at]),
        reach,
        1e-7,
      );
  });

  it("a Q-Q plot is SciPy's probplot, and of two samples R's qqplot", async () => {
    const [found] = await statsOf({ v, u }, { type: "qq", value: "v" });
    const [[theoretical, sample], line] = python("result = stats.probplot(v[~np.isnan(v)])", { v });
    expectNear(found.theoretical, theoretical);
    expect(found.sample).toEqual(sample);
    expectNear([found.slope, found.intercept], line.slice(0, 2));
    const fewer = u.map((one, at) => (at % 3 ? one : null));
    const [two] = await statsOf({ v, fewer }, { type: "qq", value: "v", against: "fewer" });
    const wanted = r("qqplot(na.omit(fewer), na.omit(v), plot.it = FALSE)", { v, fewer });
    expectNear([...two.theoretical, ...two.sample], wanted.flat());
  });

  it("the areas of ROC and precision-recall curves are scikit-learn's", async () => {
    const truth = v.map((one, at) => (at % 11 === 7 ? null : Number((one ?? 0) + 5 * normal() > 11)));
    const found = await Promise.all(
      ["roc", "precision-recall"].map((curve) =>
        statsOf({ v, truth }, { type: "roc", score: "v", truth: "truth", curve }),
      ),
    );
    const script =
      "from sklearn import metrics as m\nok = ~np.isnan(v + truth)\nresult = [f(truth[ok], v[ok]) for f in [m.roc_auc_score, m.average_precision_score]]";
    expectNear(
      found.map(([{ auc }]) => auc),
      python(script, { v, truth }),
    );
  });

  it("survival is R's survfit and survdiff", async () => {
    const columns = { v, event: list(size, () => Number(random() < 0.7)), arm: list(size, (at) => at % 3) };
    const found = await statsOf(columns, { type: "survival", time: "v", event: "event", by: "arm", confidence: 0.9 });
    const wanted = r(
      `library(survival); f <- survfit(Surv(v, event) ~ arm, conf.int = 0.9); d <- survdiff(Surv(v, event) ~ arm)
list(f$time, f$surv, f$n.risk, f$lower, f$upper, summary(f)$table[, "median"], rep(pchisq(d$chisq, 2, lower.tail = FALSE), 3))`,
      columns,
    );
    for (const [at, key] of ["times", "survival", "atRisk", "lower", "upper", "median", "p"].entries())
      expectNear(
        found.flatMap((one) => one[key]),
        wanted[at],
      );
  });
});

it.each([
  [
    [1, 2, 3, 4],
    [1, 1, 1, 1],
  ],
  [
    [1, 2, 3, 4],
    [1, 1, 0, 0],
  ],
  [
    [1, 2, 3, 4],
    [1, 0, 0, 0],
  ],
  [
    [5, 5, 5],
    [1, 1, 0],
  ],
  [[7], [1]],
])("the median of the times %j with the events %j is R's", async (time, event) => {
  const [{ median, survival }] = await statsOf({ time, event }, { type: "survival", time: "time", event: "event" });
  const wanted = r('library(survival); f <- survfit(Surv(time, event) ~ 1); list(summary(f)$table["median"], f$surv)', {
    time,
    event,
  });
  expectNear([median, ...survival], wanted.flat());
});

describe("tests of two groups are SciPy's", () => {
  const CALLS = {
    welch: "stats.ttest_ind(a, b, equal_var=False)",
    student: "stats.ttest_ind(a, b)",
    "paired-t": "stats.ttest_rel(a, b)",
    "mann-whitney": "stats.mannwhitneyu(a, b)",
    // Spelt out as SciPy chooses since version 1.13.
    wilcoxon: `(stats.wilcoxon(d, method="exact") if plain and len(d) <= 50 else stats.wilcoxon(d, method="approx") if len(d) > 13 else
  stats.permutation_test([d[d != 0]], lambda s: stats.rankdata(abs(s))[s > 0].sum(), permutation_type="samples", vectorized=False))`,
  };
  const samples = [
    [3, 6],
    [8, 6],
    [11, 0],
    [30, 6],
    [30, 0],
    [200, 1],
  ];
  it.each(Object.keys(CALLS).flatMap((test) => samples.map((one) => [test, ...one])))(
    "%s of %i values to %i digits",
    async (test, size, digits) => {
      const isPaired = /paired|wilcoxon/.test(test);
      const [a, b] = [
        untidy(size, () => 3 * normal(), digits),
        untidy(isPaired ? size : 2 * size, () => 2 + 4 * normal(), digits),
      ];
      const columns = {
        g: [...a.map(() => "a"), ...b.map(() => "b")],
        v: [...a, ...b],
        id: [...a.keys(), ...b.keys()],
      };
      const [{ p }] = await statsOf(columns, {
        type: "compare",
        x: "g",
        value: "v",
        test,
        ...(isPaired && { subject: "id" }),
      });
      const prepare = isPaired ? "d = np.round(a - b, 9)\nplain = len(set(abs(d)) - {0}) == len(d)" : "";
      expectNear(
        p,
        [python(`a, b = a[~np.isnan(a)], b[~np.isnan(b)]\n${prepare}\nresult = ${CALLS[test]}.pvalue`, { a, b })],
        1e-8,
      );
    },
  );

  it.each([
    ["holm", "holm"],
    ["bonferroni", "bonferroni"],
    ["bh", "BH"],
  ])("%s adjusts as R does", async (adjust, method) => {
    const columns = { g: list(40, (at) => "abcde"[at % 5]), v: list(40, (at) => (at % 5) / 2 + normal()) };
    const [{ p, adjusted }] = await statsOf(
      columns,
      { type: "compare", x: "g", value: "v", test: "welch", adjust },
      { height: 600 },
    );
    expect(p).toHaveLength(10);
    expectNear(adjusted, r(`list(p.adjust(p, "${method}"))`, { p })[0]);
  });
});
