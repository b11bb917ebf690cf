import type { Span } from "@plotwright/diagnostics";
import { derivative } from "../calculus/derivative.ts";
import type { Checked, Definition, Node } from "../tree/node.ts";
import { cancel } from "./cancel.ts";
import type { Graph, Term } from "./graph.ts";

const OF_RECIPROCAL: Partial<Record<string, string>> = {
  asec: "acos",
  acsc: "asin",
  acot: "atan",
  asech: "acosh",
  acsch: "asinh",
  acoth: "atanh",
};
const RECIPROCAL_OF: Partial<Record<string, string>> = {
  sec: "cos",
  csc: "sin",
  cot: "tan",
  sech: "cosh",
  csch: "sinh",
  coth: "tanh",
};

/** Writes out definitions and derivatives, and leaves the few kinds of step that every back end knows. */
export function lower(graph: Graph, { root }: Checked, variableCount: number): Term {
  const constants = new Map<Definition, Term>();

  /** `call` is the place in the source that stands for all of a definition's body. */
  function visit(node: Node, variables: readonly Term[], call?: Span): Term {
    const span = call ?? node.span;
    const args: Term[] = [];
    for (const arg of node.kind === "binder" ? node.args.slice(1) : node.args) args.push(visit(arg, variables, call));
    graph.span = span;
    switch (node.kind) {
      case "number":
        return graph.number(node.value);
      case "imaginary":
        return graph.call("i");
      case "variable":
        return variables[node.index];
      case "operation":
        return operation(graph, node.name, args);
      case "comparison":
        return node.relations
          .map((relation, index) => graph.call(relation, args[index], args[index + 1]))
          .reduce((all, next) => graph.call("multiply", all, next));
      case "conditional":
        return graph.call("if", ...args);
      case "defined": {
        const term = constants.get(node.definition) ?? visit((node.definition.checked as Checked).root, args, span);
        if (args.length === 0) constants.set(node.definition, term);
        return term;
      }
      case "binder": {
        const variable = graph.variable();
        const inner = [...variables];
        inner[node.index] = variable;
        const body = visit(node.args[0], inner, call);
        graph.span = span;
        if (node.name === "derivative") return derivative(graph, body, variable, args[0]);
        return graph.binder(node.name, variable, body, args[0], args[1]);
      }
    }
  }

  const variables = Array.from({ length: variableCount }, (_, index) => graph.variable(index));
  return visit(root, variables);
}

function operation(graph: Graph, name: string, args: readonly Term[]): Term {
  const [a, b] = args;
  const inner = RECIPROCAL_OF[name];
  if (inner) return graph.call("divide", 1, graph.call(inner, a));
  const outer = OF_RECIPROCAL[name];
  if (outer) return graph.call(outer, graph.call("divide", 1, a));
  if (name === "log" && !b) return graph.call("ln", a);
  if (name === "divide") return cancel(graph, a, b) ?? graph.call(name, a, b);
  if (name === "min" || name === "max" || name === "hypot") return fold(graph, name, args);
  return graph.call(name, ...args);
}

/** By halves, so that a long list does not make a deep term. */
function fold(graph: Graph, name: string, args: readonly Term[]): Term {
  if (args.length === 1) return args[0];
  const half = Math.ceil(args.length / 2);
  return graph.call(name, fold(graph, name, args.slice(0, half)), fold(graph, name, args.slice(half)));
}
