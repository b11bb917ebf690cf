// The figures that could suit a table, the likeliest first.
import type { Table } from "@plotwright/data";
import { areAlike, type Field, type Fields, fieldsOf, identifyRows, isNarrow, isOrdered, wantsLog } from "./fields.ts";

/** A spec without its `data`, and with one layer. Undefined values are left out. */
export interface Sketch {
  readonly layer: Readonly<Record<string, unknown>>;
  readonly [key: string]: unknown;
}

/** The palette's colours. */
const MOST_SERIES = 7;
const MOST_FACETS = 16;
const MOST_BARS = 60;
const MOST_BOXES = 20;
const MOST_CANDLES = 120;
/** Rows for each, from which a box says more than its points. */
const ROWS_FOR_A_BOX = 8;

const logIf = (field: Field) => (wantsLog(field) ? { scale: "log" } : undefined);
const named = (fields: readonly Field[], pattern: RegExp) => fields.find(({ name }) => pattern.test(name));
const groupsIn = ({ names, rowCount }: Fields, most = MOST_SERIES) =>
  names.filter(({ distinct }) => distinct > 1 && distinct <= most && distinct < rowCount);

export function* sketchesFor(table: Table): Generator<Sketch> {
  if (table.isMatrix && table.columns.length > 4 && table.rowCount > 1) yield { layer: { type: "heatmap" } };
  const fields = fieldsOf(table);
  for (const sketches of [places, courses, bars, grids, meanCourses, clouds, comparisons, tallies])
    yield* sketches(fields);
}

function* places(fields: Fields): Generator<Sketch> {
  const [x, y] = [/^(lon|lng|long|longitude)$/i, /^(lat|latitude)$/i].map((name) => named(fields.measures, name));
  if (x && y) yield { layer: { type: "points", x: x.name, y: y.name, by: groupsIn(fields)[0]?.name } };
}

/** Something followed along a time, or along a first column that is in order. */
function* courses(fields: Fields): Generator<Sketch> {
  const { times, measures, names, rowCount } = fields;
  const groups = groupsIn(fields, MOST_FACETS);
  const isSwept =
    measures.length > 1 && rowCount > 2 && [undefined, ...groups].some((by) => isOrdered(measures[0], by));
  const isListed = names.some(({ distinct }) => distinct === rowCount);
  for (const x of times.length > 0 ? times : isSwept && !isListed ? [measures[0]] : []) {
    const ys = measures.filter((field) => field !== x);
    // A column called `x` is as often a cloud's.
    if (ys.length === 0 || (/^x$/i.test(x.name) && ![undefined, ...groups].some((by) => isOrdered(x, by)))) continue;
    const [open, high, low, close] = [/^open$/i, /^high$/i, /^low$/i, /^close$/i].map((name) => named(ys, name)?.name);
    const line = (by?: Field) => ({
      type: "line",
      x: x.name,
      y: close ?? ys[0].name,
      by: by?.name,
      sort: isOrdered(x, by) ? undefined : "x",
    });
    const marker = x.distinct <= 15 ? "circle" : undefined;
    const axes = { x: x.type === "number" ? logIf(x) : undefined, y: logIf(ys[0]) };
    if (identifyRows(x)) {
      if (open && high && low && close && rowCount <= MOST_CANDLES)
        yield { layer: { type: "candlestick", x: x.name, open, high, low, close } };
      const alike = close ? [] : ys.filter((field) => areAlike(field, ys[0])).slice(0, 4);
      if (alike.length > 1)
        yield {
          ...axes,
          y: alike.every(wantsLog) ? axes.y : undefined,
          layer: { ...line(), y: alike.map(({ name }) => name), marker },
        };
      yield { ...axes, layer: { ...line(), marker } };
    }
    const by = x.distinct > 2 ? groups.find((group) => identifyRows(x, group)) : undefined;
    if (by && by.distinct <= MOST_SERIES) yield { ...axes, layer: { ...line(by), marker } };
    else if (by) yield { ...axes, width: 540, height: 400, facet: by.name, layer: { ...line(by), by: undefined } };
  }
}

/** Long or many names read better down the side. */
function along(names: Field, rowsEach = 1) {
  const liesDown = names.distinct * (names.longest + 2) > 60;
  const height = 60 + names.distinct * (4 + 9 * rowsEach);
  return {
    across: liesDown ? "y" : "x",
    up: liesDown ? "x" : "y",
    height: liesDown && height > 288 ? height : undefined,
  };
}

