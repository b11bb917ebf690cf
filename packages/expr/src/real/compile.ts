import { integrate } from "../calculus/integrate.ts";
import type { Integrand } from "../calculus/panel.ts";
import { series, type Work } from "../calculus/series.ts";
import { isBinder, type Term, termsOf } from "../lower/graph.ts";
import { FAST_BINARY, FAST_UNARY, type Operand, type Run } from "./closures.ts";
import { costOf, surchargeOf } from "./cost.ts";
import { functionOf } from "./functions.ts";
import type { Meter } from "./meter.ts";

/** Gives bounds on a term as one variable ranges and the others keep their values in `slots`. */
type Encloser = (term: Term, variable: number, slots: readonly number[]) => Integrand["bounds"];

/** A term as closures over one array of slots. Put each variable in the slot of its index, then call `run`. */
export class Program {
  readonly slots: number[] = [];
  readonly work: Work = { left: 0, mass: 0, noise: 0 };
  readonly run: Run;
  private readonly operands = new Map<Term, Operand>();
  /** The terms whose value is worth keeping: those used twice, and those that a loop does not change. */
  private readonly kept = new Set<Term>();
  /** For each bound variable, a slot that counts its changes. */
  private readonly clocks = new Map<number, number>();
  private readonly mainClock: number;
  private readonly encloser: Encloser;
  private readonly meter: Meter;

  constructor(root: Term, encloser: Encloser, meter: Meter) {
    this.meter = meter;
    const { slots, work } = this;
    const terms = [...termsOf(root)];
    const variables = terms.filter((term) => term.op === "variable" || isBinder(term));
    const count = variables.reduce((most, { value }) => Math.max(most, value + 1), 3);
    while (slots.length < count) slots.push(NaN);
    const clock = slots.push(0) - 1;
    this.mainClock = clock;
    this.encloser = encloser;
    for (const term of terms) if (isBinder(term)) this.clocks.set(term.value, slots.push(0) - 1);
    const seen = new Set<Term>();
    for (const term of terms) {
      for (const arg of term.args) {
        if (arg.args.length > 0 && (seen.has(arg) || this.clockOf(arg) !== this.clockOf(term))) this.kept.add(arg);
        seen.add(arg);
      }
    }
    const { run } = this.compile(root);
    const isPlain = this.kept.size === 0 && this.clocks.size === 0;
    this.run = isPlain
      ? run
      : () => {
          slots[clock]++;
          work.left = meter.mostForValue;
          return run();
        };
  }

  private clockOf({ free }: Term): number {
    return this.clocks.get(free[free.length - 1]) ?? this.mainClock;
  }

  private compile(term: Term): Operand {
    const { slots } = this;
    let operand = this.operands.get(term);
    if (operand) return operand;
    if (term.args.length === 0) {
      const constant = term.op === "variable" ? undefined : term.op === "number" ? term.value : NaN;
      const slot = constant === undefined ? term.value : slots.push(constant) - 1;
      operand = { run: () => slots[slot], slot, constant };
    } else {
      const args: Operand[] = [];
      for (const arg of term.args) args.push(this.compile(arg));
      const run = isBinder(term)
        ? this.binder(term, args)
        : (this.surcharged(term.op, args) ?? step(slots, term.op, args));
      if (term.free.length === 0) operand = { run: once(run) };
      else operand = { run: this.kept.has(term) ? keep(slots, this.clockOf(term), run) : run };
    }
    this.operands.set(term, operand);
    return operand;
  }

  private surcharged(op: string, args: readonly Operand[]): Run | undefined {
    const surcharge = surchargeOf(op);
    if (!surcharge) return undefined;
    const { work, meter } = this;
    const apply = functionOf(op);
    const values = args.map(() => NaN);
    return () => {
      for (let index = 0; index < args.length; index++) values[index] = args[index].run();
      const steps = surcharge(values);
      work.left -= steps;
      meter.charge(steps);
      return values.length === 2 ? apply(values[0], values[1]) : apply(...values);
    };
  }

  private binder(term: Term, [{ run: body }, { run: from }, { run: to }]: readonly Operand[]): Run {
    const { slots, work, meter } = this;
    const { op, value: variable } = term;
    const clock = this.clocks.get(variable) as number;
    const cost = costOf(term.args[0]);
    function at(value: number): number {
      work.left -= cost;
      if (work.left < 0) return NaN;
      meter.charge(cost);
      slots[variable] = value;
      slots[clock]++;
      return body();
    }
    if (op === "product") return () => series(false, at, from(), to(), work.left / cost);
    if (op === "sum") {
      return () => (meter.isNudged ? nudgedSum : series)(true, at, from(), to(), work.left / cost);
    }
    // Bounds on an inner integral would cost more than they find.
    const isNested = [...termsOf(term.args[0])].some((inner) => inner.op === "integral");
    const integrand = { at, bounds: isNested ? undefined : this.encloser(term.args[0], variable, slots) };
    return () =>
      integrate(integrand, from(), to(), work) + (meter.isNudged ? Number.EPSILON * work.mass + work.noise : 0);
  }
}

const nudgedSum: typeof series = (isSum, term, from, to, affordable) => {
  let mass = 0;
  const weighed = (k: number) => {
    const value = term(k);
    if (Number.isFinite(value)) mass += Math.abs(value);
    return value;
  };
  return series(isSum, weighed, from, to, affordable) + Number.EPSILON * mass;
};

function once(run: Run): Run {
  let value: number | undefined;
  return () => {
    value ??= run();
    return value;
  };
}

function keep(s: number[], clock: number, run: Run): Run {
  const value = s.push(NaN) - 1;
  const time = s.push(-1) - 1;
  return () => {
    if (s[time] !== s[clock]) {
      s[value] = run();
      s[time] = s[clock];
    }
    return s[value];
  };
}

function step(s: number[], op: string, args: readonly Operand[]): Run {
  const [a, b, c] = args.map(({ run }) => run);
  if (op === "if") {
    return () => {
      const holds = a();
      return holds === 0 ? c() : Number.isNaN(holds) ? NaN : b();
    };
  }
  if (op === "otherwise") {
    return () => {
      const value = a();
      return Number.isNaN(value) ? b() : value;
    };
  }
  const apply = functionOf(op);
  if (args.length === 1) return FAST_UNARY[op]?.(s, args[0]) ?? (() => apply(a()));
  if (args.length > 2) return () => apply(...args.map(({ run }) => run()));
  const fast = FAST_BINARY[op]?.(s, args[0], args[1]);
  if (fast) return fast;
  const [{ slot: i }, { slot: j }] = args;
  if (j === undefined) return () => apply(a(), b());
  return i === undefined ? () => apply(a(), s[j]) : () => apply(s[i], s[j]);
}
