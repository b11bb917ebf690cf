import { fitCurve } from "./fit.ts";
import { curveOf, type Observations, problemOf } from "./fit-model.ts";
import { bandsThrough, slopesAt, uncertaintyOf } from "./fit-uncertainty.ts";
import { leastSquares } from "./least-squares.ts";
import { mean } from "./summary.ts";

const [ROUNDS, HALVINGS] = [60, 30];
/** A round that moves no log odds by more than this share is the last. */
const SETTLED = 1e-7;
const LEAST_VARIANCE = 1e-12;
/** Log odds past the first are certainty. If their standard error is the second times as large, nothing holds them back. */
const [CERTAIN, UNCHECKED] = [15, 10];

const probabilityOf = (logOdds: number) => 1 / (1 + Math.exp(-logOdds));

/**
 * Logistic regression by iteratively reweighted least squares. The model gives the log odds, and each y is 0 or 1.
 * R² is McFadden's.
 */
export const fitBinomial: typeof fitCurve = (model, { xs, ys }, start, options) => {
  const logOddsAt = (parameters: readonly number[]) => xs.map(curveOf(model.value, parameters));
  const first = fitCurve(
    model,
    workingRows(
      xs,
      ys,
      ys.map((y) => (y ? 1 : -1)),
    ),
    start,
    options,
  );
  if ("failure" in first) return first;
  let { parameters } = first;
  let logOdds = logOddsAt(parameters);
  const canSteepen = options?.isTrend && !model.bounds;
  const isCertain = () => logOdds.some((value) => Math.abs(value) > CERTAIN);
  for (let round = 0; round < ROUNDS; round++) {
    if (canSteepen && logOdds.every((value, row) => (ys[row] ? value : -value) > 1)) return { failure: "separated" };
    const next = leastSquares(problemOf(model, workingRows(xs, ys, logOdds)), parameters, { steps: 100 });
    const [before, toBeat] = [logOdds, devianceOf(ys, logOdds) * (1 + 1e-12)];
    let trial = next.parameters;
    logOdds = logOddsAt(trial);
    const isSettled = logOdds.every((value, row) => Math.abs(value - before[row]) <= SETTLED * (1 + Math.abs(value)));
    for (let halving = 0; halving < HALVINGS && !(devianceOf(ys, logOdds) <= toBeat); halving++) {
      trial = trial.map((value, index) => (value + parameters[index]) / 2);
      logOdds = logOddsAt(trial);
    }
    parameters = trial;
    if (!isSettled) continue;
    if ("failure" in next) return isCertain() ? { failure: "separated" } : next;

    const uncertainty = uncertaintyOf(model, next, xs.length, true);
    const isUnchecked = (value: number, row: number) =>
      Math.abs(value) > CERTAIN &&
      uncertainty.errorOf(slopesAt(model.slopes, xs[row], parameters)) > UNCHECKED * Math.abs(value);
    if (logOdds.some(isUnchecked)) break;
    const [share, curve] = [mean(ys), curveOf(model.value, next.parameters)];
    const flat = ys.map(() => Math.log(share / (1 - share)));
    return {
      ...uncertainty,
      parameters: next.parameters,
      rSquared: 1 - devianceOf(ys, logOdds) / devianceOf(ys, flat),
      valueAt: (x) => probabilityOf(curve(x)),
      bandAt: bandsThrough(probabilityOf, uncertainty),
    };
  }
  return { failure: isCertain() ? "separated" : "no-convergence" };
};

/** The rows whose weighted least squares are a step of Fisher's scoring from these log odds. */
function workingRows(xs: Float64Array, ys: Float64Array, logOdds: Float64Array): Observations {
  const variances = logOdds.map((value) => Math.max(LEAST_VARIANCE, probabilityOf(value) * probabilityOf(-value)));
  return {
    xs,
    ys: logOdds.map((value, row) => value + (ys[row] - probabilityOf(value)) / variances[row]),
    errors: variances.map((variance) => variance ** -0.5),
  };
}

function devianceOf(ys: Float64Array, logOdds: Float64Array): number {
  return logOdds.reduce((total, value, row) => {
    const against = ys[row] ? -value : value;
    return total + 2 * (Math.max(against, 0) + Math.log1p(Math.exp(-Math.abs(against))));
  }, 0);
}
