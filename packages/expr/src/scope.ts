import type { Problem } from "@plotwright/diagnostics";
import { check } from "./tree/check.ts";
import { readDefinitions } from "./tree/definitions.ts";
import { toExpression } from "./tree/expression.ts";
import { Names } from "./tree/names.ts";
import type { Node } from "./tree/node.ts";
import { read } from "./tree/read.ts";
import type { Compiled, Scope, ScopeOptions, Variable } from "./types.ts";
import { isAngle } from "./units/angle.ts";
import { Lowering } from "./units/lower.ts";
import { measured, plain } from "./units/quantity.ts";
import type { Measure } from "./units/unit.ts";

/** The text that a tree was read from, and what has been found in it so far. */
interface Text {
  readonly source: string;
  readonly problems: Problem[];
  readonly isEquation?: boolean;
  readonly part?: string;
}

const nameOf = (variable: Variable) => (typeof variable === "string" ? variable : variable.name);

/** Takes constants and functions in any order, with keys such as `k` and `f(x, a)`. */
export function createScope(definitions: Readonly<Record<string, string>> = {}, options: ScopeOptions = {}): Scope {
  const radian = options.angles === "degrees" ? 180 / Math.PI : 1;
  const { mostSteps, accountOf } = options;
  const lowering = new Lowering(radian, mostSteps);
  const defined = readDefinitions(definitions, lowering, options.supplied);

  function compileTree(root: Node, given: readonly Variable[], { source, problems, isEquation, part }: Text): Compiled {
    if (!check(root, problems, mostSteps)) return { problems };
    // Each use of a variable puts its own node in the place of `root`.
    const inputs = given.map((variable) =>
      typeof variable === "string" || !variable.unit ? plain(root) : measured(root, variable.unit as Measure, radian),
    );
    const quantity = lowering.expression(root, inputs, source, problems, isEquation);
    const setting = { variables: given.map(nameOf), radian, mostSteps, account: accountOf?.(source, part) };
    const expression = quantity && toExpression(quantity, setting, problems);
    const angles = given.map((variable) => typeof variable !== "string" && !!variable.unit?.isAngle);
    return expression
      ? { expression: { ...expression, isAngle: () => isAngle(root, angles) }, problems }
      : { problems };
  }

  return {
    problems: defined.problems,
    compile(source, given, { form, complexVariable } = {}) {
      const isEquation = form === "equation";
      const names = new Names(defined.definitions, given.map(nameOf), { complexVariable });
      const { root, problems } = read(source, names, isEquation);
      return root ? compileTree(root, given, { source, problems, isEquation }) : { problems };
    },
    read(source, variables, dialect) {
      const { root, problems } = read(source, new Names(defined.definitions, variables, { dialect }));
      return check(root, problems, mostSteps) ? { root, problems } : { problems };
    },
    needs(source, given, { form, ...context } = {}) {
      const names = new Names(defined.definitions, given.map(nameOf), context);
      return defined.suppliedIn(read(source, names, form === "equation").root);
    },
    compilePart(source, root, given) {
      const { start, end } = root.span;
      return compileTree(root, given, { source, problems: [], part: `${start}-${end}` });
    },
  };
}
