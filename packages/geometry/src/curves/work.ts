// Budgets count the effort that functions report, so a costly formula ends in time and yet always alike.
import type { BoundedFunction } from "../bounded.ts";

/** In steps of arithmetic: about half a second. */
export const WORK_BUDGET = 4e7;

type Costly = Pick<BoundedFunction, "work" | "spareWork">;

/** Gives the effort that the functions have spent since it was made. */
export function startMeter(...functions: readonly Costly[]): () => number {
  const total = () => functions.reduce((sum, f) => sum + (f.work?.() ?? 0), 0);
  const start = total();
  return () => total() - start;
}

export function costOfCall(f: Costly, call: () => unknown): number {
  const spent = startMeter(f);
  call();
  return spent();
}

export const spareWorkOf = (...functions: readonly Costly[]) =>
  Math.max(0, ...functions.map((f) => f.spareWork?.() ?? 0));

const SPENT = Symbol("spent");

/** Runs `task` on functions that break it off once `budget` is spent. It then gives undefined. */
export function withinBudget<Result>(
  functions: readonly BoundedFunction[],
  budget: number,
  task: (...guarded: BoundedFunction[]) => Result,
): Result | undefined {
  const guard = (f: BoundedFunction): BoundedFunction => {
    const { work, bounds } = f;
    if (!work) return f;
    const limit = work.call(f) + budget / functions.length;
    return {
      work: () => work.call(f),
      real(t) {
        if (work.call(f) > limit) throw SPENT;
        return f.real(t);
      },
      bounds:
        bounds &&
        ((from, to) => {
          if (work.call(f) > limit) throw SPENT;
          return bounds.call(f, from, to);
        }),
    };
  };
  try {
    return task(...functions.map(guard));
  } catch (thrown) {
    if (thrown !== SPENT) throw thrown;
    return undefined;
  }
}
