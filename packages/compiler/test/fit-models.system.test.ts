import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { figure, seededRandom } from "./support.ts";

const PRELUDE = `
import json, sys
from numpy import *
from scipy.optimize import curve_fit
import pandas, statsmodels.api as sm
seterr(all="ignore")
c = json.load(sys.stdin)
rows = pandas.DataFrame(c["columns"]).dropna()
x, y = rows.x.to_numpy(float), rows.y.to_numpy(float)
def give(*parts): print(json.dumps([list(part) for part in parts]))
`;
const python = (code, given) =>
  JSON.parse(execFileSync("/usr/bin/python3", ["-c", PRELUDE + code], { input: JSON.stringify(given) }));

const CURVE_FIT = `
f = eval("lambda x, " + ", ".join(c["truth"]) + ": " + c["formula"])
scale = log if c.get("residuals") else lambda value: value
unit = abs(array(list(c["truth"].values())))
p, cov = curve_fit(lambda x, *p: scale(f(x, *(p * unit))), x, scale(y), sign(list(c["truth"].values())), xtol=1e-14, ftol=1e-14)
give(p * unit, sqrt(diag(cov)) * unit)`;

/** Two rows at each x, and one with each value missing. */
function observe(places, valueAt) {
  const random = seededRandom(places.length);
  const x = [...places, ...places];
  return { x: [null, ...x, places[1]], y: [1, ...x.map((at) => valueAt(at, random)), null] };
}

const evenly = (count, from, to) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
const DOSES = [0, ...evenly(11, -9, -4).map((power) => 10 ** power)];

function expectClose(ours, theirs, digits) {
  expect(ours.map((value, index) => value / theirs[index])).toEqual(theirs.map(() => expect.closeTo(1, digits)));
}

const statsOf = async (columns, keys) =>
  (
    await figure(
      { data: { columns }, layers: [{ type: "fit", x: "x", y: "y", ...keys }] },
      {},
      keys.parameters?.top?.max ? ["fit-at-bound"] : [],
    )
  ).series[0].stats;

/** The values that the step gives in some columns, for the rows that have an x and a y. */
async function stepColumns(columns, keys, names) {
  const steps = [{ filter: "not isMissing(x + y)" }, { fit: { x: "x", y: "y", ...keys } }];
  const { series } = await figure({ data: { columns }, layers: [{ type: "points", steps, x: "x", y: names }] });
  return series.map(({ points }) => points.map(([, y]) => y));
}

const HILL = "bottom + (top - bottom) / (1 + (ec50 / x)**slope)";
const NAMED = [
  [{ model: "exponential" }, "amplitude * exp(k * x)", { amplitude: 4e5, k: -300 }, evenly(15, 0, 0.01)],
  [
    { model: "exponential", parameters: ["baseline"] },
    "baseline + amplitude * exp(k * x)",
    { amplitude: -60, k: -0.1, baseline: 80 },
    evenly(15, 0, 40),
  ],
  [{ model: "exponential", residuals: "log" }, "amplitude * exp(k * x)", { amplitude: 3, k: 0.7 }, evenly(15, 0, 40)],
  [{ model: "power" }, "coefficient * x**exponent", { coefficient: 0.02, exponent: 1.5 }, evenly(15, 0, 900)],
  [
    { model: "power", residuals: "log" },
    "coefficient * x**exponent",
    { coefficient: 7, exponent: -2.2 },
    DOSES.slice(1),
  ],
  [
    { model: "gaussian" },
    "baseline + amplitude * exp(-(x - center)**2 / (2 * sigma**2))",
    { amplitude: 30, center: 532, sigma: 4, baseline: 9 },
    evenly(60, 500, 600),
  ],
  [
    { model: "lorentzian" },
    "baseline + amplitude * (fwhm / 2)**2 / ((x - center)**2 + (fwhm / 2)**2)",
    { amplitude: -0.6, center: -3, fwhm: 0.8, baseline: 1 },
    evenly(60, -8, 2),
  ],
  [
    { model: "logistic" },
    "top / (1 + exp(k * (midpoint - x)))",
    { top: 800, k: 0.2, midpoint: 1995 },
    evenly(25, 1970, 2020),
  ],
  [
    { model: "logistic", parameters: ["bottom"] },
    "bottom + (top - bottom) / (1 + exp(k * (midpoint - x)))",
    { top: 9, k: -2, midpoint: -6, bottom: 4 },
    evenly(25, -9, -3),
  ],
  [{ model: "hill" }, HILL, { bottom: 8, top: 95, ec50: 2e-7, slope: 1.3 }, DOSES],
  [{ model: "hill" }, HILL, { bottom: 8, top: 95, ec50: 1e-6, slope: -0.9 }, DOSES],
  [
    { model: "hill", parameters: { bottom: { fixed: 0 } } },
    HILL.replaceAll("bottom", "0"),
    { top: 95, ec50: 1e-6, slope: -2 },
    DOSES,
  ],
  [
    { model: "hill", parameters: { top: { max: 90 } } },
    HILL.replaceAll("top", "90"),
    { bottom: 8, ec50: 2e-7, slope: 1.3 },
    DOSES,
    1.04,
  ],
  [{ model: "michaelis-menten" }, "vmax * x / (km + x)", { vmax: 3e-3, km: 4e-6 }, DOSES],
  [
    { model: "a * x / (b + x) + c", parameters: ["a", "b", "c"] },
    "a * x / (b + x) + c",
    { a: 5, b: 1e-6, c: 2 },
    DOSES,
  ],
];

