import type { Span } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import type { Column } from "../model.ts";
import type { Summary } from "./summaries.ts";

/** An expression over the columns of a table. */
export interface RowExpression {
  readonly expression: Expression;
  readonly isConstant: boolean;
  /** Its value in each row, after `convert`; and how many rows had all their cells but no real value. */
  evaluate(converted: Expression): { values: Float64Array; unreal: number } | undefined;
}

/** Something that the expression language lacks, and that is handed to it as a variable. */
export type Extra = { readonly name: string; readonly span: Span } & (
  | { word: string }
  | { date: number; hasOffset: boolean }
  | { part: DatePart; column: Column }
  | { summary: Summary; of: RowExpression }
  | { missing: () => Float64Array | undefined }
);
export type DatePart = keyof typeof DATE_PARTS;

export const DATE_PARTS = {
  year: (date: Date) => date.getUTCFullYear(),
  month: (date: Date) => date.getUTCMonth() + 1,
  day: (date: Date) => date.getUTCDate(),
  weekday: (date: Date) => date.getUTCDay() || 7,
  hour: (date: Date) => date.getUTCHours(),
};
