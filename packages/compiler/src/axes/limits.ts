import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { canPlace } from "@plotwright/layers/internal";
import type { ScaleKind } from "@plotwright/layout";
import { showsShares } from "@plotwright/layout/internal";
import type { NumberSpec } from "@plotwright/schema/internal";
import { failEmptyRange } from "../problems.ts";
import type { Definitions } from "../spec/definitions.ts";
import type { AxisGroup, FixedAxis } from "./group.ts";

/** A shorter stretch of an axis would overflow when scaled to the page. */
const THINNEST = 1e-305;
const TYPE_WORDS = { number: "numbers", date: "dates", category: "categories" } as const;

/** The scale of an axis, and the ends that its spec fixes. Undefined after an error. */
export function fixAxis(group: AxisGroup, { scope, radians }: Definitions): FixedAxis | undefined {
  const { spec, site, values } = group;
  if (group.onRadar && group.name === "theta") return fixSpokes(group);
  const ends = (spec.range ?? []).map((end, index) =>
    end === "auto" ? null : values.read(end, scope, site.at("range", index)),
  );
  const dated = [...group.demands, ...ends].some((one) => one?.type === "date");
  const even = dated ? "time" : group.showsDurations ? "duration" : "linear";
  const scale = (spec.scale === "compass" ? "linear" : spec.scale) ?? (values.categorical ? "category" : even);
  const notation = scale === "pi" || scale === "duration" || scale === "db10" || scale === "db20" ? scale : undefined;
  const kind = (notation ? (notation.startsWith("db") ? "log" : "linear") : scale) as ScaleKind;
  if (!suitsItsValues(group, kind) || !keysApply(group, kind) || ends.includes(undefined)) return undefined;

  const read = (value: NumberSpec, at: Site) => readOnAxis(value, group, kind, scope, at);
  const range = (spec.range ?? ["auto", "auto"]).map((end, index) =>
    end === "auto" ? null : read(end, site.at("range", index)),
  );
  const breaks = (spec.breaks ?? []).map((pair, index) =>
    pair.map((end, side) => read(end, site.at("breaks", index, side))),
  );
  if (range.includes(undefined) || breaks.flat().includes(undefined)) return undefined;
  const [first, second] = range.map((end) => end ?? undefined);
  const both = first !== undefined && second !== undefined;
  if (both && kind !== "category" && !(Math.abs(second - first) > Math.max(1e-14 * Math.abs(first), THINNEST))) {
    return failEmptyRange(site.at("range"));
  }
  const backwards = both && first > second;
  let [min, max] = backwards ? [second, first] : [first, second];
  if (kind === "category" && values.categories.ruler) {
    // An end between two numbers takes in those on its own side.
    const last = values.categories.names.length - 1;
    [min, max] = [Math.max(0, Math.ceil(min ?? 0)), Math.min(last, Math.floor(max ?? last))];
    if (min > max) [min, max] = [Math.min(max, last), Math.max(min, 0)];
  }
  if (kind === "category")
    [min, max] = [(min ?? 0) - 0.5, (max ?? Math.max(0, values.categories.names.length - 1)) + 0.5];

  const sorted = (breaks as number[][])
    .map(([a, b]) => [Math.min(a, b), Math.max(a, b)] as const)
    .sort((a, b) => a[0] - b[0]);
  if (
    sorted.some(
      ([from, to], index) =>
        from === to ||
        from - (sorted[index - 1]?.[1] ?? min ?? -Infinity) <= THINNEST ||
        (max ?? Infinity) - to <= THINNEST,
    )
  ) {
    return fail(
      site.at("breaks"),
      "bad-range",
      "Breaks must lie inside the range, and apart from each other.",
      "Change their ends.",
    );
  }
  const fixed = {
    kind,
    notation,
    seconds: notation === "duration" ? values.seconds : undefined,
    min,
    max,
    breaks: sorted,
    threshold: spec.threshold,
    reverse: backwards || (spec.reverse ?? group.demands.some(({ prefersReverse }) => prefersReverse)),
  };
  if (group.name === "theta") {
    const turn = (2 * Math.PI) / radians;
    const start = min ?? (max !== undefined && max <= 0 ? max - turn : 0);
    return { ...fixed, min: start, max: max ?? start + turn, wraps: true, turn };
  }
  if (group.name !== "r") return fixed;
  if (backwards) {
    return fail(
      site.at("range"),
      "bad-range",
      "A radius can't be reversed.",
      "Give the range from low to high, and plot a difference such as `90 - r`.",
    );
  }
  return { ...fixed, reflects: !group.onRadar && kind === "linear" && (min ?? 0) === 0 && (max ?? 1) > 0 };
}

