// Arithmetic is left to the expression language, which gets each column in it as a variable.

import { type Expression, readUnit } from "@plotwright/expr";
import type { Node } from "@plotwright/expr/internal";
import type { Formula, Frame, Reading, Term, Value } from "./model.ts";
import { Fault, fault, isValue, ROW, spanOf } from "./model.ts";
import { countAt, levelOf, needNumbers, numberColumn, spread, warnOfLoss } from "./values.ts";

export interface CompiledFormula {
  readonly expression: Expression;
  readonly level: number;
  /** The values of it or of a conversion of it, at a level; and how many had all their cells but no real value. */
  run(converted: Expression, level: number): { values: Float64Array; unreal: number };
}

export function formula(node: Node, args: readonly Term[], frame: Frame, reading: Reading): Formula {
  return { node, args: args.map((arg) => (isValue(arg) ? needNumbers(arg, frame, reading) : arg)) };
}

export function compileFormula(term: Term, frame: Frame, reading: Reading): CompiledFormula {
  const { source, context, site } = reading;
  const columns = new Map(operandsOf(term).map((value) => [value.column, value]));
  const operands = [...columns.values()];
  const slots = new Map(operands.map(({ column }, slot) => [column, slot]));
  const treeOf = (part: Term, bound: readonly number[]): Node => {
    if (isValue(part)) return { kind: "variable", index: slots.get(part.column) ?? 0, args: [], span: part.span };
    const { node } = part;
    const args = part.args.map((arg) => treeOf(arg, node.kind === "binder" ? [...bound, node.index] : bound));
    if (node.kind === "variable" && !bound.includes(node.index)) {
      const message = "Words and dates can't depend on the variable of a sum, a product, an integral or a derivative.";
      throw fault("invalid-binder", node.span, message, "Compute them outside it.");
    }
    // Bound variables are counted on from the others.
    return "index" in node
      ? { ...node, args, index: node.index - reading.variables.length + operands.length }
      : { ...node, args };
  };
  const variables = operands.map(({ column: { unit } }, slot) => ({
    name: String(slot),
    unit: unit ? readUnit(unit).unit : undefined,
  }));
  const { expression, problems } = context.scope.compilePart(source, treeOf(term, []), variables);
  if (!expression) throw new Fault(problems);
  reading.problems.push(...problems);

  function run(converted: Expression, level: number) {
    const count = countAt(level, frame);
    const inputs = operands.map((operand) => spread(operand, level, frame).cells().values);
    const cells = new Float64Array(inputs.length);
    const cellsOf = (row: number) => {
      for (let slot = 0; slot < inputs.length; slot++) cells[slot] = inputs[slot][row];
      return cells;
    };
    const rowAt = (share: number) => Math.floor(share * count);
    converted.expect(count, (share) => converted.realOf(cellsOf(rowAt(share))));
    const rounding = context.roundingProblem?.(converted, (share) => ({
      inputs: cellsOf(rowAt(share)),
      name: `in row ${rowAt(share) + 1}`,
    }));
    if (rounding) site.report(rounding);
    const values = new Float64Array(count);
    let unreal = 0;
    for (let row = 0; row < count; row++) {
      values[row] = converted.realOf(cellsOf(row));
      if (Number.isNaN(values[row]) && !operands.some((one, slot) => isGap(one, cells[slot]))) unreal++;
    }
    return { values, unreal };
  }
  return { expression, level: levelOf(operands), run };
}

/** A summary of nothing is no missing cell, and must not empty a whole column unremarked. */
const isGap = ({ level }: Value, cell: number) => level === ROW && Number.isNaN(cell);

/** Any term as a column. */
export function settle(term: Term, frame: Frame, reading: Reading): Value {
  if (isValue(term)) return term;
  const { expression, level, run } = compileFormula(term, frame, reading);
  const span = spanOf(term);
  const compute = () => {
    const { values, unreal } = run(expression, level);
    const hint = "Look for roots or logarithms of negative values, for 0/0, and for summaries of no values.";
    if (level === ROW && !writesNaN(term)) warnOfLoss(unreal, span, hint, frame, reading);
    return values;
  };
  return { column: numberColumn(compute, expression.unit?.symbol), level, span };
}

const operandsOf = (term: Term): Value[] => (isValue(term) ? [term] : term.args.flatMap(operandsOf));

const isNaNLiteral = (term: Term) => !isValue(term) && term.node.kind === "number" && Number.isNaN(term.node.value);

const writesNaN = (term: Term): boolean => isNaNLiteral(term) || (!isValue(term) && term.args.some(writesNaN));
