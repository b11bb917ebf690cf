import type { Problem } from "@plotwright/diagnostics";
import { evaluators } from "../backend.ts";
import type { Account, Expression } from "../types.ts";
import { isNone, isSame } from "../units/dimension.ts";
import { BASE, measured, plain, type Quantity, rescale } from "../units/quantity.ts";
import { applyOperation } from "../units/rules.ts";
import { isRpmAgainstBare, turnsOfUnit } from "../units/turns.ts";
import { inSI, type Measure } from "../units/unit.ts";
import { check, survey } from "./check.ts";
import { conditionOf } from "./condition.ts";

interface Setting {
  readonly variables: readonly string[];
  /** The size of a radian in the scope's angle unit. */
  readonly radian: number;
  readonly mostSteps?: number;
  readonly account?: Account;
}

/**
 * Gives results in `wanted`, else in the unit that a reader expects. Undefined if the tree is too large.
 * Without `problems` the limits are waived, for the few steps that `in` and `part` add to a tree that has passed.
 */
export function toExpression(
  quantity: Quantity,
  setting: Setting,
  problems: Problem[] | undefined,
  wanted?: Measure,
): Expression | undefined {
  const { variables, radian } = setting;
  const { dimension, node } = quantity;
  const written = quantity.unit?.isAngle ? undefined : quantity.unit;
  const unit = wanted ?? written ?? (isNone(dimension) ? undefined : inSI(dimension));
  let target = unit ? measured(node, unit, radian) : BASE;
  if (quantity.temperature === "difference") target = { ...target, offset: 0 };
  const root = rescale(quantity, target).node;
  const checked = problems ? check(root, problems, setting.mostSteps) : survey(root);
  if (!checked) return undefined;

  return {
    uses: variables.filter((_, index) => checked.uses.has(index)),
    ...(unit && { unit }),
    ...(quantity.unit?.isAngle && checked.uses.size === 0 && { angleUnit: quantity.unit }),
    ...evaluators(checked, variables.length, setting.account),
    in(other) {
      const to = other as Measure;
      const fits = unit && !unit.isAngle ? !to.isAngle && isSame(dimension, to.dimension) : to.isAngle;
      const isOwn = to.symbol === unit?.symbol;
      if (!isOwn && !to.isAngle && isRpmAgainstBare(quantity.turns, turnsOfUnit(to, radian))) return undefined;
      return fits ? toExpression(quantity, setting, undefined, to) : undefined;
    },
    part(which) {
      const part = applyOperation(which, [quantity], { span: node.span, at: node.span }, radian);
      const keepsUnit = which !== "arg" && part.offset === quantity.offset;
      return toExpression(part, setting, undefined, keepsUnit ? wanted : undefined) as Expression;
    },
    asCondition: () => conditionOf(root, (difference) => toExpression(plain(difference), setting, undefined)),
  };
}
