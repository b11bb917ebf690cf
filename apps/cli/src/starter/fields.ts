// What each column of a table seems to be for, judged by its name and its values.
import type { Column, Table } from "@plotwright/data";

export interface Field {
  readonly name: string;
  readonly type: Column["type"];
  /** `null` is missing. */
  readonly values: readonly (string | number | null)[];
  readonly distinct: number;
  /** Of numbers and dates, in ascending order. */
  readonly sorted: Float64Array;
  /** The length of its longest word. */
  readonly longest: number;
}

export interface Fields {
  readonly rowCount: number;
  /** Dates, years and steps. */
  readonly times: readonly Field[];
  readonly measures: readonly Field[];
  /** Words, and numbers that name things. */
  readonly names: readonly Field[];
}

const TIME = /^(t|x|time|timestamp|year|month|week|day|hour|date|step|epoch|iter(ation)?|frame|cycle|generation)s?\b/i;
const IDENTIFIER = /^(id|index|idx|row|no\.?|#|unnamed: \d+|zip.*|fips)$|[ _.-](id|code)$/i;
const INDIVIDUAL = /^(subject|sample|specimen|animal|mouse|rat|patient|participant|well|cell|uuid)s?$/i;
const GROUPING = /^(seed|run|trial|rep(licate)?|fold|group|class|label|cluster|batch|sex|subject)$/i;

function fieldOf(column: Column): Field {
  const values =
    column.type === "text" ? column.values : Array.from(column.values, (one) => (Number.isFinite(one) ? one : null));
  const distinct = new Set<string | number | null>(values);
  distinct.delete(null);
  const sorted = column.type === "text" ? new Float64Array() : column.values.filter(Number.isFinite).sort();
  const longest = [...distinct].reduce<number>((most, one) => Math.max(most, String(one).length), 0);
  return { name: column.name, type: column.type, values, distinct: distinct.size, sorted, longest };
}

export function fieldsOf({ columns, rowCount }: Table): Fields {
  const isUsable = (column: Column) =>
    !(column.type === "text" && column.mixed) && columns.filter(({ name }) => name === column.name).length === 1;
  const all = columns.filter(isUsable).map(fieldOf);
  const present = all.filter(({ values }) => 2 * values.filter((value) => value !== null).length >= rowCount);
  const varied = present.filter(({ distinct }) => distinct > 1);
  const fields = varied.length > 0 ? varied : all.filter(({ distinct }) => distinct > 0);
  const isWhole = ({ sorted }: Field) => sorted.every(Number.isInteger);
  // pandas writes its index with no name.
  const isIndex = (field: Field) =>
    field.name === "column 1" && fields.at(-1)?.name.startsWith("column ") === false && isWhole(field);
  const isName = (field: Field) =>
    field.type === "text" || (field.type === "number" && isWhole(field) && GROUPING.test(field.name));
  const isIdentifier = (field: Field) => field.type === "number" && (IDENTIFIER.test(field.name) || isIndex(field));
  const kept = fields.filter((field) => !isIdentifier(field));
  const others = (kept.length > 0 ? kept : fields).filter((field) => !isName(field));
  const isTime = ({ type, name }: Field) => type === "date" || TIME.test(name.replaceAll("_", " "));
  const times = others.filter(isTime).sort((a, b) => Number(b.type === "date") - Number(a.type === "date"));
  const measures = others.filter((field) => !isTime(field));
  // With nothing else to show, a time is what was measured.
  const last = measures.length === 0 ? times.findLast(({ type }) => type === "number") : undefined;
  // Where rows fall into groups, it is those that are to be compared, and not the individuals.
  const isIndividual = ({ name, distinct }: Field) =>
    distinct === rowCount && (IDENTIFIER.test(name) || INDIVIDUAL.test(name));
  const hasGroups = fields.some((field) => isName(field) && 2 * field.distinct <= rowCount);
  const names = fields
    .filter((field) => isName(field) && !(hasGroups && isIndividual(field)))
    .sort((a, b) => Number(b.type === "text") - Number(a.type === "text"));
  return { rowCount, times: times.filter((field) => field !== last), measures: last ? [last] : measures, names };
}

/** Whether no two rows agree in all these. */
export function identifyRows(...fields: Field[]): boolean {
  const { values } = fields[0];
  if (fields.reduce((product, { distinct }) => product * (distinct + 1), 1) < values.length) return false;
  return new Set(values.map((_, row) => fields.map((field) => field.values[row]).join("\0"))).size === values.length;
}

/** Whether it ascends, or descends, through the rows of each group. */
export function isOrdered({ values }: Field, ...groups: (Field | undefined)[]): boolean {
  const [lasts, ways] = [new Map<unknown, number>(), new Set<number>()];
  for (const [row, value] of values.entries()) {
    if (typeof value !== "number") continue;
    const key = groups.map((group) => group?.values[row]).join("\0");
    const last = lasts.get(key);
    if (last !== undefined) ways.add(Math.sign(value - last));
    lasts.set(key, value);
  }
  return ways.size === 1 && !ways.has(0);
}

const quantile = ({ sorted }: Field, share: number) => sorted[Math.round(share * (sorted.length - 1))];

/** On a linear axis, most values would lie on its end. */
export const wantsLog = (field: Field) =>
  field.sorted[0] > 0 &&
  field.distinct > 4 &&
  quantile(field, 1) > Math.max(8 * quantile(field, 0.5), 100 * quantile(field, 0));

/** As bars from zero, all would look alike. */
export const isNarrow = (field: Field) => field.distinct > 2 && quantile(field, 0) > 0.8 * quantile(field, 1);

/** With more rows, lines that cross hide each other, so they must have more in common than a range. */
const ROWS_FOR_ANY_LINES = 200;

/** Whether two can share an axis without one lying flat. */
export function areAlike(a: Field, b: Field): boolean {
  const [units, otherUnits] = [a, b].map(({ name }) => /[([].*[)\]]$/.exec(name)?.[0]);
  const [words, otherWords] = [a, b].map(({ name }) =>
    name
      .toLowerCase()
      .split(/[^\p{L}]+/u)
      .filter(Boolean),
  );
  if (units !== otherUnits) return false;
  if (a.values.length > ROWS_FOR_ANY_LINES && !words.some((word) => otherWords.includes(word))) return false;
  const [lows, highs] = [0, 1].map((end) => [quantile(a, end), quantile(b, end)]);
  return 6 * Math.min(highs[0] - lows[0], highs[1] - lows[1]) > Math.max(...highs) - Math.min(...lows);
}
