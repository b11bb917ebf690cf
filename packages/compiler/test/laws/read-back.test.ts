import { expect, it } from "vitest";
import { draw, holds, maybe, oneOf, tables } from "./figures.ts";
import { inkOf, labelsBeside, numberOf } from "./reading.ts";

const sum = (values) => values.reduce((total, one) => total + one, 0);
const mean = (values) => sum(values) / values.length;
const median = (values) =>
  mean(values.toSorted((a, b) => a - b).slice((values.length - 1) >> 1, (values.length >> 1) + 1));
const eachSeries = (rows) =>
  [...new Set(rows.map(({ series }) => series))].map((name) => rows.filter(({ series }) => series === name));
const valuesOf = (rows) => rows.map(({ value }) => value);
const perSeries = (statistic) => (rows) => eachSeries(rows).map((own) => statistic(valuesOf(own)));
const pileEnds = (rows) =>
  [1, -1].map((sign) => sum(perSeries(sum)(rows).filter((one) => sign * one > 0))).filter(Boolean);

/** Each layer, and the values that it must show for the rows at one place. */
const KINDS = {
  points: [{ type: "points", y: "value" }, valuesOf],
  errorBars: [
    { type: "points", y: "value", yError: "w" },
    (rows) => rows.flatMap(({ value, w }) => (value > 0 ? value + w : [])),
  ],
  line: [{ type: "line", y: "value", aggregate: "mean", marker: "circle" }, perSeries(mean)],
  bar: [{ type: "bar", y: "value", aggregate: "median" }, (rows) => perSeries(median)(rows).filter(Boolean)],
  floatingBar: [{ type: "bar", y: "value + w", y0: "value", aggregate: "min" }, perSeries((all) => Math.min(...all))],
  stackedBar: [{ type: "bar", y: "value", aggregate: "sum", stack: true }, pileEnds],
  stackedArea: [{ type: "area", y: "value", aggregate: "sum", stack: true }, pileEnds],
  area: [{ type: "area", y: "value", aggregate: "max" }, perSeries((all) => Math.max(...all))],
  stem: [{ type: "stem", y: "value" }, valuesOf],
  stemFoot: [{ type: "stem", y: "value + w", y0: "value" }, valuesOf],
  hilo: [{ type: "hilo", low: "value", high: "value + w" }, valuesOf],
  candlestick: [
    { type: "candlestick", low: "value - w", high: "value + 2 w", open: "value", close: "value + w" },
    valuesOf,
  ],
  box: [{ type: "box", value: "value" }, perSeries(median)],
  violin: [{ type: "violin", value: "value", points: true }, valuesOf],
};

const AXES = [{}, { scale: "log" }, { breaks: [[12, 22]] }, { ticks: { format: "percent" } }];

/** Where the labels say that a value lies. Undefined where too few of them are on its side of a break. */
function placeOf(value, labels, { scale, breaks }) {
  const even = scale === "log" ? Math.log : Number;
  const side = (one) => (breaks ? Math.sign(one - breaks[0][0] - 1e-9) + Math.sign(one - breaks[0][1] + 1e-9) : 2);
  const known = labels
    .map(({ text, at }) => ({ at, value: numberOf(text) }))
    .filter((one) => side(one.value) === side(value));
  expect(known.map((one) => one.value)).not.toContain(NaN);
  if (side(value) === 0) return NaN;
  const [from, to] = [known[0], known.at(-1)];
  if (known.length < 2) return undefined;
  return from.at + ((to.at - from.at) * (even(value) - even(from.value))) / (even(to.value) - even(from.value));
}

const inputs = {
  ...{ table: tables, column: oneOf("v", "signed"), x: oneOf("word", "dose", "version") },
  ...{ axis: oneOf(...AXES), reverse: maybe(true), backwards: maybe(true), swap: maybe(true) },
};

it.each(Object.entries(KINDS))(
  "a value is read back from the page, or a warning says why not: %s",
  (kind, [layer, shown]) =>
    holds(2, inputs, async ({ table, column, x, axis, reverse, backwards, swap }) => {
      // Where one part of a pile ends at a gap and another starts, their total has no width to be seen in.
      const isKept = (row) => row[x] !== null && (kind !== "stackedArea" || row[column] !== null);
      const rows = table.filter(isKept).map((row) => ({ ...row, value: row[column] }));
      const axes = { x: { scale: "category", reverse: backwards }, y: { ...axis, reverse }, swap, legend: false };
      const figure = await draw({ ...axes, layers: [{ ...layer, x, by: "series" }] }, rows);
      // A break with no data beyond it is refused.
      if (axis.breaks && figure.codes.includes("bad-range")) return;
      expect(figure.scene, figure.told).toBeDefined();
      const [across, along] = swap ? [1, 0] : [0, 1];
      const [names, numbers] = [across, along].map((side) => labelsBeside(figure, side));
      const room = Math.abs(names[1]?.at - names[0].at) / 2 || Infinity;
      const corners = inkOf(figure.scene, layer.type).flatMap((one) => one.corners);
      for (const name of new Set(rows.map((row) => row[x]))) {
        const label = names.find(({ text }) => text === name);
        for (const value of shown(rows.filter((row) => row[x] === name && row.value !== null))) {
          const at = placeOf(value, numbers, axis);
          const isThere = (corner) => Math.abs(corner[along] - at) < 0.3 && Math.abs(corner[across] - label.at) < room;
          if (at === undefined || corners.some(isThere)) continue;
          // Only a value that its axis has no place for may be missing.
          expect(Number.isFinite(at), `${value} at ${name}\n${figure.told}`).toBe(false);
          // Ink that runs on into a break, or off the foot of a log axis, says as much itself.
          if (
            Number.isNaN(at) &&
            (axis.breaks ? /line|[aA]rea|errorBars/ : /floatingBar|stemFoot|hilo|candlestick/).test(kind)
          )
            continue;
          expect(figure.codes, `${value} at ${name}\n${figure.told}`).toContain("points-dropped");
        }
      }
    }),
);
