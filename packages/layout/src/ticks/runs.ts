// The values of an axis's ticks, piece by piece between its breaks.

import { pastLimit } from "@plotwright/diagnostics/internal";
import type { Label } from "../model.ts";
import { breaksInside } from "../scale.ts";
import { showsShares } from "../warps.ts";
import { labellerFor } from "./candidates.ts";
import { chooseTicks } from "./choose.ts";
import { decibelsOf, fromDecibels, toDecibels } from "./decibels.ts";
import { decompose, tidy } from "./decimal.ts";
import { MOST_VALUES, withSlack } from "./linear-values.ts";
import { withLogSlack } from "./log-values.ts";
import { minorBetween, usualMinor } from "./minor.ts";
import type { TickAxis } from "./model.ts";
import { NAMED_FORMATS } from "./number-formats.ts";
import { unevenLabels } from "./number-labels.ts";
import { fractionOf } from "./pi.ts";
import type { Report } from "./report.ts";
import { holdsShare } from "./shares.ts";
import { evenValues, steppedValues } from "./steps.ts";
import type { Labeller, Range, TickRequest } from "./types.ts";
import { affixed } from "./write.ts";

/** The ticks of one unbroken piece of an axis. */
export interface Run {
  values: number[];
  readonly minor: number[];
  /** For any selection of the values. */
  labels(values: number[]): Label[];
  /** The ticks were chosen, not asked for. */
  readonly automatic: boolean;
  /** False if there was no room for two labels. */
  readonly fits: boolean;
}

type Measures = Omit<TickRequest, "kind" | "min" | "max">;

/** In points. A label whose value lies nearer than this to its tick is as true as the eye can tell. */
const UNSEEN = 0.5;

export function tickRuns(axis: TickAxis, measures: Measures, report: Report): Run[] {
  const { min, max, ticks: { from = min, to = max, count } = {} } = axis;
  const ends = [min, ...breaksInside(min, max, axis.breaks).flat(), max];
  const pieces = ends
    .flatMap((end, index) => (index % 2 ? [{ min: Math.max(ends[index - 1], from), max: Math.min(end, to) }] : []))
    .filter((piece) => piece.min < piece.max || (piece.min === piece.max && axis.kind === "category"));
  const kind = axis.kind === "category" ? "linear" : axis.kind;
  return pieces.map((piece) => {
    const request: TickRequest = {
      ...measures,
      ...piece,
      kind,
      count: count && Math.max(2, Math.round(count / pieces.length)),
    };
    return axis.kind === "category" ? categoryRun(axis, request) : numberRun(axis, request, report);
  });
}

function within(values: readonly number[], range: Range, { kind }: TickAxis): number[] {
  const { min, max } = kind === "log" ? withLogSlack(range) : withSlack(range);
  const holds = (value: number) => (showsShares(kind) ? holdsShare(range, value) : value >= min && value <= max);
  return [...new Set(values)].filter(holds).sort((a, b) => a - b);
}

/** The labels that were given with the values, if any were. */
function givenLabels({ ticks = {} }: TickAxis): Run["labels"] | undefined {
  const { values: all = [], labels } = ticks;
  return labels ? (values) => values.map((value) => labels[all.indexOf(value)] ?? { text: "" }) : undefined;
}

function categoryRun(axis: TickAxis, request: TickRequest): Run {
  const { categories = [], ticks = {}, site } = axis;
  const { step = 1, from = 0, minor } = ticks;
  const all =
    ticks.values ?? categories.map((_, index) => index).filter((index) => (index - from) % Number(step) === 0);
  const between = minor === true ? (evenValues(request, 1, 0.5) ?? []) : [];
  const named: Run["labels"] = (values) =>
    values.map((value) => ({
      text: value in categories ? affixed(categories[value], ticks) : "",
      literal: true,
      site,
    }));
  const values = within(all, request, axis);
  return {
    values,
    minor: minorOf(axis, request, values, () => between),
    labels: givenLabels(axis) ?? named,
    automatic: false,
    fits: true,
  };
}

