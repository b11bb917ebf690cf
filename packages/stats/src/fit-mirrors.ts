import type { Projection } from "./fit-projection.ts";
import type { Estimate } from "./least-squares.ts";

type Move = (parameters: readonly number[]) => readonly number[];

/** What a change of sign counts for, in squared natural logarithms. */
const SIGN_CHANGE = 100;
/** Past this many nonlinear parameters there are too many ways to exchange two pairs. */
const MOST_FOR_PAIRS = 12;

/** How unlike its start a solution is. */
export function distanceFrom(start: readonly number[], parameters: readonly number[]): number {
  return parameters.reduce((total, value, index) => {
    const given = start[index];
    const ratio = given === 0 ? 1 + Math.abs(value) : Math.abs(value / given) || 1;
    // A start of 0 has no sign, but of two mirrors the positive one is expected.
    const forSign = given === 0 ? 0.1 * Number(value < 0) : SIGN_CHANGE * Number(value * given < 0);
    return total + Math.log(ratio) ** 2 + forSign;
  }, 0);
}

/**
 * Many models draw the same curve with a width negated, a phase turned or two terms exchanged. Of those solutions,
 * this finds the one most like the start.
 */
export function nearestMirror(
  found: Estimate,
  start: readonly number[],
  projection: Projection,
  rounding: number,
): Estimate {
  const { nonlinear } = projection;
  const isSame = ({ sumOfSquares }: Estimate) =>
    Math.abs(sumOfSquares - found.sumOfSquares) <= 1e-8 * found.sumOfSquares + rounding;
  const moves = nonlinear.map(negate);
  for (const index of nonlinear) {
    const half = [Math.PI, 180].find((angle) =>
      isSame(projection.at(found.parameters.with(index, found.parameters[index] + angle * 2))),
    );
    if (half === undefined) continue;
    for (const more of [0, 1, -1, 2]) {
      const turn = change(index, (value) => value + half * (Math.round((start[index] - value) / half) + more));
      // A frequency changes its sign together with its phase.
      moves.push(turn, ...nonlinear.map((other) => inTurn(negate(other), negate(index), turn)));
    }
  }
  const pairs = pairsOf(nonlinear);
  for (const [a, b] of pairs) moves.push(swap([a, b]), inTurn(negate(a), negate(b)));
  for (const [a, b] of nonlinear.length > MOST_FOR_PAIRS ? [] : pairsOf(pairs))
    if (new Set([...a, ...b]).size === 4) moves.push(inTurn(swap(a), swap(b)));

  let best = found;
  for (let before: Estimate | undefined; before !== best; ) {
    before = best;
    for (const move of moves) {
      const mirror = projection.at(move(best.parameters));
      if (isSame(mirror) && distanceFrom(start, mirror.parameters) < distanceFrom(start, best.parameters) - 1e-6)
        best = mirror;
    }
  }
  return best;
}

function change(index: number, to: (value: number) => number): Move {
  return (all) => all.with(index, to(all[index]));
}

function negate(index: number): Move {
  return change(index, (value) => -value);
}

function swap([a, b]: readonly number[]): Move {
  return (all) => all.with(a, all[b]).with(b, all[a]);
}

function inTurn(...moves: Move[]): Move {
  return (all) => moves.reduce((moved, move) => move(moved), all);
}

function pairsOf<Item>(items: readonly Item[]): Item[][] {
  return items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));
}
