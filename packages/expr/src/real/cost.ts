// What terms cost, in steps of arithmetic.
import { wholeLimit } from "../calculus/series.ts";
import { constantOf, isBinder, type Term, termsOf } from "../lower/graph.ts";
import { specialOf } from "./functions.ts";

const SPECIAL_COST = 20;
const POWER_COST = 6;
/** The samples of the first panel of an integral. */
const LEAST_SAMPLES = 15;
/** Below this, a special function's loops are covered by its usual cost. */
const NOTABLE = 4000;

/** With the body of each sum, product and integral counted once. */
export function costOf(root: Term): number {
  let cost = 0;
  for (const { op } of termsOf(root))
    cost += specialOf(op.split(".")[0]) ? SPECIAL_COST : op === "pow" ? POWER_COST : 1;
  return cost;
}

/** The fewest steps that the sums, products and integrals of a term take: for its first value, and for each later one. */
export function leastSteps(root: Term): { first: number; each: number } {
  const known = new Map<Term, number>();
  const stepsOfAll = (binders: readonly Term[]) => binders.reduce((sum, binder) => sum + stepsOf(binder), 0);
  function stepsOf(binder: Term): number {
    let steps = known.get(binder);
    if (steps === undefined) {
      const [body] = binder.args;
      const repeated = certainBinders(body).filter(({ free }) => free.includes(binder.value));
      const turns = leastTurns(binder);
      steps = turns > 0 ? turns * (costOf(body) + stepsOfAll(repeated)) : 0;
      known.set(binder, steps);
    }
    return steps;
  }
  const binders = certainBinders(root);
  return { first: stepsOfAll(binders), each: stepsOfAll(binders.filter(({ free }) => free.length > 0)) };
}

/** The outermost ones that are in no branch. */
function certainBinders(root: Term): Term[] {
  const reached = new Set([root]);
  for (const term of reached) {
    const isChoice = term.op === "if" || term.op === "otherwise";
    for (const arg of isBinder(term) ? term.args.slice(1) : isChoice ? [term.args[0]] : term.args) reached.add(arg);
  }
  return [...reached].filter(isBinder);
}

function leastTurns({ op, args: [, from, to] }: Term): number {
  if (op === "integral") return from === to ? 0 : LEAST_SAMPLES;
  const count = wholeLimit(constantOf(to) ?? NaN) - wholeLimit(constantOf(from) ?? NaN) + 1;
  return Number.isFinite(count) ? count : 1;
}

/** For the functions whose loops grow with their arguments: the steps of one call, given the arguments. */
export function surchargeOf(op: string): ((args: readonly number[]) => number) | undefined {
  const notable = (steps: number) => (steps > NOTABLE ? steps : 0);
  // Beyond these sizes the functions give up at once.
  const size = (value: number, most: number) => (Math.abs(value) <= most ? Math.abs(value) : 0);
  if (op.startsWith("zeta.")) return (args) => notable(8 * size(args[1], 1e5));
  if (!op.startsWith("bessel")) return undefined;
  if (op.includes(".")) return (args) => notable(8 * size(args[0], 1e5) + 4 * size(Math.hypot(args[2], args[3]), 2e5));
  return (args) => notable(8 * size(args[0], 1e5) + (op === "besselI" ? 4 * size(args[1], 2e5) : 0));
}
