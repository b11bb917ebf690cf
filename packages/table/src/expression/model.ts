import type { Problem, Site, Span } from "@plotwright/diagnostics";
import type { Node } from "@plotwright/expr/internal";
import type { RowContext } from "../context.ts";
import type { Column, Grouping, Table } from "../model.ts";

/** How often a value changes, and so how many cells its column has: one, one a group, or one a row. */
export const [CONSTANT, GROUP, ROW] = [0, 1, 2];

/** A part of an expression as a whole column. Its type and unit are known at once, and its cells are made on need. */
export interface Value {
  readonly column: Column;
  readonly level: number;
  readonly span: Span;
  /** A word or a date as it was written. What it meets decides which of the two it is. */
  readonly literal?: string;
  /** It is a column of the table, as it stands. */
  readonly isColumn?: boolean;
  /** What an axis or a legend may call it, rather than by its formula. */
  readonly title?: string;
}

/** Arithmetic. It stays a tree until something needs its values, so that units and complex numbers pass through it whole. */
export interface Formula {
  readonly node: Node;
  readonly args: readonly Term[];
}

export type Term = Value | Formula;

/** The rows that a part of an expression is computed over. */
export interface Frame {
  readonly table: Table;
  readonly groups: Grouping;
  /** In `summarize`: its `by` columns and earlier results, with a cell for each group. */
  readonly results?: readonly Column[];
  /** Within a summary, a name is the table's column before it is a result. */
  readonly isInSummary?: boolean;
  /** What encloses it deals with missing values, so that making some is no accident. */
  readonly isGuarded?: boolean;
}

/** One pass over an expression, and what it finds. */
export interface Reading {
  readonly source: string;
  readonly variables: readonly string[];
  readonly site: Site;
  readonly context: RowContext;
  /** Arithmetic takes a date as its milliseconds since 1970. */
  readonly datesAreNumbers: boolean;
  /** Whether to warn of rows that lose their values along the way. */
  readonly warnsOfLoss: boolean;
  readonly problems: Problem[];
  /** Words that some row must have, and the words of the columns that they are compared with. */
  readonly sought: { readonly word: string; readonly span: Span }[];
  readonly known: (readonly string[])[];
  /** Where the clock is read in UTC for want of a zone. A literal matters only beside dates that have offsets. */
  readonly inUtc: { readonly span: Span; readonly isLiteral: boolean; times(): Float64Array }[];
}

/** Ends a reading. `inData` reports a fault that lies in some cells, rather than in the expression. */
export class Fault extends Error {
  readonly problems: readonly Problem[];
  readonly inData?: () => void;

  constructor(problems: readonly Problem[], inData?: () => void) {
    super(problems[0]?.message);
    this.problems = problems;
    this.inData = inData;
  }
}

export const fault = (code: string, span: Span, message: string, hint: string) =>
  new Fault([{ severity: "error", code, message, hint, span }]);

export const isValue = (term: Term): term is Value => "column" in term;

export const spanOf = (term: Term): Span => (isValue(term) ? term.span : term.node.span);

export const textAt = ({ source }: Reading, { start, end }: Span) => source.slice(start, end);
