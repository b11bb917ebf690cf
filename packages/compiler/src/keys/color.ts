import type { Site } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS, fail } from "@plotwright/diagnostics/internal";
import type { ScaleKind } from "@plotwright/layout";
import {
  type ColorHints,
  type ColorScale,
  createColorScale,
  type KeysInput,
  likelyScheme,
  schemeNamed,
} from "@plotwright/layout/internal";
import type { ColorScaleSpec } from "@plotwright/schema/internal";
import { resolveTicks } from "../axes/ticks.ts";
import { type ReadValue, settleColors } from "./color-range.ts";
import { type KeyContext, type KeyUse, keyLabel, spanOf, warnUnused } from "./use.ts";

/** After an error the scale is a plain one, so that drawing can go on and find other mistakes. */
export function resolveColorKey(
  given: ColorScaleSpec | undefined,
  use: KeyUse,
  { scope, theme, mostTicks = DEFAULT_LIMITS.ticks }: KeyContext,
  site: Site,
): { scale: ColorScale; keys: KeysInput } {
  const { demands, values } = use;
  const plain = {
    scale: createColorScale({ kind: "linear", min: 0, max: 1, scheme: { stops: [theme.series.backdrop] } }),
    keys: {},
  };
  if (demands.length === 0) {
    if (given && !use.incomplete)
      warnUnused(
        site,
        "No layer takes its colours from `colorScale`.",
        "Give a layer `colorBy`, or remove `colorScale`.",
      );
    return plain;
  }
  const spec = given ?? {};
  const home = given ? site : demands[0].site;
  const hints: ColorHints = Object.assign({}, ...demands.map((demand) => demand.hints).reverse());
  const kind = kindOf(suitsLog(spec, use) ? { ...spec, scale: "log" } : spec, use, site);
  const name =
    spec.scheme ??
    (hints.cyclic ? theme.colorBar.cyclicScheme : undefined) ??
    ((spec.center ?? hints.center) === undefined ? theme.colorBar.scheme : theme.colorBar.divergingScheme);
  const scheme =
    typeof name === "string" ? (schemeNamed(name) ?? unknownScheme(name, site.at("scheme"))) : { stops: name };
  if (!kind) return plain;

  const read = readerOf(kind, use, scope);
  const settled = settleColors(spec, hints, kind, use, read, site);
  if (!settled || !scheme) return plain;
  const { backwards, ...range } = settled;
  const { under, over, missing } = spec;
  const scale = createColorScale({ ...range, scheme, reverse: !!spec.reverse !== !!backwards, under, over, missing });
  if (spec.visible === false) return { scale, keys: {} };

  const notation = spec.scale === "pi" ? "pi" : spec.scale ? undefined : hints.notation;
  const span = spanOf(use) ?? range;
  const hasPole = (end: number) => demands.some((demand) => demand.hints?.hasPole?.[end]);
  const colorBar = {
    scale,
    notation,
    side: spec.position,
    label: keyLabel(spec, use, site),
    unit: values.unit?.symbol,
    wholeNumbers: demands.every(({ wholeNumbers }) => wholeNumbers),
    ticks: resolveTicks(spec.ticks, { kind, notation, scope, read, unit: values.unit, mostTicks }, site.at("ticks")),
    pointed: [!!under || hasPole(0) || span.min < range.min, !!over || hasPole(1) || span.max > range.max] as const,
    site: home,
  };
  return { scale, keys: { colorBar } };
}

/** The layers ask for a log scale, and nothing in the spec or the values needs another. */
function suitsLog({ scale, center, range, levels }: ColorScaleSpec, use: KeyUse): boolean {
  if (scale !== undefined || center !== undefined || !use.demands.every(({ hints }) => hints?.prefersLog)) return false;
  const given = [range, levels].flatMap((values) => (Array.isArray(values) ? values : []));
  return (spanOf(use)?.min ?? 0) > 0 && !given.some((value) => Number.parseFloat(String(value)) <= 0);
}

function kindOf({ scale, threshold }: ColorScaleSpec, { demands }: KeyUse, site: Site): ScaleKind | undefined {
  if (threshold !== undefined && scale !== "symlog") {
    return fail(
      site.at("threshold"),
      "unused-key",
      "`threshold` applies only to a symlog scale.",
      "Remove it, or set `scale: symlog`.",
    );
  }
  const named = demands.find(({ type }) => type === "category");
  if (named)
    return fail(
      named.site,
      "scale-mismatch",
      "A colour scale needs numbers or dates, but these are names.",
      "Use `by` to give each name a colour.",
    );
  if (!demands.some(({ type }) => type === "date")) return scale === undefined || scale === "pi" ? "linear" : scale;
  const numeric = demands.find(({ type }) => type === "number");
  if (numeric)
    return fail(
      numeric.site,
      "scale-mismatch",
      "These values are numbers, but the colour scale shows dates.",
      "Draw this layer in a panel of its own.",
    );
  if (scale)
    return fail(
      site.at("scale"),
      "scale-mismatch",
      `The colour scale is ${scale}, but its values are dates.`,
      "Leave `scale` out, and it will suit the values.",
    );
  return "time";
}

function readerOf(kind: ScaleKind, { values }: KeyUse, scope: KeyContext["scope"]): ReadValue {
  return (spec, site) => {
    const { value, type } = values.read(spec, scope, site) ?? {};
    if (value === undefined) return undefined;
    if (kind === "log" && value <= 0)
      return fail(
        site,
        "bad-range",
        `A log scale can't reach ${value}.`,
        "Use a value above zero, or `scale: symlog`.",
      );
    if (kind !== "time")
      return type === "date"
        ? fail(site, "bad-range", "This is a date, but the colour scale shows numbers.", "Give a number.")
        : value;
    if (type === "date") return value;
    if (Number.isInteger(value) && value >= 100 && value <= 9999) return Date.UTC(value, 0);
    return fail(
      site,
      "bad-range",
      "The colour scale shows dates, but this is a number.",
      "Write a year, or a date like `2024-03-01`.",
    );
  };
}

export function unknownScheme(name: string, site: Site): undefined {
  const forwards = name.replace(/_r$/, "");
  const exact = name === "RdBu_r" ? likelyScheme(name) : undefined;
  const likely = exact ?? (schemeNamed(forwards) ? forwards : likelyScheme(forwards));
  const hint = likely
    ? `Did you mean \`${likely}\`${forwards === name || exact ? "" : ", with `reverse: true`"}?`
    : "Use a name such as `viridis`, `magma`, `blues` or `blue-red`, or a list of colours such as `[white, navy]`.";
  return fail(site, "unknown-scheme", `\`${name}\` is not a colour scheme.`, hint);
}
