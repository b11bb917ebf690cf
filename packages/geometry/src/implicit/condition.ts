import type { BoundedField } from "../bounded.ts";
import type { Budget } from "./budget.ts";
import type { Box } from "./lattice.ts";
import { Probe } from "./probe.ts";

type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** Comparisons of fields with zero, joined by logic. */
export type RegionCondition =
  | { readonly kind: "and" | "or" | "not"; readonly parts: readonly RegionCondition[] }
  | { readonly kind: "sign"; readonly relation: Relation; readonly difference: BoundedField };

/** Whether it holds for a negative, zero and positive difference. It never holds where that is not real. */
export interface Comparison {
  readonly probe: Probe;
  readonly accepts: readonly boolean[];
}

/** A condition with each `not` worked into its comparisons. */
export type Test = Comparison | { readonly all: boolean; readonly parts: readonly Test[] };

export function testOf(condition: RegionCondition, budget: Budget, negated = false): Test {
  if (condition.kind === "sign") {
    const { relation, difference } = condition;
    const accepts = [..."<=>"].map((sign) => (relation === "!=" ? sign !== "=" : relation.includes(sign)) !== negated);
    return { probe: new Probe(difference, budget), accepts };
  }
  const flipped = negated !== (condition.kind === "not");
  return {
    all: (condition.kind !== "or") !== flipped,
    parts: condition.parts.map((part) => testOf(part, budget, flipped)),
  };
}

export function fieldsOf(condition: RegionCondition): BoundedField[] {
  return condition.kind === "sign" ? [condition.difference] : condition.parts.flatMap(fieldsOf);
}

export function comparisonsOf(test: Test): Comparison[] {
  return "probe" in test ? [test] : test.parts.flatMap(comparisonsOf);
}

/** At a point, with the difference of `level`, if given, taken to be zero. */
export function holdsAt(test: Test, x: number, y: number, level?: Comparison): boolean {
  if ("probe" in test) {
    const { probe, accepts } = test;
    // Only an equality needs rounding forgiven: elsewhere that would just move a boundary imperceptibly.
    if (test === level || (accepts[0] === accepts[2] && probe.vanishesAt(x, y))) return accepts[1];
    return accepts[Math.sign(probe.field.real(x, y)) + 1] === true;
  }
  for (const part of test.parts) if (holdsAt(part, x, y, level) !== test.all) return !test.all;
  return test.all;
}

/** Undefined when it may hold in only part of the box. `small` boxes may be judged by samples. */
export function holdsOver(test: Test, box: Box, small: boolean): boolean | undefined {
  if ("probe" in test) {
    const sign = test.probe.sign(...box);
    if (sign === 0) return small && test.probe.vanishesOver(...box) ? test.accepts[1] : undefined;
    if (!test.accepts[sign + 1]) return false;
    return test.probe.defined ? true : undefined;
  }
  let verdict: boolean | undefined = test.all;
  for (const part of test.parts) {
    const holds = holdsOver(part, box, small);
    if (holds === !test.all) return holds;
    if (holds === undefined) verdict = undefined;
  }
  return verdict;
}
