import type { Judge } from "./fit-judge.ts";
import { distanceFrom, nearestMirror } from "./fit-mirrors.ts";
import { type CurveModel, type Observations, problemOf, spreadOf, wrapped } from "./fit-model.ts";
import { Projection } from "./fit-projection.ts";
import { seededRandom, weightedSample } from "./fit-sample.ts";
import { type Clues, Starts } from "./fit-starts.ts";
import type { Estimate } from "./least-squares.ts";
import { dot } from "./qr.ts";

const ROWS = 256;
/** Values of the model and its slopes that the rounds may take in all. */
const MOST_VALUES = 2.2e6;
/** The share of them after which a solution that is in no grave doubt stands. */
const SHARE_IF_SOUND = 0.55;
const PROBES = 8;
/** How many starts a round draws, of which it descends from the best. Few keep it varied, and many make it shrewd. */
const DRAWS = [24, 6, 48, 2, 12];
const FINALISTS = 5;
/** How many of the best guesses, and of the best splits, are descended from. */
const [GUESSES, SPLITS] = [3, 4];
/** Rounds without gain, for each unit of difficulty, that end the search: by the doubt in the best so far. */
const PATIENCE = { nothingFound: 40, grave: 12, slight: 3, none: 2 };
/** So many fresh starts that end at the best one show that it is no accident. Half as many settle a slight doubt. */
const RETURNS = 4;
/** Differences of score: the most that is a tie, the least that is a gain, and the most at which a rough descent goes on. */
const [TIE, GAIN, PROMISING] = [0.001, 0.01, 0.2];

export interface Search {
  readonly model: CurveModel;
  readonly data: Observations;
  readonly judge: Judge;
  readonly start: readonly number[];
  /** Where the descent from the start ended, and whether that is a minimum. */
  readonly reached: Estimate;
  readonly isMinimum: boolean;
  isOutOfWork(): boolean;
}

interface Candidate extends Estimate {
  readonly score: number;
}

interface Finalist extends Estimate {
  /** Whether fresh starts came back to the best place, which shows that it is no accident. */
  readonly isConfirmed: boolean;
}

/** Where the best of some guesses lead, on a sample. The linear parameters need no guess. */
export function bestGuess(model: CurveModel, data: Observations, guesses: readonly (readonly number[])[]) {
  const projection = new Projection(model, weightedSample(data, ROWS), guesses);
  const best = ranked(guesses.map((guess) => projection.at(guess))).slice(0, GUESSES);
  return lowest(best.map(({ parameters }) => projection.descend(parameters, 40, 1e-6))).parameters;
}

/** Descends from many starts, on a sample. Gives the few best places that may beat the one reached, the best first. */
export function* searchFurther(search: Search): Generator<Finalist> {
  const { model, judge, start, reached, isMinimum } = search;
  const sample = weightedSample(search.data, ROWS);
  const starts = new Starts(sample, judge.places, seededRandom());
  const { centre } = spreadOf(sample);
  const clues = starts.cluesFrom(sample.ys.map((y, row) => (y - centre) / (sample.errors?.[row] ?? 1)));
  const probes = Array.from({ length: PROBES }, () =>
    start.map((given, index) => starts.draw(given, clues, model.bounds?.[index])),
  );
  let [values, isExploring] = [0, true];
  const isOver = (share = 1) => values > share * MOST_VALUES || search.isOutOfWork();
  const counted = wrapped(model, (formula) => (inputs) => {
    values++;
    // Even one descent of a costly model may be too much.
    return isExploring && isOver() ? NaN : formula(inputs);
  });
  const projection = new Projection(counted, sample, [start, ...probes]);
  // A linear problem has one minimum.
  if (projection.nonlinear.length === 0 && isMinimum) return;

  const { found, isConfirmed } = explore(search, projection, starts, clues, isOver);
  isExploring = false;
  const misses = problemOf(model, sample).residuals(reached.parameters);
  const toBeat = isMinimum
    ? judge.score({ ...reached, sumOfSquares: dot(misses, misses) }) - judge.marginOver(reached)
    : Infinity;
  const rivals = found
    .filter((one) => judge.level(one) < toBeat)
    .map((one) => ({ ...one, score: judge.score(one) }))
    .filter(({ score }) => score < toBeat);
  for (const { parameters } of finalists(rivals, start))
    yield {
      ...nearestMirror(projection.descend(parameters, 200, 1e-13), start, projection, judge.rounding),
      isConfirmed,
    };
}