function numberRun(axis: TickAxis, request: TickRequest, report: Report): Run {
  const { ticks = {}, site } = axis;
  const asked = askedValues(axis, request);
  const chosen = asked ? undefined : chooseTicks(request);
  const values = asked ?? chosen?.major.map(({ value }) => value) ?? [];
  const usual: Labeller = chosen?.label ?? labellerFor(request);
  const setsDigits = ticks.decimals !== undefined || !NAMED_FORMATS.includes(ticks.format ?? "fixed");
  const write = (some: number[]) => {
    const shown = asked && !setsDigits ? shortened(some, request) : some;
    // The decimals of a rounded value aren't worth padding the others to.
    const label = shown !== some && axis.kind === "linear" && !axis.notation ? unevenLabels : usual;
    return request.write?.(shown, label) ?? { labels: label(shown), readings: shown };
  };
  if (request.write && ticks.labels === undefined && values.length > 0) {
    const { labels, readings } = write(values);
    // A date that was asked for is still in the month or the year that its label names.
    const isOff = (reading: number, value: number) =>
      asked
        ? axis.kind !== "time" && !(Math.abs(request.position(reading) - request.position(value)) <= UNSEEN)
        : reading !== value;
    const repeated = readings.findIndex(Number.isNaN);
    const off = readings.findIndex((reading, index) => isOff(reading, values[index]));
    if (repeated >= 0 || off >= 0) {
      const message =
        repeated >= 0
          ? `In this format, more than one tick reads \`${labels[repeated]}\`.`
          : `In this format, the tick at ${usual(values)[off].replace("\n", " ")} reads \`${labels[off]}\`.`;
      report(
        "warning",
        "misleading-ticks",
        message,
        "Use a format that shows more, or other ticks.",
        ticks.format ? "format" : "decimals",
      );
    }
  }
  return {
    values,
    minor: minorOf(axis, request, values, () => chosen?.minor ?? usualMinor(values, request)),
    labels:
      givenLabels(axis) ??
      ((some) => (some.length > 0 ? write(some).labels.map((text) => ({ text, literal: true, site })) : [])),
    automatic: !asked,
    fits: chosen?.fits ?? true,
  };
}

function askedValues(axis: TickAxis, request: TickRequest): number[] | undefined {
  const { values, step, from, most = MOST_VALUES } = axis.ticks ?? {};
  if (values) return within(values, request, axis);
  if (step === undefined) return undefined;
  const stepped = steppedValues(request, step, from, most);
  if (stepped) return showsShares(axis.kind) ? within(stepped, request, axis) : stepped;
  const cure = "Use a larger `step`, or leave it out";
  // At once, so that the panel isn't drawn in vain.
  axis.site?.at("ticks", "step").report(pastLimit("ticks", most, "This step makes too many ticks", cure));
  return undefined;
}

function minorOf(axis: TickAxis, request: TickRequest, major: number[], usual: () => number[]): number[] {
  const { minor = true, values } = axis.ticks ?? {};
  if (minor === false || (minor === true && values?.length === 0)) return [];
  const all =
    minor === true
      ? usual()
      : typeof minor === "number"
        ? minorBetween(major, minor, request)
        : within(minor, request, axis);
  return all.filter((value) => !major.includes(value));
}

/** Values such as 1/3, cut to the few digits that tell where they are. */
function shortened(values: number[], request: TickRequest): number[] {
  const { kind, notation, position } = request;
  // A third of an hour is a round duration.
  if (kind === "time" || (notation === "duration" && request.seconds !== 1)) return values;
  const isLong = (value: number) =>
    decompose(value).digits.length > 10 && !(notation === "pi" && fractionOf(Math.abs(value) / Math.PI));
  const decibels = decibelsOf(notation);
  if (decibels) {
    const levels = values.map((value) => toDecibels(value, decibels));
    const level = { ...request, notation: undefined, position: (one: number) => position(fromDecibels(one, decibels)) };
    return shortened(levels, level).map((one) => fromDecibels(one, decibels));
  }
  if (!values.some(isLong)) return values;
  for (let digits = 3; digits < 16; digits++) {
    const short = values.map((value) => (isLong(value) ? tidy(value, digits) : value));
    const isClose = short.every((value, index) => Math.abs(position(value) - position(values[index])) <= UNSEEN / 2);
    if (isClose && new Set(short).size === short.length) return short;
  }
  return values;
}