function* bars(fields: Fields): Generator<Sketch> {
  const [value] = fields.measures;
  const groups = groupsIn(fields);
  for (const names of value ? fields.names.toSorted((a, b) => b.distinct - a.distinct) : []) {
    const isAlone = identifyRows(names);
    const by = isAlone ? undefined : groups.find((group) => group !== names && identifyRows(names, group));
    if (!(isAlone || by) || names.type !== "text" || names.distinct * (by?.distinct ?? 1) > MOST_BARS) continue;
    const { across, up, height } = along(names, by?.distinct);
    const sort = names.distinct > 12 && !by ? `-${up}` : undefined;
    const layer = { [across]: names.name, [up]: value.name, by: by?.name, sort };
    // A bar has no foot on a log axis.
    if (wantsLog(value) || isNarrow(value)) yield { height, [up]: logIf(value), layer: { type: "points", ...layer } };
    yield { height, layer: { type: "bar", ...layer } };
  }
}

/** One value at each pair of places. */
function* grids({ times, names, measures, rowCount }: Fields): Generator<Sketch> {
  const [x, y, z, ...rest] = [...times, ...names, ...measures];
  if (!z || rest.length > 0 || !measures.includes(z) || Math.min(x.distinct, y.distinct) < 4) return;
  const isLegible = [x, y].every(({ type, distinct }) => type !== "text" || distinct <= 25);
  if (isLegible && x.distinct * y.distinct <= 1.2 * rowCount && identifyRows(x, y)) {
    yield { layer: { type: "heatmap", x: x.name, y: y.name, z: z.name } };
  }
}

/** Many rows at each of some times. */
function* meanCourses(fields: Fields): Generator<Sketch> {
  const {
    times: [x],
    measures,
    rowCount,
  } = fields;
  // A column with few values is likelier to be a setting than a result.
  const y = measures.find(({ distinct }) => distinct > x?.distinct && 4 * distinct > Math.min(rowCount, 400));
  if (!y || measures.length > 3 || x.distinct < 4 || rowCount < 2 * x.distinct || /^x$/i.test(x.name)) return;
  const layer = { type: "line", x: x.name, y: y.name, aggregate: "mean", sort: isSorted(x) ? undefined : "x" };
  for (const by of [...groupsIn(fields).slice(0, 1), undefined]) yield { layer: { ...layer, by: by?.name } };
}

const isSorted = ({ values }: Field) =>
  values.every((value, row) => row === 0 || Number(value) >= Number(values[row - 1]));

function* clouds(fields: Fields): Generator<Sketch> {
  const { times, measures } = fields;
  // Columns with few values would only make stripes.
  const rich = measures.filter(({ distinct }) => distinct > Math.min(12, fields.rowCount / 2));
  const first = named(times, /^x$/i) ?? (measures.length === 1 && times[0]?.distinct > 12 ? times[0] : undefined);
  const [x, y] = first ? [first, measures[0]] : rich.length > 1 ? rich : measures;
  if (!x || !y || (fields.rowCount > 4 * x.distinct * y.distinct && groupsIn(fields).length > 0)) return;
  const axes = { x: x.type === "number" ? logIf(x) : undefined, y: logIf(y) };
  for (const by of [...groupsIn(fields).slice(0, 1), undefined])
    yield { ...axes, layer: { type: "points", x: x.name, y: y.name, by: by?.name } };
}

/** One measure, by group or as a whole. */
function* comparisons(fields: Fields): Generator<Sketch> {
  const {
    measures: [value],
    rowCount,
  } = fields;
  if (!value) return;
  for (const names of groupsIn(fields, MOST_BOXES).slice(0, 1)) {
    const { across, up, height } = along(names);
    const isAmple = rowCount >= ROWS_FOR_A_BOX * names.distinct;
    const layer = isAmple
      ? { type: "box", [across]: names.name, value: value.name }
      : { type: "points", [across]: names.name, [up]: value.name };
    yield { height, [up]: logIf(value), layer };
  }
  if (rowCount >= 10) yield { x: logIf(value), layer: { type: "histogram", value: value.name } };
  yield { layer: { type: "points", y: value.name } };
}

/** With nothing measured, rows can still be counted. */
function* tallies({ names, times, rowCount }: Fields): Generator<Sketch> {
  const few = names.filter(({ distinct }) => distinct <= MOST_BARS);
  for (const field of few
    .filter(({ distinct }) => distinct < rowCount)
    .concat(few)
    .slice(0, 2)) {
    const { across, height } = along(field);
    yield { height, layer: { type: "bar", [across]: field.name, aggregate: "count" } };
  }
  if (times[0]) yield { layer: { type: "histogram", value: times[0].name } };
}
