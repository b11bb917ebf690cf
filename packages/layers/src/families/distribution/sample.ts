import type { Site } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import type { ScaleKind } from "@plotwright/layout";
import { sortedValues, valuesBetween } from "@plotwright/stats/internal";
import type { Finding } from "../../model/layer.ts";

export function finding(site: Site, code: string, message: string, hint: string): Finding {
  return { site, problem: { severity: "warning", code, message, hint } };
}

/** Of ascending values, those that a scale has a place for. */
export function placeable(sorted: Float64Array, kind: ScaleKind): Float64Array {
  return valuesBetween(sorted, kind === "log" ? Number.MIN_VALUE : -Number.MAX_VALUE, Number.MAX_VALUE);
}

/** All the values of several samples, ascending. */
export function pooled(samples: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(samples.reduce((count, { length }) => count + length, 0));
  let at = 0;
  for (const sample of samples) {
    all.set(sample, at);
    at += sample.length;
  }
  return sortedValues(all);
}

export const someOf = (count: number, total: number) =>
  `${countText(count)} of ${countText(total)} values ${count === 1 ? "is" : "are"}`;

/** Warnings about values that have no place on the axis. `fate` is what becomes of those below a log axis. */
export function unplaced(samples: readonly Float64Array[], kind: ScaleKind, site: Site, fate = "left out"): Finding[] {
  let [total, infinite, notPositive] = [0, 0, 0];
  for (const values of samples) {
    for (let row = 0; row < values.length; row++) {
      if (!Number.isNaN(values[row])) total++;
      if (Math.abs(values[row]) === Infinity) infinite++;
      else if (kind === "log" && values[row] <= 0) notPositive++;
    }
  }
  const warning = (count: number, what: string, hint: string) =>
    count > 0 ? [finding(site, "points-dropped", `${someOf(count, total)} ${what}.`, hint)] : [];
  return [
    ...warning(infinite, "infinite, and left out", "Correct them, or mark them as missing."),
    ...warning(
      notPositive,
      `zero or negative on a log axis, and ${fate}`,
      "Use `scale: linear`, or `filter` them out.",
    ),
  ];
}

export function nothingDrawn(site: Site, hasValues: boolean): Finding {
  return hasValues
    ? finding(site, "nothing-drawn", "Nothing is drawn: no value lies within the axis ranges.", "Widen their `range`.")
    : finding(site, "nothing-drawn", "Nothing is drawn: there are no values.", "Check that the data are not empty.");
}
