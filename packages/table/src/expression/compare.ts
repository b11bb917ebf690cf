// Words and dates are compared as numbers that stand for them.

import type { Span } from "@plotwright/diagnostics";
import type { Node } from "@plotwright/expr/internal";
import { wordColumn } from "../derived.ts";
import { numbersIn } from "../names.ts";
import { once } from "../once.ts";
import { asSeconds, kindOfTimes, secondsOfLiteral } from "../times.ts";
import { mergedVersions, numberAgainstDates } from "./faults.ts";
import { formula } from "./formula.ts";
import type { Formula, Frame, Reading, Term, Value } from "./model.ts";
import { fault, isValue, spanOf, textAt } from "./model.ts";
import { areStoredTimes, asDate, asWord, notWords, numberColumn, passesAsCodes, withTimes } from "./values.ts";

type Comparison = Extract<Node, { kind: "comparison" }>;

/** No year, nor a date written as 20240131, is so large. It is April 1970 in milliseconds. */
const LEAST_INSTANT = 1e10;

export const holds = (term: Term, type: string): term is Value => isValue(term) && term.column.type === type;

const isLiteral = (term: Term) => isValue(term) && term.literal !== undefined;

export function compare(node: Comparison, terms: readonly Term[], frame: Frame, reading: Reading): Formula {
  const isEquality = node.relations.every((relation) => relation === "==" || relation === "!=");
  const sides = isEquality && terms.every((term) => holds(term, "text")) ? terms : byTime(terms, frame, reading);
  const given = sides.filter((side) => !isLiteral(side));
  const literals = sides.filter((side): side is Value => isLiteral(side));
  const words = given.find((side) => holds(side, "text"));
  if (words && !given.every((side) => holds(side, "text"))) {
    if (!passesAsCodes(words, reading)) throw notWords(words, reading);
    return formula(node, sides, frame, reading);
  }
  // As words, 10 would come before 9.
  if (words?.column.mixed?.expected === "number" && !isEquality && literals.length === 0)
    throw notWords(words, reading);

  const quotesNumbers =
    isEquality && literals.length > 0 && literals.every(({ literal }) => numbersIn([literal ?? ""]));
  const isSpelled = quotesNumbers && given.every((side) => isValue(side) && side.column.type === "number");
  if (words || isSpelled || sides.every((side) => holds(side, "text")))
    return formula(node, wordCodes(sides as Value[], !isEquality, reading), frame, reading);

  if (sides.some((side) => holds(side, "date"))) return formula(node, instants(sides, frame, reading), frame, reading);
  if (isEquality && isValue(sides[0]) && sides[0].isColumn) {
    const span = spanOf(sides[1]);
    reading.problems.push(...mergedVersions(sides[0].column, textAt(reading, span), span));
  }
  return formula(node, sides, frame, reading);
}

/** Times of day and durations compare by their values, so that `9:30` comes before `10:00`. */
function byTime(sides: readonly Term[], frame: Frame, reading: Reading): readonly Term[] {
  const values = sides.filter(isValue);
  const timed = values.find(({ column }) => kindOfTimes(column));
  if (!timed) return sides;
  const written = values.filter(({ literal }) => literal !== undefined);
  if (kindOfTimes(timed.column) === "date") {
    const areDates = written.every(({ column }) => column.type === "date");
    return areDates ? sides.map((side) => (isValue(side) ? withTimes(side, frame, reading) : side)) : sides;
  }
  const seconds = new Map(written.map((side) => [side, secondsOfLiteral(side.literal ?? "", timed.column)]));
  const isOther = (side: Value) =>
    seconds.has(side) ? seconds.get(side) === undefined : side.column.type !== "number" && !kindOfTimes(side.column);
  if (values.some(isOther) || (written.length === 0 && areStoredTimes(timed.column, reading))) return sides;
  return sides.map((side) => {
    if (!isValue(side)) return side;
    const { level, span } = side;
    const known = seconds.get(side);
    return {
      level,
      span,
      column: known === undefined ? asSeconds(side.column) : numberColumn(() => Float64Array.of(known), "s"),
    };
  });
}

/** Words as their places in one dictionary. A number or a date is the word that it is written as. */
export function wordCodes(given: readonly Value[], isOrdered: boolean, reading: Reading): Value[] {
  const values = given.map((value) => {
    const { column } = asWord(value);
    return { ...value, column: wordColumn(column.name, column.names) };
  });
  const others = values.filter(({ literal }) => literal === undefined);
  // Computed words may differ from facet to facet, so only these are sure to hold every word that there is.
  if (others.every(({ isColumn, column }) => isColumn || column.names().named === "rank")) {
    for (const { literal, span } of values) if (literal !== undefined) reading.sought.push({ word: literal, span });
    reading.known.push(...others.map(({ column }) => column.names().words));
  }
  const codes = once(() => {
    const all = values.map(({ column }) => column.names());
    const scale = all.find(({ named }) => named === "rank");
    const words = [...new Set([scale ?? [], all].flat().flatMap((names) => names.words))];
    return new Map((isOrdered && !scale ? words.sort() : words).map((word, code) => [word, code]));
  });
  return values.map(({ column, level, span }) => {
    const recode = () => {
      const { words, values: own } = column.names();
      const common = words.map((word) => codes().get(word));
      return own.map((code) => common[code] ?? NaN);
    };
    return { column: numberColumn(recode), level, span };
  });
}

function instants(given: readonly Term[], frame: Frame, reading: Reading): Term[] {
  const sides = given.map((side) => (isValue(side) ? asDate(side, frame, reading) : side));
  const hasDates = sides.some((side) => holds(side, "date") && !isLiteral(side));
  const areAllDates = sides.every((side) => holds(side, "date"));
  return sides.map((side) => {
    const span: Span = spanOf(side);
    if (isValue(side) && side.column.type === "date")
      return hasDates || areAllDates ? { ...side, column: numberColumn(() => side.column.cells().values) } : side;
    if (!hasDates) return side;
    if (holds(side, "text"))
      throw fault("unknown-value", span, `${textAt(reading, span)} is not a date.`, "Write it like `2020-01-31`.");
    const isSmall = isWrittenOut(side) && !(Number.parseFloat(textAt(reading, span)) >= LEAST_INSTANT);
    if (!isSmall && reading.datesAreNumbers) return side;
    const found = numberAgainstDates(textAt(reading, span), span);
    // Beside a date, the first release let this pass, so such a spec must still open.
    if (!reading.datesAreNumbers || !/\d{4}-\d\d-\d\d/.test(reading.source)) throw found;
    reading.problems.push({ ...found.problems[0], severity: "warning", code: "not-a-number" });
    return side;
  });
}

/** A number, or what a date with slashes is read as. */
function isWrittenOut(term: Term): boolean {
  if (isValue(term)) return false;
  const { node, args } = term;
  const isDatePart = node.kind === "operation" && (node.name === "divide" || node.name === "subtract");
  return node.kind === "number" ? Number.isFinite(node.value) : isDatePart && args.every(isWrittenOut);
}
