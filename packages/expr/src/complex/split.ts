import { isBinder, type Term } from "../lower/graph.ts";
import { specialOf } from "../real/functions.ts";
import { type Algebra, isReal, type Pair } from "./algebra.ts";
import { FORMULAS } from "./elementary.ts";
import { leavesReals } from "./reach.ts";

/** Gives a function that writes a term as its real and imaginary parts. What stays real stays as it is. */
export function splitter(c: Algebra): (term: Term) => Pair {
  const { g } = c;
  const done = new Map<Term, Pair>();

  function split(term: Term): Pair {
    let pair = done.get(term);
    if (pair) return pair;
    const args: Pair[] = [];
    for (const arg of term.args) args.push(split(arg));
    g.span = term.span;
    pair = isBinder(term) ? binder(term, args) : step(term, args);
    done.set(term, pair);
    return pair;
  }

  function step(term: Term, args: readonly Pair[]): Pair {
    const { op } = term;
    const [z, w, v] = args;
    if (op === "i") return { re: c.zero, im: g.number(1) };
    if (args.length === 0) return c.of(term);
    const onReals = () => g.call(op, ...args.map((arg) => c.real(arg)));
    const leaves = leavesReals(term) && !(isReal(z) && /^(sqrt|pow|ln|log2|log10)$/.test(op) && isNeverNegative(z.re));
    if (args.every(isReal) && !leaves) return c.of(onReals());
    if (op === "if") {
      const choose = (a: Term, b: Term) => (a === b && a === c.zero ? a : g.call("if", c.real(z), a, b));
      return { re: g.call("if", c.real(z), w.re, v.re), im: choose(w.im, v.im), noise: choose(c.noise(w), c.noise(v)) };
    }
    if (op === "where" || op === "cancelled") return { re: g.call(op, z.re, c.abs(w)), im: z.im, noise: z.noise };
    const formula = FORMULAS[op];
    if (formula) return formula(c, z, w);
    if (op === "cbrt") return extended(onReals(), c.pow(z, c.of(1 / 3)));
    if (op === "nthRoot" && !isReal(z)) return extended(onReals(), c.pow(z, c.divide(c.one, w)));
    if (!specialOf(op)?.complex) return c.of(onReals());
    const parts = args.flatMap(({ re, im }) => [re, im]);
    return extended(onReals(), { re: g.call(`${op}.re`, ...parts), im: g.call(`${op}.im`, ...parts) });
  }

  /** The real function where it has a value, and elsewhere the complex one. */
  function extended(real: Term, { re, im }: Pair): Pair {
    return { re: g.call("otherwise", real, re), im: g.call("otherwise", g.call("where", 0, real), im) };
  }

  function binder({ op, value }: Term, [body, from, to]: readonly Pair[]): Pair {
    const variable = g.variable(value);
    const over = (name: string, term: Term) => g.binder(name, variable, term, c.real(from), c.real(to));
    if (isReal(body)) return c.of(over(op, body.re));
    if (op === "product") return c.polar(over(op, c.abs(body)), over("sum", c.arg(body)));
    const noise = op === "sum" ? over(op, c.noise(body)) : g.call("abs", over(op, c.abs(body)));
    return { re: over(op, body.re), im: over(op, body.im), noise };
  }

  return split;
}

function isNeverNegative({ op, args, value }: Term, depth = 0): boolean {
  if (op === "number") return value >= 0;
  if (/^(add|multiply|divide)$/.test(op)) return depth < 6 && args.every((arg) => isNeverNegative(arg, depth + 1));
  return /^(abs|square|exp|hypot|sqrt|cosh)$/.test(op);
}
