import { partialOf } from "../calculus/partials.ts";
import { constantOf, type Graph, isBinder, type Term } from "../lower/graph.ts";
import type { Program } from "../real/compile.ts";
import { costOf, surchargeOf } from "../real/cost.ts";
import { specialOf } from "../real/functions.ts";
import { ARITHMETIC, scaling } from "./arithmetic.ts";
import { integralRule, QUADRATURE_ERROR, seriesRule } from "./binders.ts";
import { Cell, ROUNDING, type Rule } from "./cell.ts";
import { probeOf } from "./corners.ts";
import { elementaryRules } from "./elementary.ts";
import { CHOICES, STEPS } from "./steps.ts";
import { type Box, tighten } from "./tighten.ts";

/** How far a special function may be off, relative to its size or to 1. */
const SPECIAL_ERROR = 1e-11;
/** About how often the bounds of a special function call it. */
const CALLS_FOR_BOUNDS = 4;
const RULES: Partial<Record<string, Rule>> = { ...ARITHMETIC, ...STEPS, ...elementaryRules() };

interface Context {
  readonly graph: Graph;
  readonly box: Box;
  /** The variables along the sides of the box. */
  readonly sides: readonly number[];
  /** The cell of each variable, bound ones included. */
  readonly inputs: Map<number, Cell>;
  compile(term: Term): Program;
}

interface Step {
  readonly term: Term;
  readonly out: Cell;
  readonly args: readonly Step[];
  readonly a: Cell;
  readonly b: Cell;
  readonly c: Cell;
  readonly rule: Rule;
  readonly takesEmpty: boolean;
  /** Whether its arguments move together, so that tightening can help. */
  readonly isEntangled: boolean;
  /** Fills in the corners. Set only where they are needed. */
  probe: ((count: number) => void) | undefined;
}

const unknown: Rule = (out) => out.setUnknown();

/** The steps that bound a term, in order. A binder's body has a tape of its own for what its variable changes. */
export class Tape {
  private readonly steps: Step[] = [];
  private readonly known = new Map<Term, Step>();
  private readonly context: Context;
  private readonly result: Cell;
  private readonly borrow: (term: Term) => Step | undefined;
  private readonly needsSlopes: boolean;

  constructor(context: Context, root: Term, needsSlopes = true, borrow: Tape["borrow"] = () => undefined) {
    this.context = context;
    this.needsSlopes = needsSlopes;
    this.borrow = borrow;
    this.result = this.stepOf(root).out;
  }

