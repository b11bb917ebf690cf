import { check } from "./tree/check.ts";
import { readDefinitions } from "./tree/definitions.ts";
import { toExpression } from "./tree/expression.ts";
import { Names } from "./tree/names.ts";
import { read } from "./tree/read.ts";
import type { Scope, ScopeOptions } from "./types.ts";
import { isAngle } from "./units/angle.ts";
import { Lowering } from "./units/lower.ts";
import { measured, plain } from "./units/quantity.ts";
import type { Measure } from "./units/unit.ts";

/** Takes constants and functions in any order, with keys such as `k` and `f(x, a)`. */
export function createScope(definitions: Readonly<Record<string, string>> = {}, options: ScopeOptions = {}): Scope {
  const radian = options.angles === "degrees" ? 180 / Math.PI : 1;
  const { mostSteps, accountOf } = options;
  const lowering = new Lowering(radian, mostSteps);
  const defined = readDefinitions(definitions, lowering);
  return {
    problems: defined.problems,
    compile(source, given, { form, complexVariable } = {}) {
      const variables = given.map((variable) => (typeof variable === "string" ? variable : variable.name));
      const isEquation = form === "equation";
      const names = new Names(defined.definitions, variables, { complexVariable });
      const { root, problems } = read(source, names, isEquation);
      if (!root || !check(root, problems, mostSteps)) return { problems };
      // Each use of a variable puts its own node in the place of `root`.
      const inputs = given.map((variable) =>
        typeof variable === "string" || !variable.unit ? plain(root) : measured(root, variable.unit as Measure, radian),
      );
      const quantity = lowering.expression(root, inputs, source, problems, isEquation);
      const setting = { variables, radian, mostSteps, account: accountOf?.(source) };
      const expression = quantity && toExpression(quantity, setting, problems);
      const angles = given.map((variable) => typeof variable !== "string" && !!variable.unit?.isAngle);
      return expression
        ? { expression: { ...expression, isAngle: () => isAngle(root, angles) }, problems }
        : { problems };
    },
  };
}
