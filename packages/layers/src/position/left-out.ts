// Values that exist but are not shown, counted in the same way for every layer.

import type { Site } from "@plotwright/diagnostics";
import type { Finding } from "@plotwright/diagnostics/internal";
import { countText, warning } from "@plotwright/diagnostics/internal";
import type { Scale } from "@plotwright/layout";
import { isBounded, showsShares } from "@plotwright/layout/internal";
import type { Keys, LayerContext, PerAxis, Tally } from "../model/layer.ts";
import type { Rows } from "../series/model.ts";
import type { Values } from "../series/values.ts";
import { canPlace, sideOff } from "./visible.ts";

type Shown = Pick<Scale, "kind" | "breaks">;
type Channels = readonly Pick<Values, "values" | "site">[];

/** Said of the values that a logit or probit axis has no place for. */
export const OFF_SHARES = "at or beyond 0 or 1";
export const SHARES_CURE = "Give shares between 0 and 1, or use another scale.";

export const isInBreak = (value: number, { breaks }: Shown) =>
  !!breaks?.some(([from, to]) => value > from && value < to);

/** `what` is said of those that pass the test: "2 of 4 values are …". */
export function tallyOf(
  channels: Channels,
  test: (value: number) => boolean,
  topic: string,
  what: string,
  hint: string,
): Tally {
  let [count, total] = [0, 0];
  for (const { values } of channels) {
    for (let row = 0; row < values.length; row++) {
      if (Number.isNaN(values[row])) continue;
      total++;
      if (test(values[row])) count++;
    }
  }
  const say = (some: number, all: number) =>
    `${countText(some)} of ${countText(all)} values ${some === 1 ? "is" : "are"} ${what}.`;
  return { site: channels[0].site, topic, count, total, hint, say };
}

/** Those that an axis has no place for. `fate` is what becomes of the finite ones. */
export function offScale(channels: Channels, { kind }: Shown, axis: string, fate = "left out"): Tally[] {
  const isInfinite = (value: number) => Math.abs(value) === Infinity;
  const cure = "Correct them, or mark them as missing.";
  const tallies = [tallyOf(channels, isInfinite, `infinite ${axis}`, "infinite, and left out", cure)];
  if (!isBounded(kind)) return tallies;
  const [what, hint] = [
    `${showsShares(kind) ? OFF_SHARES : "zero or negative"} on the ${kind} ${axis} axis, and ${fate}`,
    `Give the ${axis} axis \`scale: linear\`, or \`filter\` them out.`,
  ];
  const isOff = (value: number) => Number.isFinite(value) && !canPlace(value, kind);
  return [...tallies, tallyOf(channels, isOff, `log ${axis}`, what, hint)];
}

export function inBreaks(channels: Channels, scale: Shown, axis: string, fate = "left out"): Tally[] {
  if (!scale.breaks || channels.length === 0) return [];
  const what = `inside a break of the ${axis} axis, and ${fate}`;
  const hint = "Narrow the break, or `filter` them out.";
  return [tallyOf(channels, (value) => isInBreak(value, scale), `break ${axis}`, what, hint)];
}

/** A line may dip so far into a break, as a share of it, and nothing of note is lost. */
const SHALLOW = 0.05;
export const UNREADABLE = "can't be read";

