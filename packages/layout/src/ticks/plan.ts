import type { Finding } from "@plotwright/diagnostics/internal";
import { countText } from "@plotwright/diagnostics/internal";
import { type Align, type SetLabel, setLabel } from "../label.ts";
import type { Label, LayoutContext } from "../model.ts";
import { showsShares } from "../warps.ts";
import { type Fit, type FitRequest, fitLabels } from "./fit.ts";
import type { TickAxis, TickPlace, TickPlan } from "./model.ts";
import { isHorizontal, NAME_GAP, NUMBER_GAP, type Pose, poseOf } from "./pose.ts";
import { type Report, reportInto } from "./report.ts";
import { type Run, tickRuns } from "./runs.ts";
import { zoneNamed } from "./time-zone.ts";
import { writerFor } from "./write.ts";

export type { TickPlan } from "./model.ts";

/** In points: closer than this, the marks of categories would make a solid band. */
const LEAST_PITCH = 1.2;

/** The ticks of an axis or a colour bar, with labels that stand clear of each other. */
export function planTicks(axis: TickAxis, place: TickPlace, context: LayoutContext): TickPlan {
  const { kind, notation, threshold, unit, wholeNumbers, ticks: options = {} } = axis;
  const { side, maxDepth } = place;
  const position = (value: number) => place.position(value);
  const findings: Finding[] = [];
  const report = reportInto(findings, axis.site);
  const em = options.style?.size ?? context.theme.text["tick-label"].size;
  const horizontal = isHorizontal(side);
  const set = labelSetter(axis, place, context);
  const angles = options.angle === undefined ? (horizontal ? [0, 45, 90] : [0]) : [options.angle];
  const words = kind === "category" || !!options.labels;
  // Categories such as months by number need no more room than other numbers.
  const areNames = words && (!!options.labels || !axis.categories?.every((name) => /^\d{1,2}$/.test(name)));
  const poses = angles.map((angle) => poseOf(side, angle, em, areNames ? NAME_GAP : NUMBER_GAP));
  const [pose] = poses;

  const zone = kind === "time" ? zoneNamed(axis.timeZone) : undefined;
  const unlabelled = options.labels === false;
  const measures = {
    notation,
    threshold,
    unit,
    wholeNumbers,
    places: axis.places,
    seconds: axis.seconds,
    zone,
    position,
    write: kind === "category" ? undefined : writerFor(axis, zone, report),
    labelSize: (text: string) => (unlabelled ? 0 : pose.pitch(set({ text, literal: true }, pose.align))),
    gap: pose.align === "center" ? em : em / 3,
    spacing: horizontal ? 6 * em : 4 * em,
  };
  const runs = tickRuns(axis, measures, report);
  if (!unlabelled) clearGaps(runs, pose, set, position);
  const values = runs.flatMap((run) => run.values);
  const labels = (some: number[]) => {
    const kept = new Set(some);
    return runs.flatMap((run) => run.labels(run.values.filter((value) => kept.has(value))));
  };
  const fit = fitLabels({ values: unlabelled ? [] : values, labels, set, position, poses, maxDepth, em, words });
  const crowded = !unlabelled && fit.labels.size < 2 && runs.length > 0 && runs.every(({ automatic }) => automatic);
  if (crowded && angles.length > 1) return planTicks({ ...axis, ticks: { ...options, angle: 45 } }, place, context);
  reportLosses(axis, runs, fit, horizontal, report);

  const ends = [position(axis.min), position(axis.max)];
  const reaches = Array.from(fit.labels, ([value, label]) => fit.pose.reach(label, position(value)));
  const areFused = kind === "category" && Math.abs(ends[1] - ends[0]) < LEAST_PITCH * values.length;
  const isLogarithmic = (kind === "log" || kind === "symlog" || showsShares(kind)) && !notation;
  return {
    major: (areFused ? values.filter((value) => fit.labels.has(value)) : values).map((value) => ({
      value,
      label: fit.labels.get(value),
    })),
    minor: runs.flatMap((run) => run.minor),
    showMinor: options.minor === undefined ? isLogarithmic && !options.values : options.minor !== false,
    depth: Math.max(0, ...Array.from(fit.labels.values(), fit.pose.depth)),
    overhang: [
      Math.max(0, ...reaches.map(([least]) => Math.min(...ends) - least)),
      Math.max(0, ...reaches.map(([, most]) => most - Math.max(...ends))),
    ],
    place: fit.pose.place,
    findings,
  };
}

