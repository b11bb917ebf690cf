import type { AxisLimits, Extents, Limits } from "@plotwright/layers/internal";
import { definitionOf, SCALES } from "@plotwright/layers/internal";
import { createScale, type Extent, type Scale, settleRange } from "@plotwright/layout";
import { settleRadius, showsShares } from "@plotwright/layout/internal";
import type { FigureContext } from "../context.ts";
import { stopIfPastLimit } from "../limits/stop.ts";
import { refuseVastRange } from "../limits/vast-range.ts";
import type { WorkBudget } from "../limits/work.ts";
import { surveyFormulas } from "../limits/work-survey.ts";
import type { Tree } from "../panels/tree.ts";
import type { AxisGroup, FixedAxis } from "./group.ts";
import { fixAxis } from "./limits.ts";
import type { Plotted } from "./plotted.ts";

/** Extents are found before the frame is, so they are judged on an axis of ordinary length. */
const NOMINAL_LENGTH = 400;

/** Gives every axis its scale and its range. */
export function settleAxes({ groups, panels }: Tree, { definitions, diagnostics, work }: FigureContext): void {
  for (const group of groups.all) group.limits = fixAxis(group, definitions);
  stopIfPastLimit(diagnostics);
  settleRanges(
    groups.all,
    panels.flatMap(({ layers }) => layers),
    work,
  );
}

/** Ranges come first from data and domains, then also from what depends on those, such as a function's values. */
function settleRanges(groups: readonly AxisGroup[], plotted: readonly Plotted[], work: WorkBudget): void {
  const limitsOf = ({ groups: { x, y, z, color, size } }: Plotted): Limits | undefined =>
    x.limits &&
    y.limits && {
      x: x.limits,
      y: y.limits,
      z: z?.limits ?? { kind: "linear" },
      color: color.limits,
      size: size.limits,
    };
  const collect = (extentsOf: (one: Plotted, limits: Limits) => Extents | undefined) => {
    for (const one of plotted) {
      const limits = limitsOf(one);
      const extents = limits && extentsOf(one, limits);
      for (const name of SCALES) {
        const extent = extents?.[name];
        if (extent) one.groups[name]?.extents.push(extent);
      }
    }
    for (const group of groups) {
      if (!group.limits) continue;
      group.range = rangeOf(group, group.limits);
      refuseVastRange(group);
    }
  };

  surveyFormulas(work, plotted);
  collect(({ layer }, limits) => layer.extent(limits));
  const scaleOf = ({ limits, range }: AxisGroup): Scale =>
    createScale(limits?.kind ?? "linear", ...range, NOMINAL_LENGTH, { threshold: limits?.threshold });
  // An axis that some layer's variable runs along keeps the window in which that layer is measured.
  for (const group of groups) {
    const [min, max] = group.range;
    if (keepsWindow(group, plotted)) group.extents.push({ min, max, tightMin: true, tightMax: true });
  }
  surveyFormulas(work, plotted, ({ groups }, axis) => scaleOf(groups[axis]));
  // Fields go last, since they fill whatever room the others ask for.
  for (const fields of [false, true]) {
    const provisional = new Map(groups.map((group) => [group, scaleOf(group)]));
    collect((one, limits) => {
      if (isField(one) !== fields) return undefined;
      const [x, y] = [one.groups.x, one.groups.y].map((group) => provisional.get(group) ?? scaleOf(group));
      return one.layer.dependentExtent?.({ x, y }, limits);
    });
  }
}

const isField = ({ spec }: Plotted) => definitionOf(spec).overPlane === "fills";

/** A field's default window gives way to the values of a function beside it. */
function keepsWindow(group: AxisGroup, plotted: readonly Plotted[]): boolean {
  const uses = plotted.flatMap((one) =>
    (["x", "y"] as const)
      .filter((name) => one.groups[name] === group)
      .map((name) => ({ one, hasWindow: !!one.layer.demands[name].fallback })),
  );
  const isSized = uses.some(({ one, hasWindow }) => one.spec.type === "function" && !hasWindow);
  return uses.some(({ one, hasWindow }) => hasWindow && !(isSized && isField(one)));
}

function rangeOf({ extents, demands }: AxisGroup, limits: FixedAxis): [number, number] {
  if (limits.reflects) return settleRadius(extents, limits.max);
  // What is only marked on an axis, as a rule is, doesn't replace the window of a function on it.
  const hasOwn = extents.some(({ incidental }) => !incidental);
  const windows = hasOwn ? [] : demands.flatMap(({ fallback }) => fallback ?? []).map((one) => windowFrom(one, limits));
  return settleRange(limits.kind, [...extents, ...windows], limits);
}

/** A default window, moved so that it makes sense on a log axis or beyond a fixed end. */
function windowFrom(window: Extent, { kind, min, max }: AxisLimits): Extent {
  // `settleRange` cuts it to what such a scale can show.
  if (showsShares(kind)) return window;
  const [low, high] = kind === "log" && window.min <= 0 ? [1 / window.max, window.max] : [window.min, window.max];
  const shifted = (value: number, by: number) =>
    kind === "log" ? value * (high / low) ** by : value + by * (high - low);
  if (min !== undefined && min >= high) return { ...window, min, max: shifted(min, 1) };
  if (max !== undefined && max <= low) return { ...window, min: shifted(max, -1), max };
  return { ...window, min: low, max: high };
}
