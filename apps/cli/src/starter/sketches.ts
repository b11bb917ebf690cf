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
const MOST_IN_A_CATEGORY = 4;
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
  yield* years(table, fields);
  for (const sketches of [places, intervals, runs, courses, bars, grids, meanCourses, clouds, comparisons, tallies])
    yield* sketches(fields);
}

/** A column for each year, month or day. */
function* years({ columns, rowCount }: Table, { names }: Fields): Generator<Sketch> {
  const dated = columns.filter(({ name, type }) => type === "number" && /^(1[89]|2[01])\d\d(-\d\d){0,2}$/.test(name));
  if (dated.length < 2) return;
  const others = columns.filter((column) => !dated.includes(column)).map(({ name }) => name);
  const free = (name: string): string => (others.includes(name) ? free(`${name}_`) : name);
  const [x, y] = [free(dated[0].name.length > 4 ? "date" : "year"), free("value")];
  const longer = others.length > 0 ? { except: others } : dated.map(({ name }) => name);
  const line = { type: "line", steps: [{ longer, names: x, values: y }], x, y };
  const marker = dated.length <= 15 ? "circle" : undefined;
  const name = names.find((field) => identifyRows(field))?.name;
  if (rowCount === 1) yield { layer: { ...line, marker } };
  else if (name && rowCount <= MOST_SERIES) yield { layer: { ...line, by: name, marker } };
  else if (name && rowCount <= MOST_FACETS) yield { width: 540, height: 400, facet: name, layer: line };
  else if (name) yield { layer: { ...line, each: name, opacity: 0.4 } };
  yield { layer: { ...line, aggregate: "median", marker } };
}

const endOf = (words: string) => new RegExp(`^(.*[ _.-]|ci)?(${words})([ _.-]?(ci|cl|bound|limit|\\d+))?$`, "i");
const [LOWER, UPPER] = [endOf("lo|low|lower|lwr|lcl|lci|lb"), endOf("hi|high|upper|upr|ucl|uci|ub")];
const RATIO = /^a?(or|rr|hr|irr)$|(^|[ _.-])ratio$/i;

/** An estimate between the ends of its interval: for each name, a forest plot. */
function* intervals(fields: Fields): Generator<Sketch> {
  const { measures, names, times, rowCount } = fields;
  const [from, to] = [LOWER, UPPER].map((pattern) => named(measures, pattern));
  if (!from || !to || named(measures, /^close$/i) || rowCount > MOST_BARS) return;
  const liesBetween = ({ values }: Field) =>
    values.every((value, row) => {
      const [low, high] = [from.values[row], to.values[row]];
      return value === null || low === null || high === null || (low <= value && value <= high);
    });
  const value = measures.find((field) => field !== from && field !== to && liesBetween(field));
  if (!value) return;
  const scale = RATIO.test(value.name) && from.sorted[0] > 0 ? { scale: "log" } : logIf(value);
  const ends = { from: from.name, to: to.name };
  const words = names.filter(({ type }) => type === "text").sort((a, b) => b.distinct - a.distinct);
  for (const place of [...words, ...times, ...measures.slice(0, 1).filter((one) => ![value, from, to].includes(one))]) {
    const by = identifyRows(place) ? undefined : groupsIn(fields).find((group) => identifyRows(place, group));
    if (!by && !identifyRows(place)) continue;
    if (place.type === "text") {
      const layer = { type: "points", x: value.name, y: place.name, xError: ends };
      const rows = by && { facet: { row: by.name }, layout: { shareY: false } };
      yield { height: along(place, by?.distinct).height, x: scale, ...rows, layer };
    } else yield { y: scale, layer: { type: "points", x: place.name, y: value.name, yError: ends, by: by?.name } };
  }
}

/** Several runs of each of some groups, as in a folder of logs. */
function* runs(fields: Fields): Generator<Sketch> {
  const [[x], [y], groups] = [fields.times, fields.measures, groupsIn(fields, MOST_BARS)];
  if (!x || !y || x.distinct <= 2 || [undefined, ...groups].some((one) => isOrdered(x, one))) return;
  for (const by of groupsIn(fields)) {
    const each = groups.find((one) => one !== by && isOrdered(x, by, one));
    if (each) yield { y: logIf(y), layer: { type: "line", x: x.name, y: y.name, by: by.name, each: each.name } };
  }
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
    const second = groupsIn(fields, MOST_IN_A_CATEGORY).find((group) => group !== names);
    for (const by of second ? [second, undefined] : [undefined]) {
      const isAmple = rowCount >= ROWS_FOR_A_BOX * names.distinct * (by?.distinct ?? 1);
      const layer = isAmple
        ? { type: "box", [across]: names.name, value: value.name }
        : { type: "points", [across]: names.name, [up]: value.name, jitter: "swarm" };
      yield { height, [up]: logIf(value), layer: { ...layer, by: by?.name } };
    }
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
