import type { Site } from "@plotwright/diagnostics";
import { CURES, countText, fail, pastLimit } from "@plotwright/diagnostics/internal";
import { readUnit } from "@plotwright/expr";
import { compileAt } from "@plotwright/layers/internal";
import type { TickOptions } from "@plotwright/layout/internal";
import type { NumberSpec, TicksSpec } from "@plotwright/schema/internal";
import { readStep, type TickedAxis } from "./tick-step.ts";

type Keys = Exclude<TicksSpec, false>;

/** The options of an axis's ticks, in its own values. What is at fault is reported and left out. */
export function resolveTicks(spec: TicksSpec | undefined, axis: TickedAxis, site: Site): TickOptions | undefined {
  if (spec === undefined) return undefined;
  if (spec === false) return { values: [], minor: false };
  if (!keysAgree(spec, axis, site)) return undefined;
  const { values, labels, step, minor, from, to, angle, size, color, weight, style, font, ...plain } = spec;
  const readAll = (key: "values" | "minor", list: NumberSpec[]) => {
    if (list.length > axis.mostTicks) {
      site
        .at(key)
        .report(pastLimit("ticks", axis.mostTicks, `There are ${countText(list.length)} ticks here`, CURES.ticks));
      return undefined;
    }
    const read = list.map((value, index) => axis.read(value, site.at(key, index)));
    return read.every((value) => value !== undefined) ? read : undefined;
  };
  const [least, most] = (["from", "to"] as const).map((key) =>
    spec[key] === undefined ? undefined : axis.read(spec[key], site.at(key)),
  );
  if (least !== undefined && most !== undefined && least >= most) {
    return fail(
      site.at("to"),
      "bad-ticks",
      "`to` must be greater than `from`.",
      "Give the lower limit as `from`, even on a reversed axis.",
    );
  }
  const places = values && readAll("values", values);
  const repeated = labels ? (places?.findIndex((value, index) => places.indexOf(value) < index) ?? -1) : -1;
  if (repeated >= 0)
    return fail(site.at("values", repeated), "bad-ticks", "This value has a label already.", "Give each value once.");
  return {
    ...plain,
    most: axis.mostTicks,
    values: places,
    labels: labels && places && labels.map((label, index) => ({ ...label, site: site.at("labels", index) })),
    step: step === undefined ? undefined : readStep(step, axis, site.at("step")),
    minor: Array.isArray(minor) ? readAll("minor", minor) : minor,
    from: least,
    to: most,
    angle: angle === undefined ? undefined : readAngle(angle, axis, site.at("angle")),
    style: Object.fromEntries(
      Object.entries({ size, color, weight, style, font }).filter(([, value]) => value !== undefined),
    ),
  };
}

function keysAgree(spec: Keys, { kind, notation }: TickedAxis, site: Site): boolean {
  const idle = (keys: (keyof Keys)[], reason: string) =>
    keys
      .filter((key) => spec[key] !== undefined)
      .map((key) => fail(site.at(key), "unused-key", `\`${key}\` has no effect ${reason}.`, "Remove it."));
  const wording: (keyof Keys)[] = ["format", "decimals", "decimal", "prefix", "suffix"];
  const faults = [
    ...(spec.values
      ? idle(["step", "count"], "beside `values`")
      : spec.step === undefined
        ? []
        : idle(["count"], "beside `step`")),
    ...(spec.labels === undefined ? [] : idle(wording, "beside `labels`")),
    ...(kind === "category" ? idle(["count", "format", "decimals", "decimal"], "on a category axis") : []),
    ...(kind === "time" ? idle(["decimals"], "on a time axis") : []),
    ...(notation === "duration" ? idle(["format", "decimals"], "on a duration axis") : []),
  ];
  const { labels, values } = spec;
  if (!labels || labels.length === values?.length) return faults.length === 0;
  const message = values
    ? `\`labels\` has ${labels.length}, but \`values\` has ${values.length}.`
    : "These labels have no `values` to stand at.";
  return !!fail(site.at("labels"), "bad-ticks", message, "Give one of `values` for each label.");
}

function readAngle(spec: NumberSpec, { scope }: TickedAxis, site: Site): number | undefined {
  const expression = compileAt(String(spec), [], scope, site);
  if (!expression) return undefined;
  const { unit } = readUnit("deg");
  const degrees = expression.unit
    ? Number.NaN
    : ((expression.angleUnit && unit ? expression.in(unit) : expression)?.real() ?? Number.NaN);
  if (Math.abs(degrees) <= 90 + 1e-9) return Number(degrees.toFixed(6));
  return fail(
    site,
    "bad-ticks",
    "Tick labels turn by an angle from -90 to 90 degrees.",
    "Write `45`, or `-45` to turn them clockwise.",
  );
}