/** Rounds take turns to start afresh and to redraw a part of a good solution. They end when they have long gained nothing. */
function explore(
  search: Search,
  projection: Projection,
  starts: Starts,
  ofData: Clues,
  isOver: (share?: number) => boolean,
): { found: Estimate[]; isConfirmed: boolean } {
  const { model, judge, start, reached, isMinimum } = search;
  const { nonlinear } = projection;
  const found: Estimate[] = [];
  let best: Candidate | undefined;
  let lastSplit: Candidate | undefined;
  let share = 1;
  let ofBest = ofData;
  let [patience, idle, returns] = [PATIENCE.nothingFound, 0, 0];

  function descendFrom(parameters: readonly number[], isFresh = false): void {
    let end = projection.descend(parameters, 15, 0.01);
    if (judge.level(end) < (best?.score ?? Infinity) + PROMISING) end = projection.descend(end.parameters, 40, 1e-5);
    idle++;
    if (!Number.isFinite(end.sumOfSquares)) return;
    found.push(end);
    const toBeat = (best?.score ?? Infinity) - GAIN;
    const score = judge.level(end) < toBeat ? judge.score(end) : Infinity;
    if (score < toBeat) {
      best = { ...end, score };
      const doubt = judge.doubtOf(end);
      const isOwn = isMinimum && judge.level(end) > judge.level(reached) - judge.marginOver(reached);
      // An alias fits as well as the true frequency, and leaves no other doubt.
      const isWild = score - judge.level(end) > judge.handicap / 2;
      [patience, idle, returns] = [PATIENCE[!isOwn && (isWild || doubt === "slight") ? "grave" : doubt], 0, 0];
      share = isWild || doubt === "grave" ? 1 : SHARE_IF_SOUND;
      ofBest = starts.cluesFrom(end.residuals);
    } else if (isFresh && best && Math.abs(judge.level(end) - judge.level(best)) < TIE) {
      returns++;
      if (patience === PATIENCE.slight && returns === RETURNS / 2) patience = 0;
      else if (returns >= RETURNS) patience = Math.min(patience, PATIENCE.slight);
    }
  }

  descendFrom(reached.parameters);
  descendFrom(start);
  const difficulty = nonlinear.length * Math.max(2, nonlinear.length / 2);
  for (let round = 0; idle <= patience * difficulty && !isOver(share); round++) {
    while (best && best !== lastSplit && idle >= 2 && !isOver()) {
      lastSplit = best;
      const splits = ranked(splitsOf(best.parameters, nonlinear).map((split) => projection.at(split)));
      for (const { parameters } of splits.slice(0, SPLITS)) descendFrom(parameters);
    }
    const isFresh = !best || round % 2 === 0 || nonlinear.length === 1;
    const base = isFresh ? undefined : round % 4 === 1 ? best : lowest([1, 2, 3].map(() => starts.pick(found)));
    // The parameters of one term are mostly listed together.
    const first = nonlinear.indexOf(starts.pick(nonlinear));
    const redrawn = base ? nonlinear.slice(first, first + starts.pick([1, 2, 2, 3])) : nonlinear;
    const trials = Array.from({ length: DRAWS[round % DRAWS.length] }, (_, draw) => {
      const clues = base && draw % 4 < 3 ? ofBest : ofData;
      const from = base?.parameters ?? start;
      return projection.at(
        from.map((value, index) =>
          redrawn.includes(index) ? starts.draw(start[index], clues, model.bounds?.[index]) : value,
        ),
      );
    });
    descendFrom(lowest(trials).parameters, isFresh);
  }
  return { found, isConfirmed: returns > 0 };
}

/**
 * One term may do the work of two, as a wide peak over two that overlap, while another is wasted. So each two
 * neighbouring parameters are taken for a place and a width, and that term is halved at the cost of another two.
 */
function splitsOf(parameters: readonly number[], nonlinear: readonly number[]): number[][] {
  const terms = nonlinear.slice(1).map((second, place) => [nonlinear[place], second]);
  return [terms, terms.map((term) => term.toReversed())].flatMap((all) =>
    all.flatMap(([place, width], kept) => {
      const [middle, reach] = [parameters[place], parameters[width] / 2];
      const narrowed = parameters.with(place, middle - reach).with(width, 1.2 * reach);
      return all
        .filter((_, lost) => Math.abs(kept - lost) > 1)
        .map(([otherPlace, otherWidth]) => narrowed.with(otherPlace, middle + reach).with(otherWidth, 1.2 * reach));
    }),
  );
}

const ranked = (all: readonly Estimate[]) => all.toSorted((a, b) => a.sumOfSquares - b.sumOfSquares);

const lowest = (all: readonly Estimate[]) => all.reduce((a, b) => (b.sumOfSquares < a.sumOfSquares ? b : a));

/** Of those that tie, only the one most like the start. */
function finalists(found: readonly Candidate[], start: readonly number[]): Candidate[] {
  const chosen: Candidate[] = [];
  let left = found.toSorted((a, b) => a.score - b.score);
  while (left.length > 0 && chosen.length < FINALISTS) {
    const ties = left.filter(({ score }) => score <= left[0].score + TIE);
    chosen.push(ties.reduce((a, b) => (distanceFrom(start, b.parameters) < distanceFrom(start, a.parameters) ? b : a)));
    left = left.slice(ties.length);
  }
  return chosen;
}
