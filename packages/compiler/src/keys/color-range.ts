import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { createScale, type ScaleKind, settleRange } from "@plotwright/layout";
import { type ColorHints, type ColorRange, evenLevels, roundLevels } from "@plotwright/layout/internal";
import { KEY } from "@plotwright/schema";
import type { ColorScaleSpec, NumberSpec } from "@plotwright/schema/internal";
import { failEmptyRange } from "../problems.ts";
import { type KeyUse, spanOf } from "./use.ts";

export type ReadValue = (value: NumberSpec, site: Site) => number | undefined;

interface SettledColors extends ColorRange {
  readonly levels?: readonly number[];
  /** The range was written from high to low. */
  readonly backwards?: boolean;
}

/** The ends, centre and level edges of a colour scale. Undefined after an error. */
export function settleColors(
  spec: ColorScaleSpec,
  hints: ColorHints,
  kind: ScaleKind,
  use: KeyUse,
  read: ReadValue,
  site: Site,
): SettledColors | undefined {
  const center = spec.center === undefined ? hints.center : read(spec.center, site.at("center"));
  if (spec.center !== undefined && center === undefined) return undefined;
  const base = { kind, center, threshold: spec.threshold };
  const levels = spec.levels ?? (spec.range && typeof hints.levels === "object" ? undefined : hints.levels);
  if (typeof levels === "object") {
    if (spec.range)
      return fail(
        site.at("range", KEY),
        "conflicting-keys",
        "The edges in `levels` already give the range.",
        "Remove `range`, or give `levels` as a count.",
      );
    const edges = spec.levels
      ? levels.map((edge, index) => read(edge, site.at("levels", index)))
      : (levels as readonly number[]);
    if (!edges.every((edge) => edge !== undefined)) return undefined;
    const stray = edges.findIndex((edge, index) => edge <= edges[index - 1]);
    if (stray >= 0)
      return fail(
        site.at("levels", stray),
        "bad-range",
        "Each edge in `levels` must be above the one before.",
        "Sort them, and use `reverse: true` to turn the colours round.",
      );
    return { ...base, min: edges[0], max: edges[edges.length - 1], levels: edges };
  }

  const ends = spec.range?.map((end, index) => (end === "auto" ? null : read(end, site.at("range", index)))) ??
    hints.range ?? [null, null];
  if (ends.some((end) => end === undefined)) return undefined;
  const [first, second] = ends.map((end) => end ?? undefined);
  const both = first !== undefined && second !== undefined;
  if (both && !(Math.abs(second - first) > Math.max(1e-13 * Math.abs(first), 1e-305))) {
    return failEmptyRange(site.at("range"));
  }
  const backwards = both && first > second;
  const fixed = { min: backwards ? second : first, max: backwards ? first : second, threshold: spec.threshold };
  const span = spanOf(use);
  let [min, max] = settleRange(kind, span ? [{ ...span, tightMin: true, tightMax: true }] : [], fixed);
  if (center !== undefined && fixed.min === undefined && fixed.max === undefined) {
    const scale = createScale(kind, min, max, 1, base);
    const middle = scale.map(center);
    const mirrored = scale.invert(middle > 0.5 ? 2 * middle : 2 * middle - 1);
    if (Number.isFinite(scale.map(mirrored))) [min, max] = [Math.min(min, mirrored), Math.max(max, mirrored)];
  }
  const range = { ...base, min, max, backwards };
  if (levels === undefined) return range;
  const edges = (fixed.min ?? fixed.max) === undefined ? roundLevels(range, levels) : evenLevels(range, levels);
  // Rounding must not leave the data's own ends outside.
  edges[0] = Math.min(edges[0], span && fixed.min === undefined ? span.min : Infinity);
  edges[edges.length - 1] = Math.max(edges[edges.length - 1], span && fixed.max === undefined ? span.max : -Infinity);
  return { ...range, min: edges[0], max: edges[edges.length - 1], levels: edges };
}
