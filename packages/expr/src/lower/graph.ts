import type { Span } from "@plotwright/diagnostics";
import { functionOf } from "../real/functions.ts";
import { Meter } from "../real/meter.ts";

/** A step of a computation. Equal steps are one object, so each is worked out once. */
export interface Term {
  readonly id: number;
  /** `number`, `variable`, `i`, `if`, a binder, a primitive or a special function. */
  readonly op: string;
  /** For a binder: the body and the two limits. */
  readonly args: readonly Term[];
  /** A number's value, a variable's index, or the index of the variable that a binder binds. */
  readonly value: number;
  /** The variables it depends on, ascending. An inner binder's variable comes after those around it. */
  readonly free: readonly number[];
  /** The source that it came from. */
  readonly span: Span;
}

export const isBinder = ({ op }: Term): boolean => op === "sum" || op === "product" || op === "integral";
export const constantOf = (term: Term): number | undefined => (term.op === "number" ? term.value : undefined);

/** Every term under `root`, once, arguments first. */
export function termsOf(root: Term): Set<Term> {
  const terms = new Set<Term>();
  function visit(term: Term): void {
    if (terms.has(term)) return;
    for (const arg of term.args) visit(arg);
    terms.add(term);
  }
  visit(root);
  return terms;
}

/** Makes terms, and folds constants. */
export class Graph {
  /** Given to each new term. */
  span: Span = { start: 0, end: 0 };
  /** The steps of arithmetic that its terms have taken in sums, integrals and bounds. */
  readonly meter: Meter;
  private readonly terms = new Map<string, Term>();
  private variableCount: number;

  constructor(variableCount: number, meter = new Meter()) {
    this.meter = meter;
    // The first two always belong to the caller, as the sides of a box.
    this.variableCount = Math.max(2, variableCount);
  }

  get size(): number {
    return this.terms.size;
  }

  number(value: number): Term {
    return this.intern("number", [], value);
  }

  variable(index = this.variableCount++): Term {
    return this.intern("variable", [], index);
  }

  binder(op: string, variable: Term, body: Term, from: Term, to: Term): Term {
    return this.intern(op, [body, from, to], variable.value);
  }

  /** The step as written: nothing is simplified that could change a value, NaN included. */
  call(op: string, ...operands: (Term | number)[]): Term {
    const args = operands.map((operand) => (typeof operand === "number" ? this.number(operand) : operand));
    const [a, b] = args;
    if (op === "if") {
      if (a.op === "number") return Number.isNaN(a.value) ? a : args[a.value === 0 ? 2 : 1];
    } else if (op !== "i" && args.every((arg) => arg.op === "number")) {
      const value = functionOf(op)(...args.map((arg) => arg.value));
      // A NaN may have a complex value, and its cause is needed for the warning.
      if (!Number.isNaN(value)) return this.number(value);
    }
    if ((op === "multiply" && a === b) || (op === "pow" && constantOf(b) === 2)) return this.call("square", a);
    if (op === "pow" && constantOf(a) === Math.E) return this.call("exp", b);
    if (op === "pow" && constantOf(b) === 1) return a;
    if (op === "where" && (a === b || (b.op === "number" && !Number.isNaN(b.value)))) return a;
    return this.intern(op, args, 0);
  }

  // The algebra below is for formulas of our own, in which a zero stands for an absent term.

  add(a: Term, b: Term): Term {
    if (constantOf(a) === 0) return b;
    if (constantOf(b) === 0) return a;
    if (b.op === "negate") return this.subtract(a, b.args[0]);
    return a.op === "negate" ? this.subtract(b, a.args[0]) : this.call("add", a, b);
  }

  subtract(a: Term, b: Term): Term {
    if (a === b) return this.number(0);
    if (constantOf(b) === 0) return a;
    if (b.op === "negate") return this.add(a, b.args[0]);
    return constantOf(a) === 0 ? this.negate(b) : this.call("subtract", a, b);
  }

  negate(a: Term): Term {
    if (constantOf(a) === 0) return a;
    return a.op === "negate" ? a.args[0] : this.call("negate", a);
  }

  multiply(a: Term, b: Term): Term {
    if (b.op === "number" ? a.op !== "number" : a.op !== "number" && a.id > b.id) return this.multiply(b, a);
    if (constantOf(a) === 0 || constantOf(b) === 0) return this.number(0);
    if (constantOf(a) === 1) return b;
    if (a.op === "number" && a.value < 0) return this.negate(this.multiply(this.number(-a.value), b));
    if (a.op === "negate") return this.negate(this.multiply(a.args[0], b));
    return b.op === "negate" ? this.negate(this.multiply(a, b.args[0])) : this.call("multiply", a, b);
  }

  divide(a: Term, b: Term): Term {
    if (a.op === "negate") return this.negate(this.divide(a.args[0], b));
    return constantOf(a) === 0 || constantOf(b) === 1 ? a : this.call("divide", a, b);
  }

  /** Binders on the way get new variables, which keeps inner ones after outer ones. */
  substitute(root: Term, variable: Term, replacement: Term): Term {
    const done = new Map([[variable, replacement]]);
    const visit = (term: Term): Term => {
      if (!term.free.includes(variable.value)) return term;
      let result = done.get(term);
      if (result) return result;
      if (isBinder(term)) {
        const [body, from, to] = term.args;
        const fresh = this.variable();
        const renamed = this.substitute(body, this.variable(term.value), fresh);
        result = this.binder(term.op, fresh, visit(renamed), visit(from), visit(to));
      } else {
        const args = term.args.map(visit);
        this.span = term.span;
        result = this.call(term.op, ...args);
      }
      done.set(term, result);
      return result;
    };
    return visit(root);
  }

  private intern(op: string, args: readonly Term[], value: number): Term {
    const key = `${op} ${Object.is(value, -0) ? "-0" : value} ${args.map(({ id }) => id)}`;
    const known = this.terms.get(key);
    if (known) return known;
    const free = op === "variable" ? [value] : [];
    const term = { id: this.terms.size, op, args, value, free, span: this.span };
    for (const arg of args) {
      for (const index of arg.free) if (!free.includes(index) && !(isBinder(term) && index === value)) free.push(index);
    }
    free.sort((a, b) => a - b);
    this.terms.set(key, term);
    return term;
  }
}
