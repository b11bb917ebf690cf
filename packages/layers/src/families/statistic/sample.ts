import type { Site } from "@plotwright/diagnostics";
import { countText, fail, warning } from "@plotwright/diagnostics/internal";
import type { ScaleKind } from "@plotwright/layout";
import { warpOf } from "@plotwright/layout/internal";
import type { Finding, LayerContext } from "../../model/layer.ts";
import { canPlace } from "../../position/visible.ts";
import type { Identity, Series } from "../../series/model.ts";
import { seriesAt } from "../../series/model.ts";
import type { Values } from "../../series/values.ts";

/** The rows that have all their channels, and a place on the scales of those in `kinds`. */
export function completeRows<Key extends string>(
  series: Series<Key>,
  kinds: Partial<Record<Key, ScaleKind>> = {},
): Series<Key> {
  const isKept = new Uint8Array(series.count).fill(1);
  for (const [key, channel] of Object.entries<Values | undefined>(series.channels)) {
    const [{ values = [] } = {}, kind] = [channel, kinds[key as Key] ?? "linear"];
    for (let row = 0; row < values.length; row++) if (!canPlace(values[row], kind)) isKept[row] = 0;
  }
  return isKept.includes(0)
    ? seriesAt(
        series,
        Uint32Array.from(isKept.keys()).filter((row) => isKept[row]),
      )
    : series;
}

/** The values of a channel that the layer requires. */
export const valuesOf = <Key extends string>({ channels }: Series<Key>, key: Key) => (channels[key] as Values).values;

export const channelsOf = <Key extends string>(all: readonly Series<Key>[], key: Key) =>
  all.flatMap(({ channels }): Values | [] => channels[key] ?? []) as Values[];

/** Statistics are worked out where a scale is even: on a log axis, in decades. */
export const evenOn = (kind: ScaleKind): Record<"to" | "from", (value: number) => number> =>
  kind === "log" ? { to: Math.log10, from: (even: number) => 10 ** even } : warpOf(kind);

/** Counts the rows that have a value in the channel `key`, but not in `other`. */
export function noteLacking(all: readonly Series[], key: string, other: string, context: LayerContext): void {
  const [first] = channelsOf(all, other);
  if (!first) return;
  let count = 0;
  for (const one of all) {
    const [values, others] = [valuesOf(one, key), valuesOf(one, other)];
    for (let row = 0; row < one.count; row++) if (!Number.isNaN(values[row]) && !Number.isFinite(others[row])) count++;
  }
  context.leavesOut({
    ...{ site: first.site, topic: other, count, total: count },
    say: (some) =>
      `${countText(some)} ${some === 1 ? "row has" : "rows have"} no \`${other}\`, and ${some === 1 ? "is" : "are"} left out.`,
    hint: "Fill the empty cells, or `filter` the rows out.",
  });
}

export function weightsAreSound(all: readonly Series[], key: string, context: LayerContext): boolean {
  noteLacking(all, key, "weight", context);
  const negative = channelsOf(all, "weight").find(({ values }) => values.some((weight) => weight < 0));
  return (
    !negative ||
    !!fail(negative.site, "out-of-range", "A weight can't be negative.", "Correct those rows, or `filter` them out.")
  );
}

/** For a series that a statistic can't be found of. `lack` ends the sentence. */
export function tooFew(
  { name, member }: Identity,
  site: Site,
  lack: string,
  cure = "Give it more rows, or `filter` it out.",
): Finding {
  const called = [name, member?.name].filter((part) => part !== undefined).join(", ");
  return warning(site, "too-few-values", `${called ? `\`${called}\`` : "This layer"} ${lack}.`, cure);
}

const [YES, NO] = [/^(true|yes|1(\.0*)?)$/i, /^(false|no|0(\.0*)?)$/i];

/** 1 for true, yes or 1, and 0 for their opposites. Undefined where a cell is something else. */
export function flagsOf({ values, words }: Values): Float64Array | undefined {
  const meanings = words?.map((word) => (YES.test(word) ? 1 : NO.test(word) ? 0 : -1));
  const flags = meanings ? values.map((code) => meanings[code]) : values;
  return flags.every((flag) => flag === 0 || flag === 1 || Number.isNaN(flag)) ? flags : undefined;
}
