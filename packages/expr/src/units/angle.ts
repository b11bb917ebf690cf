import { FUNCTIONS, type FunctionName, signatureOf } from "../tree/functions.ts";
import type { Node } from "../tree/node.ts";

const KEEPS_ANGLE = ["add", "subtract", "negate", "abs", "min", "max", "mod"];

/** Whether a tree, before its units are lowered, is plainly an angle. `variables` says which of those are. */
export function isAngle(root: Node, variables: readonly boolean[]): boolean {
  return powerOf(root, variables.map(Number), false) === 1;
}

/** Dividing by π is how people convert by hand, so there π counts as an angle and cancels one. */
function powerOf(node: Node, variables: readonly number[], dividing: boolean): number {
  const of = (arg: Node, under = dividing) => powerOf(arg, variables, under);
  switch (node.kind) {
    case "number":
      return node.unit?.isAngle || (dividing && [Math.PI, 2 * Math.PI].includes(node.value)) ? 1 : 0;
    case "variable":
      return variables[node.index] ?? 0;
    case "conditional":
      return Math.max(of(node.args[1]), of(node.args[2]));
    case "defined": {
      const body = node.definition.checked?.root;
      return body
        ? powerOf(
            body,
            node.args.map((arg) => of(arg)),
            dividing,
          )
        : 0;
    }
    case "operation": {
      const { name, args } = node;
      if (name === "multiply") return of(args[0]) + of(args[1]);
      if (name === "divide") return of(args[0]) - of(args[1], true);
      if (KEEPS_ANGLE.includes(name)) return Math.max(...args.map((arg) => of(arg)));
      return isFunctionName(name) && signatureOf(name).angle === "result" ? 1 : 0;
    }
    default:
      return 0;
  }
}

function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}
