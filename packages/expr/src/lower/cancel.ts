import type { Graph, Term } from "./graph.ts";

/** Splits off a constant factor. */
function scaled(term: Term): [number, Term] {
  const [a, b] = term.args;
  const isFactor = (arg: Term) => arg.op === "number" && Math.abs(arg.value) > 1e-100 && Math.abs(arg.value) < 1e100;
  const times = (factor: number, rest: Term): [number, Term] => {
    const [inner, core] = scaled(rest);
    return [factor * inner, core];
  };
  if (term.op === "multiply" && isFactor(a)) return times(a.value, b);
  if (term.op === "multiply" && isFactor(b)) return times(b.value, a);
  if (term.op === "divide" && isFactor(b)) return times(1 / b.value, a);
  return [1, term];
}

/** Divides exp(u)/(c ± exp(u)) through by exp(u), which would overflow long before the quotient does. */
function overExponential(graph: Graph, top: Term, bottom: Term): Term | undefined {
  const [factor, power] = scaled(top);
  if (power.op !== "exp" || (bottom.op !== "add" && bottom.op !== "subtract")) return undefined;
  if (!bottom.args.includes(power) || !bottom.args.some(({ op, value }) => op === "number" && value)) return undefined;
  const inverse = graph.call("exp", graph.call("negate", power.args[0]));
  const terms = bottom.args.map((arg) => (arg === power ? 1 : graph.call("multiply", arg, inverse)));
  return graph.call("divide", factor, graph.call(bottom.op, ...terms));
}

/** Rewrites u/u and sin(ku)/u, whose bounds would otherwise show a pole where there is only a missing point. */
export function cancel(graph: Graph, top: Term, bottom: Term): Term | undefined {
  if (bottom.free.length === 0) return undefined;
  if (top === bottom) return graph.call("cancelled", 1, bottom);
  const logistic = overExponential(graph, top, bottom);
  if (logistic) return logistic;
  const [above, upper] = scaled(top);
  const [below, lower] = scaled(bottom);
  if (upper.op === "square" && lower.op === "square") {
    const root = cancel(graph, upper.args[0], lower.args[0]);
    return root && graph.multiply(graph.number(above / below), graph.call("square", root));
  }
  if (upper.op !== "sin") return undefined;
  const [rate, core] = scaled(upper.args[0]);
  if (core !== lower) return undefined;
  const value = graph.multiply(graph.number((above * rate) / below), graph.call("sinc", upper.args[0]));
  return graph.call("cancelled", value, core);
}
