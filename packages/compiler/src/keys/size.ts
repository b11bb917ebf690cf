import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { createSizeScale, type KeysInput, type SizeScale } from "@plotwright/layout/internal";
import type { NumberSpec, SizeScaleSpec } from "@plotwright/schema/internal";
import { type KeyContext, type KeyUse, keyLabel, spanOf, warnUnused } from "./use.ts";

/** After an error all markers have one size, so that drawing can go on and find other mistakes. */
export function resolveSizeKey(
  given: SizeScaleSpec | undefined,
  use: KeyUse,
  { scope, theme }: KeyContext,
  site: Site,
): { scale: SizeScale; keys: KeysInput } {
  const { markerSize } = theme.series;
  const plain = { scale: createSizeScale([0, 1], [markerSize, markerSize]), keys: {} };
  if (use.demands.length === 0) {
    if (given && !use.incomplete)
      warnUnused(site, "No layer takes its sizes from `sizeScale`.", "Give a layer `sizeBy`, or remove `sizeScale`.");
    return plain;
  }
  const misfit = use.demands.find(({ type }) => type !== undefined && type !== "number");
  if (misfit)
    return (
      fail(misfit.site, "scale-mismatch", "A size needs a number.", "Use `colorBy` for dates, and `by` for names.") ??
      plain
    );

  const { isWidth } = use.demands[0];
  const odd = use.demands.find((demand) => demand.isWidth !== isWidth);
  if (odd) {
    const message = "`widthBy` and `sizeBy` can't share a size scale, since one is a width and the other an area.";
    return fail(odd.site, "scale-mismatch", message, "Remove one of them, or use `colorBy` in its place.") ?? plain;
  }

  const spec = given ?? {};
  const read = (value: NumberSpec, ...path: (string | number)[]) =>
    use.values.read(value, scope, site.at(...path))?.value;
  const span = spanOf(use) ?? { min: 0, max: 1 };
  const [from = "auto", to = "auto"] = spec.range ?? [];
  const min = from === "auto" ? 0 : read(from, "range", 0);
  if (min === undefined) return plain;
  const max = to === "auto" ? (span.max > min ? span.max : min + Math.max(1, Math.abs(min))) : read(to, "range", 1);
  const listed = spec.values?.map((value, index) => read(value, "values", index));
  if (max === undefined || (listed && !listed.every((value) => value !== undefined))) return plain;
  if (!(max > min))
    return (
      fail(
        site.at("range"),
        "bad-range",
        "The range of a size scale must run from low to high.",
        "To make high values small, turn `sizes` round.",
      ) ?? plain
    );

  const home = given ? site : use.demands[0].site;
  if (span.min < min || span.max > max) {
    const [stray, end] = span.min < min ? [span.min, min] : [span.max, max];
    (spec.range ? site.at("range") : use.demands[0].site).report({
      severity: "warning",
      code: "size-out-of-range",
      message: `Values reach ${Number(stray.toPrecision(6))}, but those beyond ${end} are all drawn at one size.`,
      hint: spec.range
        ? "Widen the `range`."
        : "A size can't be negative. Size by `abs(...)`, or give `sizeScale` a `range`.",
    });
  }
  const scale = createSizeScale(
    [min, max],
    typeof spec.sizes === "object" ? spec.sizes : [0, spec.sizes ?? (isWidth ? 2.5 : 3.5) * markerSize],
    isWidth,
  );
  const stray = listed?.findIndex((value) => value < min || value > max) ?? -1;
  if (stray >= 0)
    return (
      fail(
        site.at("values", stray),
        "bad-range",
        `This lies outside the size scale, which runs from ${min} to ${max}.`,
        "Remove it, or widen the `range`.",
      ) ?? plain
    );
  if (spec.visible === false) return { scale, keys: {} };
  const whole = use.demands.every(({ wholeNumbers }) => wholeNumbers);
  const values = listed?.toSorted((a, b) => a - b) ?? samplesOf(min, max, Math.max(min, span.min), whole);
  return {
    scale,
    keys: { sizeKey: { scale, values, side: spec.position, label: keyLabel(spec, use, site), site: home } },
  };
}

/** A few round values within a range, whose markers differ plainly. `least` is where the data start. */
function samplesOf(min: number, max: number, least: number, whole: boolean): number[] {
  const roundOf = (exponent: number, digits: number[]) => digits.map((digit) => Number(`${digit}e${exponent}`));
  if (min === 0 && least < max / 3) {
    const exponent = Math.floor(Math.log10(max));
    const below = [0, 1, 2]
      .flatMap((less) => roundOf(exponent - less, [5, 2, 1]))
      .filter((value) => value <= max && (!whole || value >= 1));
    const picked = (least < max / 20 ? [0, 1, 2, 4] : [0, 1, 2]).flatMap((index) => below[index] ?? []);
    if (picked.length === 0) return [max];
    // No marker should be much larger than the largest in the key.
    const top = roundOf(exponent, [9, 8, 7, 4, 3, 1.5]).find((value) => value <= max && value > 1.3 * picked[0]);
    if (top === undefined || (whole && !Number.isInteger(top))) return picked.reverse();
    return [top, ...picked.filter((_, index) => picked.length < 4 || index !== 2)].reverse();
  }
  const from = least < max - (max - min) / 3 ? least : min;
  for (const step of roundOf(Math.floor(Math.log10((max / 2 - from / 2) / 2.5)), [1, 2, 5, 10, 20])) {
    const [first, last] = [Math.ceil(from / step - 1e-9), Math.floor(max / step + 1e-9)];
    if (last - first > 4 || (whole && step < 1)) continue;
    const values = Array.from({ length: last - first + 1 }, (_, index) =>
      Number(((first + index) * step).toPrecision(14)),
    );
    const shown = values.filter((value) => value !== 0 || min !== 0);
    if (shown.length > 0) return shown;
  }
  return [max];
}