  run(): Cell {
    const { steps } = this;
    const { box } = this.context;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      const { out, a, b, c } = step;
      if (!step.takesEmpty && (a.low > a.high || b.low > b.high || c.low > c.high)) out.setEmpty();
      else step.rule(out, a, b, c);
      if (out.low < out.high) out.error += ROUNDING * out.magnitude + 1e-300;
      else if (out.low === out.high) settle(out, box);
      if (step.probe === undefined) continue;
      step.probe(box.cornerCount);
      if (step.isEntangled) tighten(out, box);
    }
    return this.result;
  }

  private stepOf(term: Term): Step {
    let step = this.known.get(term) ?? this.borrow(term);
    if (step) return step;
    const { op } = term;
    const args: Step[] = [];
    for (const arg of isBinder(term) ? term.args.slice(1) : term.args) args.push(this.stepOf(arg));
    const out = op === "variable" ? this.input(term.value) : new Cell();
    if (op === "number") out.setPoint(term.value);
    out.hasPlainZero = hasPlainZero(term, args);
    const [a = out, b = a, c = a] = args.map((arg) => arg.out);
    const isShared = (side: number) => term.args.filter(({ free }) => free.includes(side)).length > 1;
    const isEntangled = isBinder(term) || (!CHOICES[op] && this.context.sides.some(isShared));
    const rule = args.length === 0 ? unknown : this.ruleOf(term, args);
    step = { term, out, args, a, b, c, rule, takesEmpty: op in CHOICES, isEntangled, probe: undefined };
    if (isEntangled) this.needCorners(step);
    if (args.length > 0) this.steps.push(step);
    this.known.set(term, step);
    return step;
  }

  private input(variable: number): Cell {
    const cell = this.context.inputs.get(variable) ?? new Cell();
    this.context.inputs.set(variable, cell);
    return cell;
  }

  private ruleOf(term: Term, args: readonly Step[]): Rule {
    const { op } = term;
    if (isBinder(term)) return this.binderRule(term);
    if (specialOf(op)) return this.specialRule(term, args);
    const factor = term.args.findIndex((arg) => Math.abs(Math.log10(Math.abs(constantOf(arg) ?? 0))) < 300);
    if ((op === "multiply" && factor >= 0) || (op === "divide" && factor === 1)) {
      return scaling(term.args[factor].value, op === "divide", factor === 0);
    }
    return CHOICES[op] ?? RULES[op === "round" && args.length === 2 ? "roundTo" : op] ?? unknown;
  }

  private binderRule({ op, value, args: [inner] }: Term): Rule {
    const { box } = this.context;
    const borrow = (term: Term) => (term.free.includes(value) ? undefined : this.stepOf(term));
    const tape = new Tape(this.context, inner, this.needsSlopes, borrow);
    const body = { variable: this.input(value), cost: costOf(inner), run: () => tape.run() };
    if (op !== "integral") return seriesRule(op === "sum", body, box);
    return integralRule(
      body,
      inner.free.some((index) => index !== value),
      box,
    );
  }

  private specialRule(term: Term, args: readonly Step[]): Rule {
    const special = specialOf(term.op) as NonNullable<ReturnType<typeof specialOf>>;
    const { graph, sides } = this.context;
    const partials = term.args.map((arg, index) => {
      const matters = this.needsSlopes && sides.some((side) => arg.free.includes(side));
      const formula = matters ? partialOf(graph, term, index) : undefined;
      return formula && new Tape(this.context, formula, false, (part) => args.find((step) => step.term === part));
    });
    const surcharge = surchargeOf(term.op);
    return (out) => {
      if (surcharge) graph.meter.charge(CALLS_FOR_BOUNDS * surcharge(args.map(({ out }) => out.magnitude)));
      const { low, high, defined, continuous } = special.bounds(...args.map(({ out }) => [out.low, out.high] as const));
      if (low > high) {
        out.setEmpty();
        return;
      }
      out.start(low, high);
      out.defined = defined;
      out.continuous = continuous;
      out.error = SPECIAL_ERROR * (1 + out.magnitude);
      for (let index = 0; index < args.length; index++) {
        const slope = partials[index]?.run();
        if (slope?.defined) out.chain(args[index].out, slope.low, slope.high);
        else out.chain(args[index].out, -Infinity, Infinity);
      }
    };
  }

  private needCorners(step: Step): void {
    if (step.probe || step.args.length === 0) return;
    step.probe = isBinder(step.term)
      ? this.binderProbe(step)
      : probeOf(
          step.term.op,
          step.out,
          step.args.map(({ out }) => out),
        );
    if (!isBinder(step.term)) for (const arg of step.args) this.needCorners(arg);
  }

  private binderProbe({ term, out }: Step): (count: number) => void {
    const { box } = this.context;
    const { slots, work, run } = this.context.compile(term);
    const inputs = term.free.map((variable) => this.input(variable));
    const cost = term.op === "integral" ? costOf(term) * 100 : 0;
    return (count) => {
      out.corners.fill(NaN);
      // Only the corners can show that an integral converges.
      if (term.op === "integral" && !out.continuous) out.defined = false;
      if (!out.defined || !out.continuous) return;
      box.work -= cost;
      for (let corner = 0; corner < count; corner++) {
        for (let k = 0; k < inputs.length; k++) slots[term.free[k]] = inputs[k].corners[corner];
        out.corners[corner] = box.work < 0 ? NaN : run();
        if (term.op !== "integral") continue;
        out.error = Math.max(
          out.low === -Infinity && out.high === Infinity && corner === 0 ? 0 : out.error,
          QUADRATURE_ERROR * (work.mass || Math.abs(out.corners[corner])) + 4 * work.noise,
        );
        if (Number.isNaN(out.corners[corner])) {
          out.defined = out.continuous = false;
          out.error = Infinity;
          return;
        }
      }
    };
  }
}

/** A term with one value over a box has no jump, and no slope along a side that has a length. */
function settle(out: Cell, box: Box): void {
  if (!Number.isFinite(out.low)) return;
  out.continuous = true;
  out.error = 0;
  if (box.widthA > 0) out.slopeLow = out.slopeHigh = 0;
  if (box.widthB > 0) out.slopeBLow = out.slopeBHigh = 0;
}

function hasPlainZero(term: Term, args: readonly Step[]): boolean {
  const [a, b] = args.map(({ out }) => out.hasPlainZero);
  const [first, second] = term.args.map((arg) => constantOf(arg) ?? NaN);
  switch (term.op) {
    case "number":
      return !Object.is(term.value, -0);
    case "add":
      return a || b;
    case "subtract":
      return a || Math.abs(second) > 0;
    case "multiply":
      return (first > 0 && b) || (second > 0 && a);
    case "divide":
      return second > 0 && a;
    case "pow":
      return second % 2 === 0 || (second > 0 && a);
    default:
      return (
        /^(variable|abs|square|hypot|exp|ln)$/.test(term.op) ||
        (/^(sqrt|cbrt|sin|tan|sinh|tanh|expm1)$/.test(term.op) && a)
      );
  }
}
