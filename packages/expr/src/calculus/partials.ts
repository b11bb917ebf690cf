import { constantOf, type Graph, type Term } from "../lower/graph.ts";
import { specialOf } from "../real/functions.ts";

/** The derivative of one step by one of its arguments, or undefined where there is no formula. */
export function partialOf(g: Graph, term: Term, index: number): Term | undefined {
  const [a, b] = term.args;
  const one = g.number(1);
  const over = (x: Term) => g.divide(one, x);
  const square = (x: Term) => g.call("square", x);
  const oneLessSquare = () => g.multiply(g.subtract(one, a), g.add(one, a));
  switch (term.op) {
    case "add":
      return one;
    case "subtract":
      return index === 0 ? one : g.number(-1);
    case "negate":
      return g.number(-1);
    case "multiply":
      return index === 0 ? b : a;
    case "square":
      return g.multiply(g.number(2), a);
    case "pow": {
      // Both would be 0 times infinity at a base of 0.
      if (index === 1) return g.call("if", g.call("==", g.call("abs", term), 0), 0, g.multiply(term, g.call("ln", a)));
      const lowered = g.multiply(b, g.call("pow", a, g.subtract(b, one)));
      return constantOf(b) === 0 ? b : g.call("if", g.call("==", g.call("abs", b), 0), 0, lowered);
    }
    case "sqrt":
      return g.divide(g.number(0.5), term);
    case "cbrt":
      return g.divide(g.number(1 / 3), square(term));
    case "nthRoot":
      if (index === 0) return over(g.multiply(b, g.call("pow", term, g.subtract(b, one))));
      return g.negate(g.divide(g.multiply(term, g.call("ln", a)), square(b)));
    case "exp":
    case "expm1":
      return g.call("exp", a);
    case "ln":
      return over(a);
    case "log2":
      return g.divide(g.number(Math.LOG2E), a);
    case "log10":
      return g.divide(g.number(Math.LOG10E), a);
    case "log1p":
      return over(g.add(one, a));
    case "log":
      return g.divide(index === 0 ? one : g.negate(term), g.multiply(term.args[index], g.call("ln", b)));
    case "sin":
      return g.call("cos", a);
    case "cos":
      return g.negate(g.call("sin", a));
    case "tan":
      return g.add(one, square(term));
    case "sinh":
      return g.call("cosh", a);
    case "cosh":
      return g.call("sinh", a);
    case "tanh":
      return square(over(g.call("cosh", a)));
    case "asin":
      return over(g.call("sqrt", oneLessSquare()));
    case "acos":
      return g.negate(over(g.call("sqrt", oneLessSquare())));
    case "atan":
      return over(g.add(one, square(a)));
    case "asinh":
      return over(g.call("sqrt", g.add(one, square(a))));
    case "acosh":
      return over(g.multiply(g.call("sqrt", g.subtract(a, one)), g.call("sqrt", g.add(a, one))));
    case "atanh":
      return over(oneLessSquare());
    case "atan2":
      return index === 0
        ? g.call("divide", b, g.add(square(a), square(b)))
        : g.negate(g.call("divide", a, g.add(square(a), square(b))));
    case "mod":
      return index === 0 ? one : g.negate(g.call("floor", g.divide(a, b)));
    case "sinc":
      return sincSlope(g, a);
  }
  const make = {
    number: (value: number) => g.number(value),
    call: (op: string, ...args: Term[]) => g.call(op === "log" && args.length === 1 ? "ln" : op, ...args),
  };
  return specialOf(term.op)?.partial(index, term.args, make);
}

/** Near 0 the closed form cancels, so the series stands in. */
function sincSlope(g: Graph, x: Term): Term {
  const square = g.call("square", x);
  const series = [1 / 518918400, -1 / 3991680, 1 / 45360, -1 / 840, 1 / 30, -1 / 3].reduce(
    (total, coefficient) => g.add(g.multiply(total, square), g.number(coefficient)),
    g.number(0),
  );
  const closed = g.divide(g.subtract(g.call("cos", x), g.call("sinc", x)), x);
  return g.call("if", g.call("<", g.call("abs", x), 0.25), g.multiply(x, series), closed);
}
