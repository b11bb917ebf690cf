import type { Site } from "@plotwright/diagnostics";
import type { Scope } from "@plotwright/expr";
import type { AxisName, Layer } from "@plotwright/layers";
import { type AxisInput, createScale, type Extent, type Label, settleRange } from "@plotwright/layout";
import type { PanelSpec } from "@plotwright/schema";
import { fixAxis } from "./axis-limits.ts";

/** Extents are found before the frame is, so they are judged on an axis of ordinary length. */
const NOMINAL_LENGTH = 400;

/** The scale, range and label of a panel's axes. Undefined after an error. */
export function resolveAxes(
  panel: PanelSpec,
  layers: readonly Layer[],
  scope: Scope,
  site: Site,
): Record<AxisName, AxisInput> | undefined {
  const demandsOn = (name: AxisName) => layers.map(({ demands }) => demands[name]);
  const [x, y] = (["x", "y"] as const).map((name) =>
    fixAxis(name, panel[name] ?? {}, demandsOn(name), scope, site.at(name)),
  );
  if (!x || !y) return undefined;
  const limits = { x, y };

  const extentsOn = (name: AxisName, all: readonly Partial<Record<AxisName, Extent>>[]): Extent[] => {
    const extents = all.flatMap((extent) => extent[name] ?? []);
    if (extents.length > 0) return extents;
    const fallbacks = demandsOn(name).flatMap(({ fallback }) => fallback ?? []);
    return fallbacks.map((one) => (limits[name].kind === "log" ? { ...one, min: 1 / one.max } : one));
  };
  const own = layers.map((layer) => layer.extent(limits));
  const provisional = (name: AxisName) => {
    const [min, max] = settleRange(limits[name].kind, extentsOn(name, own), limits[name]);
    return createScale(limits[name].kind, min, max, NOMINAL_LENGTH);
  };
  const scales = { x: provisional("x"), y: provisional("y") };
  const all = [...own, ...layers.map((layer) => layer.dependentExtent?.(scales) ?? {})];

  const axis = (name: AxisName): AxisInput => {
    const { kind, reverse } = limits[name];
    const [min, max] = settleRange(kind, extentsOn(name, all), limits[name]);
    return {
      kind,
      min,
      max,
      reverse,
      label: labelOf(name, panel, layers, site),
      grid: panel[name]?.grid ?? panel.grid,
      wholeNumbers: demandsOn(name).every(({ wholeNumbers }) => wholeNumbers),
      site: site.at(name),
    };
  };
  return { x: axis("x"), y: axis("y") };
}

/** The given label, else the name of the column on the axis, unless the layers disagree about that. */
function labelOf(name: AxisName, panel: PanelSpec, layers: readonly Layer[], site: Site): Label | undefined {
  const given = panel[name]?.label;
  if (given) return given.text === "" ? undefined : { ...given, site: site.at(name, "label") };
  const [first, ...others] = layers.map(({ demands }) => demands[name]).filter((demand) => demand.name !== undefined);
  if (first?.name === undefined || others.some((other) => other.name !== first.name)) return undefined;
  return { text: first.name, literal: true, site: first.site };
}
