import { Expansion } from "../calculus/laurent.ts";
import { functionOf } from "../real/functions.ts";
import { constantOf, type Graph, isBinder, type Term, termsOf } from "./graph.ts";

const MOST_TERMS = 200;
const MOST_HOLES = 4;

/**
 * Near a 0/0, as in `(x - sin(x))/x^3`, rounding leaves no digit of a formula of one variable. There
 * its series stands in for it. The point itself still has no value.
 */
export function mendHoles(graph: Graph, root: Term): Term {
  const terms = [...termsOf(root)];
  const divisors = terms.flatMap(({ op, args }) => (op === "divide" && args[1].free.length > 0 ? args[1] : []));
  if (divisors.length === 0 || root.free.join() !== "0" || terms.length > MOST_TERMS) return root;
  if (terms.some((term) => isBinder(term) || term.op === "i")) return root;

  // The points that a formula names: 0, and each c of an `x - c`.
  const centres = new Set([0]);
  for (const { op, args } of terms) {
    const constant = args.find((arg) => arg.op === "number");
    if (!constant || !args.some((arg) => arg.op === "variable")) continue;
    if (op === "add" || op === "subtract") centres.add(op === "add" ? -constant.value : constant.value);
  }
  const holes = [...centres].filter((centre) => divisors.some((divisor) => valueAt(divisor, centre) === 0));
  if (holes.length === 0) return root;

  const mended = new Map<Term, Term>();
  function mend(term: Term): Term {
    let result = mended.get(term);
    if (result) return result;
    const parts = termsOf(term);
    if (!divisors.some((divisor) => divisor !== term && parts.has(divisor))) return term;
    result = term;
    for (const centre of holes.slice(0, MOST_HOLES)) result = patched(graph, term, centre, result);
    if (result === term) {
      const args = term.args.map(mend);
      if (args.some((arg, index) => arg !== term.args[index])) result = graph.call(term.op, ...args);
    }
    mended.set(term, result);
    return result;
  }
  return mend(root);
}

/** `elsewhere`, with the series of `term` let in around `centre` if it has a hole there. */
function patched(graph: Graph, term: Term, centre: number, elsewhere: Term): Term {
  if (!Number.isNaN(valueAt(term, centre))) return elsewhere;
  const expansion = new Expansion(centre);
  const series = expansion.of(term);
  const { radius, cancels } = expansion;
  if (!series || !cancels || !(radius > 0 && radius < Infinity)) return elsewhere;
  const sizes = series.c.map((value, k) => Math.abs(value) * radius ** k);
  const size = Math.max(...sizes);
  const c = series.c.slice(0, sizes.findLastIndex((one) => one > 1e-17 * size) + 1);

  const offset = graph.subtract(graph.variable(0), graph.number(centre));
  let polynomial = graph.number(0);
  for (const value of [...c.toReversed(), ...new Array<number>(Math.max(0, series.order)).fill(0)]) {
    polynomial = graph.add(graph.multiply(polynomial, offset), graph.number(value));
  }
  if (series.order < 0) polynomial = graph.divide(polynomial, graph.call("pow", offset, -series.order));
  const agreesAt = (x: number) =>
    Math.abs(valueAt(polynomial, x) - valueAt(term, x)) <= 1e-9 * size * radius ** series.order;
  if (!agreesAt(centre - radius) || !agreesAt(centre + radius)) return elsewhere;
  const isNear = graph.call("<", graph.call("abs", offset), radius);
  return graph.call("if", isNear, graph.call("cancelled", polynomial, offset), elsewhere);
}

function valueAt(root: Term, x: number): number {
  const values = new Map<Term, number>();
  for (const term of termsOf(root)) {
    const args = term.args.map((arg) => values.get(arg) as number);
    if (term.op === "if") values.set(term, args[args[0] === 0 ? 2 : 1]);
    else values.set(term, constantOf(term) ?? (term.op === "variable" ? x : functionOf(term.op)(...args)));
  }
  return values.get(root) as number;
}