test.each(NAMED)("%j agrees with SciPy: %s", async (keys, formula, truth, places, gain = 1) => {
  const source = formula.replace("exp(", "Math.exp(").replace("-(x - center)**2", "0 - (x - center)**2");
  const curve = new Function("x", ...Object.keys(truth), `return ${gain} * (${source})`);
  const valueAt = (x) => curve(x, ...Object.values(truth));
  const range = Math.max(...places.map(valueAt)) - Math.min(...places.map(valueAt));
  const columns = observe(places, (x, random) =>
    keys.residuals ? valueAt(x) * Math.exp(random() - 0.5) : valueAt(x) + 0.05 * range * (random() - 0.5),
  );
  const [values, errors] = python(CURVE_FIT, { columns, formula, truth, ...keys });
  const stats = await statsOf(columns, keys);
  const inOrder = (ours) => Object.keys(truth).map((name) => ours[name]);
  expectClose(inOrder(stats.parameters), values, 5);
  expectClose(inOrder(stats.errors), errors, 4);
  for (const name in stats.errors) if (!(name in truth)) expect(stats.errors[name] ?? NaN).toBeNaN();
});

const BANDS = ["fitted", "fitted_low", "fitted_high", "prediction_low", "prediction_high"];
const LEVELS = { confidence: 0.9, prediction: 0.9 };
const OLS_BANDS = `fit.get_prediction().summary_frame(0.1).drop(columns="mean_se").to_numpy().T`;

test("a polynomial and both its bands agree with statsmodels", async () => {
  const columns = observe(evenly(12, 2, 9), (x, random) => 40 + x ** 3 - 9 * x ** 2 + 20 * random());
  const code = `fit = sm.OLS(y, vander(x, 4, True)).fit()\ngive(fit.params, fit.bse, *${OLS_BANDS})`;
  const [values, errors, ...bands] = python(code, { columns });
  const model = { polynomial: 3 };
  const stats = await statsOf(columns, { model });
  expectClose([...Object.values(stats.parameters), ...Object.values(stats.errors)], [...values, ...errors], 7);
  expectClose((await stepColumns(columns, { model, ...LEVELS }, BANDS)).flat(), bands.flat(), 7);
});

test("a power law in logarithms and both its bands agree with statsmodels", async () => {
  const columns = observe(DOSES.slice(1), (x, random) => x ** -0.75 * Math.exp(random()));
  const bands = python(`fit = sm.OLS(log(y), sm.add_constant(log(x))).fit()\ngive(*exp(${OLS_BANDS}))`, { columns });
  const ours = await stepColumns(columns, { model: "power", residuals: "log", ...LEVELS }, BANDS);
  expectClose(ours.flat(), bands.flat(), 7);
});

test.each([
  ["linear", "column_stack([x, ones(len(x))])"],
  [{ polynomial: 2 }, "vander(x, 3, True)"],
])("logistic regression agrees with statsmodels: %j", async (model, design) => {
  const columns = observe(evenly(40, 20, 70), (x, random) => Number(random() < 1 / (1 + Math.exp(6 - x / 7))));
  const code = `
fit = sm.Logit(y, ${design}).fit(disp=0)
band = sm.GLM(y, ${design}, sm.families.Binomial()).fit(tol=1e-13).get_prediction().summary_frame(0.1)
give([*fit.params, *fit.bse, fit.prsquared], *band.drop(columns="mean_se").to_numpy().T)`;
  const [numbers, ...bands] = python(code, { columns });
  const keys = { family: "binomial", model };
  const { parameters, errors, rSquared } = await statsOf(columns, keys);
  expectClose([...Object.values(parameters), ...Object.values(errors), rSquared], numbers, 5);
  const ours = await stepColumns(columns, { ...keys, confidence: 0.9 }, BANDS.slice(0, 3));
  expectClose(ours.flat(), bands.flat(), 5);
  if (model !== "linear") return;
  const { midpoint } = (await statsOf(columns, { ...keys, model: "logistic" })).parameters;
  expect(midpoint).toBeCloseTo(-numbers[1] / numbers[0], 5);
});
