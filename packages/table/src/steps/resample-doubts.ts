// Where the rows that `resample` makes would misstate those that it was given.

import type { Site } from "@plotwright/diagnostics";
import { countText, warn } from "@plotwright/diagnostics/internal";
import type { StepSpecOf } from "@plotwright/schema/internal";
import type { Column } from "../model.ts";
import { writeNumber } from "../names.ts";
import { inBackticks, inYaml, shown } from "../problems.ts";

/** The rows of a group in order, and the positions of its new rows. */
export interface Grid {
  readonly run: Uint32Array;
  readonly places: ArrayLike<number> & Iterable<number>;
}

/** A stretch is an outage from so many times the usual spacing, and half as many times those next to it. */
const OUTAGE = 10;
/** Fewer rows have no usual spacing. */
const FEWEST_ROWS = 6;
/** The share of a column's variance that samples may miss. */
const MOST_MISSED = 0.2;
const PERIODS = Object.entries({ day: 864e5, hour: 36e5, minute: 6e4, second: 1e3, millisecond: 1 });

/** Warns of the first long stretch with no rows that gets new ones. */
export function warnOfOutage(
  grids: readonly Grid[],
  along: Column,
  { method }: StepSpecOf<"resample">,
  site: Site,
): void {
  const { values } = along.cells();
  for (const { run, places } of grids) {
    if (run.length < FEWEST_ROWS) continue;
    const gaps = Float64Array.from(run.subarray(1), (row, at) => values[row] - values[run[at]]);
    const sorted = gaps.toSorted();
    const usual = sorted[gaps.length >> 1];
    // Rows at no regular times are changes of a state, which does hold until the next.
    if (method === "previous" && sorted[gaps.length >> 2] < 0.8 * usual) continue;
    const every = places[1] - places[0];
    // A spacing that grows by degrees, as that of a logarithmic schedule does, has no outage.
    const at = gaps.findIndex(
      (gap, index) =>
        gap > OUTAGE * usual &&
        gap > every &&
        gap > (OUTAGE / 2) * Math.min(gaps[index - 1] ?? Infinity, gaps[index + 1] ?? Infinity),
    );
    if (at < 0) continue;
    const { words, values: codes } = along.names();
    const [from, to] = [at, at + 1].map((index) => words[codes[run[index]]]);
    const most = (OUTAGE / 2) * usual;
    const [name, length] = PERIODS.find(([, one]) => most >= one) ?? PERIODS[4];
    const maxGap =
      along.type === "date" ? `${Math.ceil(most / length)} ${name}s` : writeNumber(Number(most.toPrecision(1)));
    const message = `New rows are made up between \`${along.name}\` = ${from} and ${to}, where ${grids.length > 1 ? "a group has" : "there are"} none for ${countText(Math.round(gaps[at] / usual))} times the usual spacing.`;
    const hint = `To leave such a stretch blank, give the step \`maxGap: ${maxGap}\`. To fill it, give one that is longer than the stretch.`;
    warn(site, "gap-filled", message, hint);
    return;
  }
}

/** Whether the rows swing far from a line through the samples, as daily rain does and a training curve does not. */
export function missesSwings(
  grids: readonly Grid[],
  positions: Float64Array,
  given: Float64Array,
  samples: Float64Array,
): boolean {
  let [missed, spread, travel, sampledTravel, first] = [0, 0, 0, 0, 0];
  for (const { run, places } of grids) {
    const own = samples.subarray(first, first + places.length);
    first += places.length;
    let [at, count, mean, last, counted] = [0, 0, 0, NaN, -1];
    for (const row of run) {
      while (places[at + 1] < positions[row]) at++;
      const share = (positions[row] - places[at]) / (places[at + 1] - places[at]);
      const [value, rise] = [given[row], own[at + 1] - own[at]];
      const miss = value - own[at] - share * rise;
      if (share < 0 || !Number.isFinite(miss)) continue;
      missed += miss ** 2;
      const deviation = value - mean;
      mean += deviation / ++count;
      spread += deviation * (value - mean);
      travel += Math.abs(value - last) || 0;
      if (counted < at) sampledTravel += Math.abs(rise);
      [last, counted] = [value, at];
    }
  }
  return spread > 0 && missed > MOST_MISSED * spread && travel > 2 * sampledTravel;
}

/** `column` is one to show the cure with. */
export function warnOfPassedOver(
  { every, by = [] }: StepSpecOf<"resample">,
  along: Column,
  column: Column | undefined,
  isTotalled: boolean,
  site: Site,
): void {
  const [name, position] = [inYaml(along.name), inBackticks(along.name)];
  const start = along.type === "date" ? `startOf(${position}, "${every}")` : `bin(${position}, ${every})`;
  const summary = column ? `${isTotalled ? "sum" : "mean"}(${inBackticks(column.name)})` : "count()";
  const compute = shown(`{compute: {${name}: ${inYaml(start)}}}`);
  const summarize = shown(
    `{summarize: {${inYaml(column?.name ?? "count")}: ${inYaml(summary)}}, by: [${[...by.map(inYaml), name].join(", ")}]}`,
  );
  const loss = isTotalled
    ? "the sum or count that follows leaves them out"
    : `\`${column?.name}\` varies much among them`;
  warn(
    site,
    "rows-passed-over",
    `\`resample\` takes the value at each new position and combines no rows. It passes over most of them here, and ${loss}.`,
    `For the ${isTotalled ? "total" : "mean or the total"} of each stretch, replace this step by two: ${compute} and ${summarize}.`,
  );
}

const presentShare = (values: Float64Array) => values.filter((value) => !Number.isNaN(value)).length / values.length;

/** A column that is logged in only some rows has a blank next to nearly every new one. */
export function warnIfSparse(column: Column, samples: Float64Array, site: Site): void {
  if (!(presentShare(samples) < presentShare(column.cells().values) / 2)) return;
  const message = `\`${column.name}\` is blank in so many rows that few new ones get a value.`;
  const step = shown(`{filter: ${inYaml(`not isMissing(${inBackticks(column.name)})`)}}`);
  warn(site, "points-dropped", message, `To pass over the blanks, put the step ${step} before this one.`);
}
