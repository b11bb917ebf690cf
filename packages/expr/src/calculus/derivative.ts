import { leavesReals } from "../complex/reach.ts";
import { constantOf, type Graph, type Term, termsOf } from "../lower/graph.ts";
import { specialOf } from "../real/functions.ts";
import { partialOf } from "./partials.ts";

/** Each order of derivative can multiply the size of a formula. */
const MAX_TERMS = 100_000;
const STEPWISE = /^([<>]=?|[=!]=|and|or|not|floor|ceil|round|trunc)$/;

/** The derivative of `body` by `variable` at `point`, as a formula. It has no value where the body has none. */
export function derivative(g: Graph, body: Term, variable: Term, point: Term): Term {
  if (g.size > MAX_TERMS) return g.number(NaN);
  const zero = g.number(0);
  const done = new Map([[variable, g.number(1)]]);

  function slope(term: Term): Term {
    if (!term.free.includes(variable.value) || STEPWISE.test(term.op)) return zero;
    const result = done.get(term) ?? rule(term);
    done.set(term, result);
    return result;
  }

  function choose(condition: Term, a: Term, b: Term): Term {
    return g.call("if", condition, slope(a), slope(b));
  }

  /** How fast the modulus of `a` grows. It holds for complex values too. */
  function outward(a: Term): Term {
    return g.call("re", g.multiply(g.call("conj", g.call("sign", a)), slope(a)));
  }

  function rule(term: Term): Term {
    const { op, args } = term;
    const [a, b, c] = args;
    switch (op) {
      case "if":
        return choose(a, b, c);
      case "min":
      case "max":
        return choose(g.call(op === "min" ? "<=" : ">=", a, b), a, b);
      case "where":
      case "cancelled":
        return g.call(op, slope(a), b);
      case "re":
      case "im":
      case "conj":
        return g.call(op, slope(a));
      case "abs":
        return outward(a);
      case "arg":
        return g.call("im", g.divide(slope(a), a));
      case "sign":
        return g.divide(g.subtract(slope(a), g.multiply(term, outward(a))), g.call("abs", a));
      case "hypot":
        return g.divide(
          g.add(g.multiply(g.call("abs", a), outward(a)), g.multiply(g.call("abs", b), outward(b))),
          term,
        );
      case "divide":
        return g.divide(g.subtract(slope(a), g.multiply(term, slope(b))), b);
      case "sum":
        return g.binder(op, g.variable(term.value), slope(a), b, c);
      case "product":
        return productRule(term);
      case "integral": {
        const t = g.variable(term.value);
        const atLimit = (limit: Term) => g.multiply(slope(limit), g.substitute(a, t, limit));
        const ends = g.subtract(atLimit(c), atLimit(b));
        if (!a.free.includes(variable.value)) return ends;
        // A jump that moves with the variable adds a part that the integrand's slope does not show.
        return hasMovingJump(a)
          ? difference((x) => g.substitute(term, variable, x), variable)
          : g.add(ends, g.binder(op, t, slope(a), b, c));
      }
    }
    return args.reduce((total, arg, index) => {
      const inner = slope(arg);
      if (constantOf(inner) === 0) return total;
      const varied = (x: Term) => g.call(op, ...args.map((other, k) => (k === index ? x : other)));
      return g.add(total, g.multiply(partialOf(g, term, index) ?? difference(varied, arg), inner));
    }, zero);
  }

  function hasMovingJump(integrand: Term): boolean {
    const jumps = ({ op }: Term) => STEPWISE.test(op) || /^(sign|mod|arg|atan2)$/.test(op);
    return [...termsOf(integrand)].some((term) => jumps(term) && term.free.includes(variable.value));
  }

  /** Leaves out one factor at a time, since dividing by it would fail at its zeros. */
  function productRule({ args: [factor, from, to], value }: Term): Term {
    const [index, j, k] = [g.variable(value), g.variable(), g.variable()];
    const others = g.binder(
      "product",
      k,
      g.call("if", g.call("==", j, k), 1, g.substitute(factor, index, k)),
      from,
      to,
    );
    return g.binder("sum", j, g.multiply(g.substitute(slope(factor), index, j), others), from, to);
  }

  /** A central difference of sixth order, for what has no formula. */
  function difference(f: (x: Term) => Term, x: Term): Term {
    const step = 2 ** -8;
    return [45, -9, 1].reduce((total, weight, k) => {
      const rise = g.subtract(f(g.call("add", x, (k + 1) * step)), f(g.call("subtract", x, (k + 1) * step)));
      return g.add(total, g.multiply(g.number(weight / (60 * step)), rise));
    }, zero);
  }

  const mayLackValue = [...termsOf(body)].some(
    (term) => leavesReals(term) || term.op === "integral" || specialOf(term.op),
  );
  return g.substitute(mayLackValue ? g.call("where", slope(body), body) : slope(body), variable, point);
}
