import { Algebra, type Pair } from "./complex/algebra.ts";
import { needOfComplex } from "./complex/reach.ts";
import { splitter } from "./complex/split.ts";
import { explain } from "./complex/why.ts";
import { Bounder, compile } from "./interval/bounds.ts";
import { Cell } from "./interval/cell.ts";
import { Graph, isBinder, type Term, termsOf } from "./lower/graph.ts";
import { mendHoles } from "./lower/holes.ts";
import { lower } from "./lower/lower.ts";
import type { Program } from "./real/compile.ts";
import { costOf, leastSteps, surchargeOf } from "./real/cost.ts";
import { Meter } from "./real/meter.ts";
import type { Checked } from "./tree/node.ts";
import type { Account, Expression } from "./types.ts";

type Evaluators = Pick<
  Expression,
  "real" | "realOf" | "complex" | "bounds" | "whyNotReal" | "work" | "isCounted" | "expect" | "spareWork" | "withError"
>;

/** The steps from which a formula is worth metering for its length alone. */
const LONG = 500;

/** Real, complex and interval evaluation of one tree. All but the first are built on first use. */
export function evaluators(checked: Checked, variableCount: number, account?: Account): Evaluators {
  const graph = new Graph(variableCount, new Meter(account));
  const root = lower(graph, checked, variableCount);
  const algebra = new Algebra(graph);
  const split = splitter(algebra);
  const need = needOfComplex(root);
  const viaComplex = (term: Term) => algebra.real(split(term));
  const main = need === "always" ? viaComplex(root) : variableCount === 1 ? mendHoles(graph, root) : root;
  const programs = new Map<Term, Program>();

  function valueAt(term: Term, values: ArrayLike<number>): number {
    const program = programs.get(term) ?? compile(graph, term);
    programs.set(term, program);
    for (const index of term.free) program.slots[index] = values[index] ?? NaN;
    return program.run();
  }

  const { slots, run: first } = compile(graph, main);
  let retry: Term | undefined;
  function runAndRetry(): number {
    const value = first();
    if (!Number.isNaN(value)) return value;
    retry ??= viaComplex(root);
    return valueAt(retry, slots);
  }
  const run = need === "retry" ? runAndRetry : first;
  const counted = metered(run, main, graph.meter, account);
  const { real, realOf } = entries(slots, main.free, counted);

  let parts: Pair | undefined;
  let bounder: Bounder | undefined;
  let retryBounder: Bounder | undefined;
  const result = new Cell();
  const usesB = main.free.includes(1);
  return {
    real,
    realOf,
    work: () => graph.meter.spent,
    isCounted: counted !== run,
    spareWork: () => account?.spare() ?? 0,
    withError(values) {
      const value = realOf(values);
      graph.meter.isNudged = true;
      const error = Math.abs(realOf(values) - value);
      graph.meter.isNudged = false;
      return { value, error };
    },
    expect: (count, tryAt) => account?.expect(count, tryAt),
    complex(...values) {
      const value = need === "always" ? NaN : valueAt(root, values);
      if (!Number.isNaN(value)) return { re: value, im: 0 };
      parts ??= split(root);
      const [re, im] = [valueAt(parts.re, values), valueAt(parts.im, values)];
      return Number.isNaN(re) || Number.isNaN(im) ? { re: NaN, im: NaN } : { re: re + 0, im: im + 0 };
    },
    bounds(lowA, highA, lowB = NaN, highB = lowB) {
      bounder ??= new Bounder(graph, main, [0, 1]);
      result.copy(bounder.over(lowA, highA, usesB ? lowB : 0, usesB ? highB : 0));
      if (need === "retry" && !result.defined) {
        retryBounder ??= new Bounder(graph, viaComplex(root), [0, 1]);
        const second = retryBounder.over(lowA, highA, usesB ? lowB : 0, usesB ? highB : 0);
        result.include(second);
        result.defined = second.defined;
      }
      return published(result);
    },
    whyNotReal(a = NaN, b = NaN) {
      if (!Number.isNaN(real(a, b))) return undefined;
      return explain(root, (term, bound) => {
        const values = [a, b];
        for (const [index, value] of bound) values[index] = value;
        const value = valueAt(term, values);
        return Number.isNaN(value) && needOfComplex(term) !== "never" ? valueAt(viaComplex(term), values) : value;
      });
    },
  };
}

/** Most formulas are too cheap to be worth counting, and keep their `run`. */
function metered(run: () => number, main: Term, meter: Meter, account: Account | undefined): () => number {
  const length = costOf(main);
  const fixed = length > LONG ? length : 0;
  if (fixed === 0 && ![...termsOf(main)].some((term) => isBinder(term) || surchargeOf(term.op))) return run;
  const { first, each } = leastSteps(main);
  account?.declare(first + fixed, each + fixed, main.free.length === 0);
  return meter.counting(run, fixed);
}

/** Widens the slopes by their own rounding. */
function published(cell: Cell): Cell {
  const a = Math.max(-cell.slopeLow, cell.slopeHigh);
  const b = Math.max(-cell.slopeBLow, cell.slopeBHigh);
  if (Number.isNaN(a + b)) cell.forgetSlopes();
  cell.slopeLow *= cell.slopeLow > 0 ? 1 - 1e-13 : 1 + 1e-13;
  cell.slopeHigh *= cell.slopeHigh > 0 ? 1 + 1e-13 : 1 - 1e-13;
  cell.slopeBLow *= cell.slopeBLow > 0 ? 1 - 1e-13 : 1 + 1e-13;
  cell.slopeBHigh *= cell.slopeBHigh > 0 ? 1 + 1e-13 : 1 - 1e-13;
  return cell;
}

function entries(slots: number[], used: readonly number[], run: () => number): Pick<Expression, "real" | "realOf"> {
  function realOf(values: ArrayLike<number>): number {
    for (const index of used) slots[index] = values[index] ?? NaN;
    return run();
  }
  function realOfOne(a = NaN): number {
    slots[0] = a;
    return run();
  }
  function realOfThree(a = NaN, b = NaN, c = NaN): number {
    slots[0] = a;
    slots[1] = b;
    slots[2] = c;
    return run();
  }
  const last = used[used.length - 1] ?? 0;
  if (last >= 3) return { real: (a = NaN, b = NaN, c = NaN) => realOf([a, b, c]), realOf };
  return { real: last === 0 ? realOfOne : realOfThree, realOf };
}
