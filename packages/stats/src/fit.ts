import { type Flaw, Judge } from "./fit-judge.ts";
import { type CurveModel, curveOf, type Observations, problemOf, spreadOf, wrapped } from "./fit-model.ts";
import { weightedSample } from "./fit-sample.ts";
import { bestGuess, type Search, searchFurther } from "./fit-search.ts";
import { type Uncertainty, uncertaintyOf } from "./fit-uncertainty.ts";
import { type Failure, leastSquares, type Minimum } from "./least-squares.ts";
import { dot } from "./qr.ts";

export interface CurveFit extends Uncertainty {
  readonly parameters: readonly number[];
  readonly rSquared: number;
  /** Why it is not to be trusted, though the search found no better minimum. */
  readonly flaw?: Flaw;
  valueAt(x: number): number;
}

interface FitOptions {
  /** Standard errors follow from the rows' errors, not from the scatter about the curve. */
  readonly absoluteErrors?: boolean;
  /** A line or a polynomial has one minimum, and may rightly explain nothing. */
  readonly isTrend?: boolean;
  /** Nobody chose the start, or some of it. So nobody has seen that the model suits the data, either. */
  readonly isUnguided?: boolean;
  /** Starts that the data suggest, of which the best replaces the one given. */
  readonly guesses?: readonly (readonly number[])[];
  /** For a costly model: a running count of the steps it has taken, and how many more a search may have. */
  readonly work?: { spent(): number; spare(): number };
}

/** What the search finds must prove itself on this many rows before it is given all. */
const TRIAL_ROWS = 4096;
/** It may take so many steps to settle, or more while steps times rows times parameters stay below the second. */
const [TRIAL_STEPS, TRIAL_WORK] = [100, 1e5];
/** A search follows a runaway so far that rounding may pass for a minimum, so it needs better determined parameters. */
const TRIAL_RANK = 1e-7;
/** The steps that a costly fit may spend on a mere doubt, unless a quarter of the first descent is more. */
const WORK_FOR_DOUBT = 3e7;

/** Least squares from `start`. If that fails or its result is in doubt, a search looks for a clearly better one. */
export function fitCurve(
  model: CurveModel,
  data: Observations,
  given: readonly number[],
  { work, isTrend, isUnguided, guesses, absoluteErrors }: FitOptions = {},
): CurveFit | Failure {
  const spent = () => work?.spent() ?? 0;
  const atFirst = spent();
  const start = guesses ? bestGuess(model, data, guesses) : given;
  const isBlind = isUnguided && !guesses && !isTrend;
  // A blind start is not worth a long descent, since the search follows anyway.
  const reached = leastSquares(problemOf(model, data), start, isBlind ? { steps: TRIAL_STEPS } : {});
  const spread = spreadOf(data);
  const finish = (minimum: Minimum, flaw?: Flaw): CurveFit => ({
    ...uncertaintyOf(model, minimum, data.xs.length, absoluteErrors),
    parameters: minimum.parameters,
    valueAt: curveOf(model.value, minimum.parameters),
    rSquared: 1 - minimum.sumOfSquares / (spread.squares || NaN),
    flaw,
  });
  if (isTrend) return "failure" in reached ? reached : finish(reached);

  const [before, spare] = [spent(), work?.spare() ?? Infinity];
  // Past the allowance the model has no values, which ends whatever is under way.
  const metered = work
    ? wrapped(model, (formula) => (inputs) => (spent() - before > spare ? NaN : formula(inputs)))
    : model;
  const judge = new Judge(metered, data, spread);
  const own = "failure" in reached ? undefined : reached;
  if (own && !isBlind && judge.doubtOf(own) === "none") return finish(own);

  const ownFlaw = own && judge.flawOf(own);
  const forRounds = Math.min(spare / 2, own && !ownFlaw ? Math.max(WORK_FOR_DOUBT, (before - atFirst) / 4) : Infinity);
  const isOutOfWork = () => spent() - before > forRounds;
  const { rival, unsettled, isConfirmed } = bestRival({
    model: metered,
    data,
    judge,
    start,
    reached,
    isMinimum: !!own,
    isOutOfWork,
  });
  // Runs about a minimum that the author aimed at, or that many starts agree on, may well be meant.
  const lesserFlaw = (minimum: Minimum, isLeast: boolean, isSure: boolean): Flaw | undefined => {
    if (!isLeast) return { kind: "not-least" };
    return (isUnguided || !isSure) && judge.hasLongRuns(minimum) ? { kind: "runs" } : undefined;
  };
  if (rival && (!own || rival.sumOfSquares < own.sumOfSquares)) {
    const isLeast = unsettled > judge.score(rival) - judge.marginOver(rival);
    if (isLeast || own) return finish(rival, judge.flawOf(rival, true) ?? lesserFlaw(rival, isLeast, !!isConfirmed));
  }
  if ("failure" in reached) return reached;
  if (ownFlaw?.kind === "pole" && rival && judge.flawOf(rival) === undefined)
    return finish(reached, { ...ownFlaw, avoidedAt: rival.parameters });
  const isLeast = unsettled > judge.level(reached) - Math.max(judge.handicap, judge.marginOver(reached));
  return finish(reached, (guesses ? judge.flawOf(reached, true) : ownFlaw) ?? lesserFlaw(reached, isLeast, true));
}

/** The best minimum that clearly beats the one reached, and the best score of the places that led to no minimum. */
function bestRival(search: Search): { rival?: Minimum; unsettled: number; isConfirmed?: boolean } {
  const { model, data, judge, reached, isMinimum } = search;
  const whole = problemOf(model, data);
  const score = Number.isFinite(reached.sumOfSquares) ? judge.score(reached) : Infinity;
  const toBeat = isMinimum ? score - judge.marginOver(reached) : Infinity;
  let unsettled = isMinimum ? Infinity : score;
  let trialRows: Observations | undefined;
  for (const finalist of searchFurther(search)) {
    trialRows ??= data.xs.length > TRIAL_ROWS ? weightedSample(data, TRIAL_ROWS) : data;
    const steps = Math.max(TRIAL_STEPS, TRIAL_WORK / (trialRows.xs.length * model.slopes.length));
    let result = leastSquares(problemOf(model, trialRows), finalist.parameters, { steps, rankTolerance: TRIAL_RANK });
    if (trialRows !== data) {
      const misses = whole.residuals(result.parameters);
      result = { ...result, sumOfSquares: dot(misses, misses) };
      if (!("failure" in result) && judge.score(result) < toBeat)
        result = leastSquares(whole, result.parameters, { leastGain: 1e-13 });
    }
    if (!Number.isFinite(result.sumOfSquares)) continue;
    if (!("failure" in result))
      return { rival: judge.score(result) < toBeat ? result : undefined, unsettled, isConfirmed: finalist.isConfirmed };
    unsettled = Math.min(unsettled, judge.score(result));
  }
  return { unsettled };
}
