import { countText } from "@plotwright/diagnostics/internal";
import type { Channel } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { chooseForm } from "../../model/forms.ts";
import type { LayerContext } from "../../model/layer.ts";
import type { Frame, Request } from "../../series/model.ts";
import { fail } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import { type Values, wordAt } from "../../series/values.ts";
import { type Bar, type BarSeries, type BarSpec, byPlace, type Orientation, overlaps, UPRIGHT } from "./model.ts";
import { unifyAngles } from "./turns.ts";

type Key = "x" | "y" | "theta" | "r";

/** A layer's series before any stacking. Undefined after an error. */
export function readBars(
  spec: BarSpec,
  orientation: Orientation,
  text: Channel | undefined,
  context: LayerContext,
): BarSeries[] | undefined {
  const { site, axes } = context;
  const lone = spec.aggregate?.method === "count" ? [[orientation.place], ["theta"] as const] : [];
  const form = chooseForm<Key>(spec, [["x", "y"], [orientation.value], ["theta", "r"], ...lone], site);
  if (!form || !keysAgree(spec, orientation, context)) return undefined;
  const [placeKey, valueKey] = form[0] === "theta" ? (["theta", "r"] as const) : [orientation.place, orientation.value];
  const [baseKey, errorKey] = [`${orientation.value}0`, `${orientation.value}Error`] as const;
  // Shares have no unit, whatever they are shares of.
  const axis = spec.stack === "percent" ? new AxisValues(valueKey) : axes[orientation.value];
  const error = spec[errorKey];
  const reach = (end: "low" | "high"): Request =>
    typeof error === "object" && "low" in error
      ? { channel: error[end], site: site.at(errorKey, end), role: "extra", axis, isReach: true }
      : { channel: error, site: site.at(errorKey), role: "extra", axis, isReach: true };

  const frames = readFrames<string>(
    spec,
    {
      [placeKey]: {
        channel: spec[placeKey],
        role: "place",
        axis: axes[orientation.place],
        // Only an axis that spreads its categories over a turn can take names as angles.
        words: placeKey !== "theta" || axes.x.categorical ? "allowed" : undefined,
        countsRows: true,
        unify: placeKey === "theta" ? (angles: Float64Array) => unifyAngles(angles, context) : undefined,
      },
      [valueKey]: { channel: spec[valueKey], role: "value", axis, wide: true },
      [baseKey]: { channel: spec[baseKey], role: "extra", axis },
      errorLow: reach("low"),
      errorHigh: reach("high"),
      colorBy: {
        channel: spec.colorBy,
        role: "extra",
        axis: axes.color,
        words: spec.by === undefined ? "allowed" : undefined,
        splitsByWords: true,
      },
      text: { channel: text, role: "extra", words: "preferred" },
    },
    context,
  );
  if (!frames) return undefined;
  const all = frames.map((frame): BarSeries => {
    const { channels, name, heading } = frame;
    const [place, value, base] = [channels[placeKey] as Values, channels[valueKey] as Values, channels[baseKey]];
    const bars = barsOf(frame, place, value, base);
    return { name, heading, place, value, base, bars, color: channels.colorBy, text: channels.text };
  });
  if (all[0].value.type === "date" && all[0].base?.type !== "date") {
    const hint = `Give the date where each starts as \`${baseKey}\`.`;
    return fail(all[0].value.site, "missing-key", "Bars that end at dates have no zero to start from.", hint);
  }
  const isSound = frames.every(reachesAreSound) && all.every((one) => placesDiffer(one, axes[orientation.place]));
  return isSound ? all : undefined;
}

function barsOf({ channels, count, spread }: Frame<string>, place: Values, value: Values, base?: Values): Bar[] {
  const [below, above] = [channels.errorLow?.values ?? spread, channels.errorHigh?.values ?? spread];
  const bars: Bar[] = [];
  for (let row = 0; row < count; row++) {
    const [at, from, to] = [place.values[row], base?.values[row] ?? 0, value.values[row]];
    if (![at, from, to].every(Number.isFinite)) continue;
    bars.push({
      place: at,
      from,
      to,
      value: to,
      low: to - (below?.[row] ?? NaN),
      high: to + (above?.[row] ?? NaN),
      row,
    });
  }
  return bars;
}

function keysAgree(spec: BarSpec, orientation: Orientation, { site, coordinates }: LayerContext): boolean {
  const { place, value } = orientation;
  const refuse = (key: string, message: string, hint: string) =>
    !!fail(site.at(key), "conflicting-keys", message, hint);
  for (const ending of ["0", "Error"] as const) {
    if (spec[`${place}${ending}`] === undefined) continue;
    const message = `These bars are measured along ${value}, so \`${place}${ending}\` doesn't apply.`;
    return refuse(`${place}${ending}`, message, `Use \`${value}${ending}\`.`);
  }
  if (spec.stack && spec[`${value}0`] !== undefined)
    return refuse(`${value}0`, "Stacked bars start where the one before ends.", `Remove \`${value}0\` or \`stack\`.`);
  if (spec.aggregate && spec[`${value}Error`] !== undefined) {
    const hint = "Let the aggregate make them: `aggregate: {method: mean, error: sem}`; or `sd`, or `ci`.";
    return refuse(`${value}Error`, "Error bars of single rows can't be aggregated.", hint);
  }
  if (spec.colorBy !== undefined && spec.fill)
    return refuse("fill", "`fill` would cover the colours of `colorBy`.", "Remove one of them.");
  if (orientation !== UPRIGHT || spec.theta === undefined || coordinates === "polar") return true;
  return !!fail(site.at("theta"), "wrong-coordinates", "Wedges need a polar panel.", "Set `coordinates: polar`.");
}

function reachesAreSound({ channels: { errorLow, errorHigh } }: Frame<string>): boolean {
  const bad = [errorLow, errorHigh].find((one) => one && (one.type !== "number" || one.values.some((v) => v < 0)));
  if (!bad) return true;
  return !!fail(
    bad.site,
    "bad-error-bar",
    "An error bar's reach must be a number of 0 or more.",
    "Errors are distances from the value. If you have the ends of the bars, subtract: `{low: y - lower, high: upper - y}`.",
  );
}

/** Floating bars may share a place, as the tasks of one person do, while they keep clear of each other. */
export function placesDiffer({ bars, place, base, name }: BarSeries, axis: AxisValues): boolean {
  for (const [at, group] of byPlace(bars)) {
    group.sort((a, b) => Math.min(a.from, a.to) - Math.min(b.from, b.to));
    if (!group.some((bar, index) => index > 0 && (!base || overlaps(group[index - 1], bar)))) continue;
    const word = place.type === "category" ? axis.categories[at] : wordAt(place, group[0].row);
    return !!fail(
      place.site,
      "duplicate-position",
      `${countText(group.length)} rows${name ? ` of \`${name}\`` : ""} have a bar at \`${word}\`, so one would hide another.`,
      "Combine them with `aggregate` (`sum`, `mean`, ...), or tell them apart with `by`.",
    );
  }
  return true;
}
