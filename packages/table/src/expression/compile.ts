// An expression in a layer's own keys.

import type { Problem, Site } from "@plotwright/diagnostics";
import { SILENT } from "@plotwright/diagnostics/internal";
import type { Expression } from "@plotwright/expr";
import type { RowContext } from "../context.ts";
import { groupBy } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { columnsNamed } from "../model.ts";
import { once } from "../once.ts";
import { unitChange } from "../unit-change.ts";
import { isFromFirstRelease } from "./dialect.ts";
import { type CompiledFormula, compileFormula } from "./formula.ts";
import type { Frame, Reading, Term, Value } from "./model.ts";
import { Fault, isValue, ROW } from "./model.ts";
import { caught, columnsIn, orReported, type Parsed, parse, read, warnOfUtc } from "./read.ts";
import { needNumbers, spread } from "./values.ts";

/** An expression over the columns of a table that gives numbers. */
interface RowExpression {
  readonly expression: Expression;
  readonly isConstant: boolean;
  /** Its value in each row, after `convert`; and how many rows had all their cells but no real value. */
  evaluate(converted: Expression): { values: Float64Array; unreal: number } | undefined;
}

interface Wishes {
  /** Words and dates will do as well as numbers. They come as a `column`. */
  readonly takesAny?: boolean;
  /** The result goes where a unit is expected. */
  readonly wantsUnit?: boolean;
}

type Outcome = { result: Value | CompiledFormula; reading: Reading } | Fault;

/** The problems are left for the caller to report. With neither a result nor a problem, the fault has been reported. */
export function compileOverRows(
  source: string,
  table: Table,
  site: Site,
  context: RowContext,
  wishes: Wishes = {},
): { compiled?: RowExpression; column?: Column; problems: Problem[] } {
  const frame = frameOf(table);
  const { parsed, problems } = parse(source, frame, site, context, false);
  if (!parsed) return { problems };
  const outcome = readInLayer(parsed, wishes);
  if (outcome instanceof Fault) {
    outcome.inData?.();
    return { problems: [...problems, ...outcome.problems] };
  }
  const { result, reading } = outcome;
  problems.push(...reading.problems);
  warnOfUtc(parsed, reading);
  if ("column" in result) {
    const column = { ...spread(result, ROW, frame), name: result.title ?? source.replaceAll("`", "") };
    return { column: orReported(caught(column.cells), site) && column, problems };
  }
  const { expression, run } = result;
  const evaluate = (converted: Expression) =>
    orReported(
      caught(() => run(converted, ROW)),
      site,
    );
  return { compiled: { expression, isConstant: expression.uses.length === 0, evaluate }, problems };
}

/** What an expression's value changes with: nothing, the table as a whole, or the row. Undefined if it has a fault. */
export function variesWith(source: string, table: Table, context: RowContext): "nothing" | "table" | "row" | undefined {
  const { parsed } = parse(source, frameOf(table), SILENT, context, false);
  const outcome = parsed && readInLayer(parsed, { takesAny: true });
  if (!outcome || outcome instanceof Fault) return undefined;
  return (["nothing", "table", "row"] as const)[outcome.result.level];
}

/** Whether an expression gives words, as far as that shows without a fault. */
export function givesWords(source: string, table: Table, context: RowContext): boolean {
  const { parsed } = parse(source, frameOf(table), SILENT, context, false);
  const mayGive =
    parsed && (parsed.root.kind === "conditional" || parsed.root.kind === "variable" || "foreign" in parsed.root);
  if (!mayGive) return false;
  const isText = (term: Term) => isValue(term) && term.column.type === "text" && !term.column.mixed;
  return [true, false].some((datesAreNumbers) => {
    const outcome = read(parsed, { datesAreNumbers, warnsOfLoss: false }, isText);
    return !(outcome instanceof Fault) && outcome.result;
  });
}

/** Most expressions have no summary, and so no need of the one group. */
export function frameOf(table: Table): Frame {
  if (table.groups) return { table, groups: table.groups };
  const groups = once(() => groupBy([], table.rowCount));
  return {
    table,
    groups: {
      count: 1,
      get codes() {
        return groups().codes;
      },
      get rows() {
        return groups().rows;
      },
      get starts() {
        return groups().starts;
      },
    },
  };
}

/**
 * In the first release a date was its milliseconds, so `(end - start) / 86400000` is a plain number of days. That
 * reading holds for all that could be written then, unless units show that durations are meant.
 */
function readInLayer(parsed: Parsed, { takesAny, wantsUnit }: Wishes): Outcome {
  const { nodes, frame } = parsed;
  const foreign = nodes.flatMap((node) => (node.kind === "number" && node.foreign) || []);
  const isNew = foreign.some(({ kind, text }) => kind === "call" && !isFromFirstRelease(text));
  const readAs = (datesAreNumbers: boolean) =>
    read(parsed, { datesAreNumbers, warnsOfLoss: isNew }, (term, reading) => {
      if (!isValue(term)) return compileFormula(term, frame, reading);
      // A column's name in quotes is a slip far more often than a word for every row.
      const isSlip = term.literal !== undefined && columnsNamed(frame.table, term.literal).length > 0;
      if (takesAny && term.column.type !== "number" && !isSlip) return term;
      return compileFormula(needNumbers(term, frame, reading), frame, reading);
    });
  const hasDates = columnsIn(parsed).some(({ type }) => type === "date") || foreign.some(({ kind }) => kind !== "call");
  if (isNew || !hasDates || !frame.table.columns.some(({ type }) => type === "date")) return readAs(false);

  const plain = readAs(true);
  if (plain instanceof Fault) {
    const typed = readAs(false);
    // Of two faults, the true one is that of the reading that got further.
    const placeOf = ({ problems }: Fault) => problems[0]?.span?.start ?? Infinity;
    const mayNeedDurations = plain.problems[0]?.code === "unit-mismatch";
    return typed instanceof Fault && !(mayNeedDurations && placeOf(typed) >= placeOf(plain)) ? plain : typed;
  }
  const plainUnit = unitOf(plain);
  const typed = plainUnit || wantsUnit ? readAs(false) : undefined;
  if (!typed || typed instanceof Fault) return plain;
  if (!unitOf(typed)) return plainUnit ? typed : plain;
  const convertsByHand =
    (plainUnit && unitChange(plainUnit, "s")) ||
    nodes.some((node) => node.kind === "defined" || (node.kind === "number" && isFactor(node.value)));
  return convertsByHand || plainUnit === unitOf(typed) ? plain : typed;
}

/** Any way from milliseconds to another unit of time has such a number in it. */
const isFactor = (value: number) => value >= 1000 || (value > 0 && value <= 0.001);

const unitOf = ({ result }: Exclude<Outcome, Fault>) =>
  "expression" in result ? result.expression.unit?.symbol : undefined;
