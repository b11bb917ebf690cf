import type { Span } from "@plotwright/diagnostics";
import type { Frame, Reading, Term, Value } from "../expression/model.ts";
import { CONSTANT, fault, ROW } from "../expression/model.ts";
import { needNumbers, needNumbersOrDates, numberColumn, spread } from "../expression/values.ts";
import type { Column } from "../model.ts";
import { unitChange } from "../unit-change.ts";

export interface Call {
  readonly name: string;
  readonly usage: string;
  readonly span: Span;
  readonly args: readonly Value[];
  /** The same, before their arithmetic was compiled. */
  readonly terms: readonly Term[];
  readonly frame: Frame;
  readonly reading: Reading;
}

export interface TableFunction {
  /** A call to show in a hint. */
  readonly usage: string;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  /** It looks at all the rows of a group, or of all a layer's facets. */
  readonly spans?: boolean;
  /** It deals with missing values, so its arguments may make some. */
  readonly guards?: boolean;
  make(call: Call): Omit<Value, "span">;
}

export type Functions = Readonly<Record<string, TableFunction>>;

/** An argument with a cell for each row. */
export function rowsOf({ args, frame, reading }: Call, index: number, type?: "numbers" | "numbersOrDates"): Column {
  const need = type && (type === "numbers" ? needNumbers : needNumbersOrDates);
  return spread(need ? need(args[index], frame, reading) : args[index], ROW, frame);
}

export const badArgument = ({ name, usage }: Call, { span }: Value, what: string, must: string) =>
  fault("bad-argument", span, `The ${what} of \`${name}\` must be ${must}.`, `Call it as \`${usage}\`.`);

/** A number that is the same for all rows, in `unit` if it is written with one. */
export function constantOf(call: Call, index: number, what: string, rule: Rule, unit?: string): number {
  const { level, column } = call.args[index];
  const change = column.unit && !unit ? undefined : unitChange(column.unit, unit);
  if (!change) throw badArgument(call, call.args[index], what, unit ? `in a unit such as ${unit}` : "a plain number");
  if (level !== CONSTANT) throw badArgument(call, call.args[index], what, "a constant");
  const given = column.type === "number" ? column.cells().values[0] : NaN;
  const value = column.unit
    ? Number((given * change.scale + (rule.isStep ? 0 : change.offset)).toPrecision(15))
    : given;
  if (!rule.passes(value)) throw badArgument(call, call.args[index], what, rule.must);
  return value;
}

interface Rule {
  readonly must: string;
  /** It is a distance along a scale, and so takes no offset. */
  readonly isStep?: boolean;
  passes(value: number): boolean;
}

export const COUNT: Rule = { must: "a whole number from 1", passes: (value) => Number.isInteger(value) && value > 0 };

export function wordOf(call: Call, index: number, what: string): string {
  const { literal } = call.args[index];
  if (literal === undefined) throw badArgument(call, call.args[index], what, "written out, in quotes");
  return literal;
}

/** A spread or a sum of temperatures in degrees is no reading, so it is taken in kelvins. */
export function fromZero(column: Column): Column {
  const change = unitChange(column.unit, "K");
  if (!change?.offset) return column;
  return numberColumn(() => column.cells().values.map((value) => value * change.scale + change.offset), "K");
}