/** A radar chart's angles count its categories, and come round to the first again. */
function fixSpokes(group: AxisGroup): FixedAxis | undefined {
  const { spec, site, values } = group;
  const idle = (["range", "scale"] as const).find((key) => spec[key] !== undefined);
  if (idle) {
    const message = `\`${idle}\` has no meaning for the categories of a radar chart.`;
    return fail(site.at(idle), "unused-key", message, "Remove it. To leave categories out, `filter` the layer.");
  }
  if (!suitsItsValues(group, "category")) return undefined;
  return { kind: "category", min: 0, max: Math.max(1, values.categories.names.length), wraps: true, reverse: false };
}

/** A value that the spec places on an axis. Undefined after an error. */
export function readOnAxis(
  spec: NumberSpec,
  { values, name, spec: declared }: AxisGroup,
  kind: ScaleKind,
  scope: Definitions["scope"],
  site: Site,
) {
  const { value, type } = values.read(spec, scope, site) ?? {};
  if (value === undefined) return undefined;
  if (kind === "log" && value <= 0) {
    return fail(
      site,
      "bad-range",
      `A log axis can't reach ${value}.`,
      declared.scale?.startsWith("db")
        ? `Plain numbers here are linear values. For decibels, write \`${value} dB\`.`
        : "Use a value above zero, or `auto`.",
    );
  }
  if (showsShares(kind) && type === "number" && !canPlace(value, kind)) {
    const hint = "Use a share between 0 and 1, such as `0.001` or `99.9%`.";
    return fail(site, "bad-range", `A ${kind} axis can't reach ${value}.`, hint);
  }
  if (kind === "time" && type === "number") {
    if (Number.isInteger(value) && value >= 100 && value <= 9999) return values.startOfYear(value);
    return fail(
      site,
      "bad-range",
      `The ${name} axis shows dates, but this is a number.`,
      "Write a year, or a date like `2024-03-01`.",
    );
  }
  if (kind !== "time" && type === "date") {
    return fail(
      site,
      "bad-range",
      `This is a date, but the ${name} axis is ${declared.scale === "duration" ? "for durations" : kind}.`,
      "Use `scale: time`, or give a number.",
    );
  }
  return value;
}

function suitsItsValues({ demands, name, spec, site }: AxisGroup, kind: ScaleKind): boolean {
  const wanted = kind === "time" ? "date" : kind === "category" ? "category" : "number";
  const misfit = demands.find(({ type }) => type !== undefined && type !== wanted);
  if (!misfit?.type) return true;
  if (wanted === "number" && spec.scale) {
    const message = `The ${name} axis is ${spec.scale}, but its values are ${TYPE_WORDS[misfit.type]}.`;
    fail(site.at("scale"), "scale-mismatch", message, "Leave `scale` out, and it will suit the values.");
  } else {
    const message = `These values are ${TYPE_WORDS[misfit.type]}, but the ${name} axis shows ${TYPE_WORDS[wanted]}.`;
    const hint =
      wanted === "date"
        ? "Write dates like `2024-03-01`. Plain years are numbers, and need no `scale`."
        : kind === "category" &&
            (spec.scale || demands.indexOf(misfit) > demands.findIndex(({ type }) => type === "category"))
          ? "Draw this layer on another axis: it needs numbers, or categories that are numbers in order."
          : "Set `scale: category` to treat all its values as names, or draw this layer on another axis.";
    fail(misfit.site, "scale-mismatch", message, hint);
  }
  return false;
}

function keysApply({ spec, site }: AxisGroup, kind: ScaleKind): boolean {
  const needs = { threshold: "symlog", timeZone: "time", categories: "category" } as const;
  const idle = Object.entries(needs).filter(([key, needed]) => key in spec && kind !== needed);
  for (const [key, needed] of idle) {
    fail(
      site.at(key),
      "unused-key",
      `\`${key}\` applies only to a ${needed} scale.`,
      `Remove it, or set \`scale: ${needed}\`.`,
    );
  }
  if (spec.timeZone === undefined || idle.length > 0) return idle.length === 0;
  try {
    new Intl.DateTimeFormat("en-US", { timeZone: spec.timeZone });
    return true;
  } catch {
    const hint = "Use an IANA name, such as `Europe/Berlin` or `America/New_York`.";
    return !!fail(site.at("timeZone"), "unknown-time-zone", `\`${spec.timeZone}\` is not a time zone.`, hint);
  }
}
