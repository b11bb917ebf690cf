import type { Condition, Expression } from "../types.ts";
import { survey } from "./check.ts";
import type { Checked, Node } from "./node.ts";

/** Constants built from one another could otherwise double the work at each level. */
const MAX_PARTS = 20_000;

/** Splits comparisons joined by `and`, `or` and `not` into the signs of differences. */
export function conditionOf(root: Node, compile: (difference: Node) => Expression | undefined): Condition | undefined {
  let count = 0;
  const join = (kind: "and" | "or" | "not", parts: (Condition | undefined)[]) =>
    parts.every((part) => part !== undefined) ? { kind, parts } : undefined;

  /** `wrap` puts a node inside the calls that led to it. `given` reads a parameter that holds a condition. */
  function visit(
    node: Node,
    wrap: (inner: Node) => Node,
    given?: (index: number) => Condition | undefined,
  ): Condition | undefined {
    if (++count > MAX_PARTS) return undefined;
    const { span, args } = node;
    if (node.kind === "variable") return given?.(node.index);
    if (node.kind === "comparison") {
      const parts = node.relations.map((relation, index): Condition | undefined => {
        const at = node.signs?.[index] ?? span;
        const sides = args.slice(index, index + 2);
        const difference = compile(wrap({ kind: "operation", name: "subtract", args: sides, span, at }));
        return difference && { kind: "sign", relation, difference };
      });
      return parts.length === 1 ? parts[0] : join("and", parts);
    }
    if (node.kind === "operation" && (node.name === "and" || node.name === "or" || node.name === "not")) {
      const parts = args.map((arg) => visit(arg, wrap, given));
      return join(node.name, parts);
    }
    if (node.kind !== "defined") return undefined;
    return visit(
      (node.definition.checked as Checked).root,
      (inner) => wrap({ ...node, definition: { ...node.definition, checked: survey(inner) } }),
      (index) => visit(args[index], wrap, given),
    );
  }

  return visit(root, (node) => node);
}
