import type { Span } from "@plotwright/diagnostics";
import { columnAt } from "../select.ts";
import { stackColumns } from "../stack.ts";
import { unitChange } from "../unit-change.ts";
import type { Frame, Reading, Value } from "./model.ts";
import { CONSTANT, fault, GROUP, textAt } from "./model.ts";
import { asDate, asWord, countAt, notWords } from "./values.ts";

const KINDS = { number: "numbers", date: "dates", text: "words" };

/** Each cell from one of several values, with its spelling and its place. `picks` says which; -1 is none. */
export function choose(
  given: readonly Value[],
  { level, span }: Pick<Value, "level" | "span">,
  picks: (options: readonly Value[]) => Int32Array,
  frame: Frame,
  reading: Reading,
): Value {
  const options = alike(given, span, frame, reading);
  const stretches = options.map((option) => ({
    column: isConstant(option, NaN) ? undefined : option.column,
    count: countAt(option.level, frame),
  }));
  let start = 0;
  const starts = stretches.map(({ count }) => {
    start += count;
    return start - count;
  });
  const cells = picks(options).map((pick, at) => {
    if (pick < 0) return -1;
    const own = options[pick].level;
    return starts[pick] + (own === level ? at : own === GROUP ? frame.groups.codes[at] : 0);
  });
  return { column: columnAt(stackColumns("", stretches, frame.table.zone), cells), level, span };
}

const isConstant = ({ level, column }: Value, value: number) =>
  level === CONSTANT && column.type === "number" && Object.is(column.cells().values[0], value);

/** Values of one type and dimension. NaN is of any type, and 0 of any unit. */
function alike(given: readonly Value[], span: Span, frame: Frame, reading: Reading): Value[] {
  const has = (type: string) => given.some(({ column, literal }) => column.type === type && literal === undefined);
  const areDates = !has("text") && given.some(({ column }) => column.type === "date");
  const values = given.map((value) => (areDates ? asDate(value, frame, reading) : asWord(value)));
  const typed = values.filter((value) => !isConstant(value, NaN));
  const other = typed.find(({ column }) => column.type !== typed[0].column.type);
  if (other) {
    const words = typed.find(({ column, isColumn }) => column.type === "text" && isColumn);
    if (words) throw notWords(words, reading);
    const message = `This gives both ${KINDS[typed[0].column.type]} and ${KINDS[other.column.type]}.`;
    throw fault("wrong-type", span, message, "Make them all words with `text(...)`, or write `NaN` for no value.");
  }
  const [first, ...rest] = typed.filter((value) => value.column.type === "number" && !isConstant(value, 0));
  const odd = rest.find(({ column: { unit } }) => !unit !== !first.column.unit || !unitChange(unit, first.column.unit));
  if (!odd) return values;
  const describe = ({ column, span }: Value) =>
    `\`${textAt(reading, span)}\` ${column.unit ? `is in ${column.unit}` : "has no unit"}`;
  const hint = `Give them one unit, as in \`1 ${first.column.unit ?? odd.column.unit}\`.`;
  throw fault("unit-mismatch", odd.span, `${describe(first)}, but ${describe(odd)}.`, hint);
}