/** Sets each label once, however often it is tried. */
function labelSetter({ kind, ticks }: TickAxis, { side, color }: TickPlace, context: LayoutContext): FitRequest["set"] {
  const style = { ...(color && { color }), ...ticks?.style };
  const known = new Map<string | Label, Map<string, SetLabel>>();
  // Above an axis, the date goes over the time of day.
  const upended = kind === "time" && side === "top" && !ticks?.format;
  return (label: Label, align: Align, maxWidth?: number) => {
    const key = label.literal ? label.text : label;
    const ways = known.get(key) ?? new Map<string, SetLabel>();
    const way = `${align} ${maxWidth} ${!label.site}`;
    const text = upended && label.literal ? label.text.split("\n").reverse().join("\n") : label.text;
    const set = ways.get(way) ?? setLabel({ ...style, ...label, text }, "tick-label", context, { align, maxWidth });
    known.set(key, ways.set(way, set));
    return set;
  };
}

/** Where chosen ticks crowd each other across a break, the piece that has more gives one up. */
function clearGaps(runs: Run[], pose: Pose, set: FitRequest["set"], position: TickPlace["position"]): void {
  for (const [index, after] of runs.entries()) {
    const before = runs[index - 1];
    while (before?.automatic && before.values.length > 0 && after.values.length > 0) {
      const last = before.values.length - 1;
      const [first, second] = [before.labels(before.values)[last], after.labels(after.values)[0]].map((label) =>
        set(label, pose.align),
      );
      if (pose.apart(first, position(before.values[last]), second, position(after.values[0]))) break;
      if (before.values.length >= after.values.length) before.values = before.values.slice(0, -1);
      else after.values = after.values.slice(1);
    }
  }
}

function reportLosses(
  { kind, ticks = {} }: TickAxis,
  runs: Run[],
  fit: Fit,
  horizontal: boolean,
  report: Report,
): void {
  const count = runs.reduce((sum, { values }) => sum + values.length, 0);
  const larger = `Make the figure ${horizontal ? "wider" : "taller"}`;
  const noun = kind === "category" ? "category names" : "tick labels";
  if (
    count === 0 &&
    ticks.values?.length !== 0 &&
    (ticks.values || ticks.step || ticks.from !== undefined || ticks.to !== undefined)
  ) {
    report(
      "warning",
      "no-ticks",
      "None of these ticks lies in the axis's range.",
      "Change the ticks or the `range`. For no ticks, write `ticks: false`.",
    );
  }
  if (runs.every(({ automatic }) => automatic)) {
    if (runs.length > 0 && fit.labels.size < 2 && ticks.labels !== false) {
      report(
        "warning",
        "crowded-ticks",
        "This axis has no room for two tick labels.",
        `${larger}, or the labels shorter.`,
      );
    }
    return;
  }
  const cure =
    kind === "category" && horizontal ? "exchange the axes by adding or removing `swap: true`" : "ask for fewer ticks";
  if (fit.dropped > 0) {
    const message = `There is no room for ${countText(fit.dropped)} of the ${countText(count)} ${noun}, so they are left out.`;
    report("warning", "tick-labels-dropped", message, `${larger}, give \`ticks\` a smaller \`size\`, or ${cure}.`);
  }
  if (fit.shortened > 0) {
    const message = `${countText(fit.shortened)} of the ${countText(count)} ${noun} ${fit.shortened === 1 ? "is" : "are"} too long, and cut short.`;
    report(
      "warning",
      "tick-labels-shortened",
      message,
      "Make the figure larger, or give shorter names as `ticks: {values, labels}`.",
    );
  }
}