/** A line that passes through a break is expected to have values there. One that turns or ends there hides them. */
export function hiddenPeaks(lines: Channels, scale: Shown, axis: string): Tally[] {
  return (scale.breaks ?? []).flatMap(([from, to]) => {
    const [low, high] = [from + SHALLOW * (to - from), to - SHALLOW * (to - from)];
    const hidden = lines.map(({ values, site }) => {
      const own = values.filter((value) => !Number.isNaN(value));
      const shown = new Float64Array(own.length).fill(from);
      let [entered, side] = [0, 0];
      for (let row = 0; row <= own.length; row++) {
        if (own[row] > from && own[row] < to) continue;
        const next = Math.sign(own[row] - low) || 0;
        const inside = own.subarray(entered, row);
        const isDeep = (value: number) => (side + next > 0 ? value < high : side + next < 0 ? value > low : side === 0);
        if (inside.some(isDeep)) shown.set(inside, entered);
        [entered, side] = [row + 1, next];
      }
      return { values: shown, site };
    });
    return inBreaks(hidden, { ...scale, breaks: [[from, to]] }, axis, UNREADABLE).map((tally) => ({
      ...tally,
      topic: `${tally.topic} ${from}`,
    }));
  });
}

/** For rows that are each at a point. */
export function rowsLeftOut(
  all: readonly Rows[],
  scales: PerAxis<Shown> & { readonly z?: Shown },
  { axes }: LayerContext,
  isJoined = false,
): Tally[] {
  return (["x", "y", "z"] as const).flatMap((axis) => {
    const [channels, scale, { name }] = [all.flatMap((rows) => rows[axis] ?? []), scales[axis], axes[axis]];
    if (channels.length === 0 || !scale) return [];
    const bases = axis === (all[0].z ? "z" : "y") ? all.flatMap(({ base }) => base ?? []) : [];
    // A base below a log axis is drawn from its floor, and a count of 0 is rightly absent there.
    const kind = channels[0].isCount && scale.kind === "log" ? "linear" : scale.kind;
    return [
      ...offScale(channels, { kind }, name),
      ...(bases.length > 0 ? offScale(bases, { kind: "linear" }, `${name}0`) : []),
      ...(isJoined
        ? hiddenPeaks(axis === "y" ? [...channels, ...bases] : [], scale, name)
        : [
            ...inBreaks(channels, scale, name),
            ...inBreaks(bases, scale, name, UNREADABLE).map((one) => ({ ...one, topic: "bases" })),
          ]),
    ];
  });
}

/** For the parts of a pile, and the heights of bins. They may well be 0 on a log axis, but below that they vanish. */
export function belowZero(parts: Channels, { kind }: Shown, axis: string): Tally[] {
  if (!isBounded(kind)) return [];
  const what = showsShares(kind)
    ? `negative, or 1 or more, on the ${kind} ${axis} axis, and ${UNREADABLE}`
    : `negative on the log ${axis} axis, and left out`;
  const isOff = (value: number) => value < 0 || sideOff(value, kind) > 0;
  return [tallyOf(parts, isOff, "negative", what, `Give the ${axis} axis \`scale: linear\`.`)];
}

/** For values that a log colour scale has no colour for. */
export function uncolored(all: readonly Pick<Rows, "color">[], { color }: Keys): Tally[] {
  const channels = color.kind === "log" && !color.under ? all.flatMap((rows) => rows.color ?? []) : [];
  const [what, hint] = [
    "zero or negative on the log colour scale, and left out",
    "Give `colorScale` an `under` colour for them, or `scale: symlog`.",
  ];
  return channels.length > 0 ? [tallyOf(channels, (value) => value <= 0, "log colour", what, hint)] : [];
}

/** The warning for a layer that leaves no ink. It is dropped where values that are left out explain that. */
export function nothingDrawn(site: Site, hasRows = true): Finding {
  const [reason, hint] = hasRows
    ? ["all of it lies outside the axis ranges", "Widen the `range` of the axes, or leave it out."]
    : ["no row has both a position and a value", "Check that the data are not empty."];
  return warning(site, "nothing-drawn", `Nothing is drawn: ${reason}.`, hint);
}

/** The same, for series that may be empty. */
export const noRowsDrawn = (all: readonly Rows[]): Finding =>
  nothingDrawn(
    (all[0].z ?? all[0].y).site,
    all.some(({ x, y, z = y }) => x.values.some((at, row) => !Number.isNaN(at + y.values[row] + z.values[row]))),
  );
