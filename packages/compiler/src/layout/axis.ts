import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Scope } from "@plotwright/expr";
import { dashLengths } from "@plotwright/layers/internal";
import type { AxisInput } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import type { AxisSpec, GridSpec, NumberSpec } from "@plotwright/schema/internal";
import { compassTicks } from "../axes/compass.ts";
import { deriveAxis } from "../axes/derived.ts";
import type { AxisGroup, PanelAxis } from "../axes/group.ts";
import { axisLabel } from "../axes/label.ts";
import { readOnAxis } from "../axes/limits.ts";
import { resolveTicks } from "../axes/ticks.ts";
import { lentTo } from "../panels/panel.ts";
import { inherit, type Located } from "../spec/inherit.ts";

interface Setting {
  readonly scope: Scope;
  /** Radians in a plain angle. */
  readonly radians: number;
  readonly mostTicks: number;
  /** The axis that this one crosses. */
  readonly other: AxisGroup;
  /** The axis that it is another reading of. */
  readonly derivedFrom?: AxisGroup;
  readonly horizontal: boolean;
  readonly grid: GridSpec | undefined;
  readonly tint?: Color;
  readonly dendrogram?: AxisInput["dendrogram"];
}

/** What the layout needs to know of an axis. Undefined after an error. */
export function axisInput(axis: PanelAxis, setting: Setting): AxisInput | undefined {
  const { name, group } = axis;
  const { scope, derivedFrom, mostTicks } = setting;
  const { limits, values } = group;
  if (!limits) return undefined;
  const member = inherit(axis, lentTo(axis.spec, group));
  const { spec, site } = member;
  const derive = derivedFrom && deriveAxis(member, group, derivedFrom, scope);
  if (derivedFrom && !derive) return undefined;
  const [min, max] = derive && derivedFrom ? derivedFrom.range.map(derive).sort((a, b) => a - b) : group.range;
  if (spec.alignZero !== undefined && !/\d/.test(name)) {
    fail(site.at("alignZero"), "unused-key", "`alignZero` belongs on a second axis.", `Move it to \`${name}2\`.`);
  }
  if (spec.labelAngle && setting.horizontal) {
    const hint = "Remove it. To turn the labels of the ticks, use `ticks: {angle: 45}`.";
    fail(site.at("labelAngle"), "unused-key", "The label of a horizontal axis is always level.", hint);
  }
  if (limits.breaks?.some(([from, to]) => from <= min || to >= max)) {
    const message = "A break reaches beyond the data, so nothing follows it.";
    return fail(site.at("breaks"), "bad-range", message, "Remove it, or give the axis a `range`.");
  }

  const { kind, notation } = limits;
  const read = (value: NumberSpec, at: Site) => readOnAxis(value, group, kind, scope, at);
  const isPercent = group.demands.some((demand) => demand.name?.endsWith("(%)"));
  const unit = notation?.startsWith("db")
    ? "dB"
    : (values.unit?.symbol ?? (isPercent && !spec.ticks && !spec.label?.text.includes("%") ? "%" : undefined));
  const { dash, ...style } = typeof setting.grid === "object" ? setting.grid : {};
  const ticks = values.compass ? compassTicks(spec.ticks, min, max, setting.radians) : spec.ticks;
  const options = resolveTicks(ticks, { kind, notation, scope, read, unit: values.unit, mostTicks }, site.at("ticks"));
  return {
    ...limits,
    name,
    min,
    max,
    derive,
    fixed: { min: limits.min !== undefined || group.isShared, max: limits.max !== undefined || group.isShared },
    // Each duration is labelled with a unit of its own.
    label: axisLabel(member, group, notation === "duration" ? undefined : unit),
    unit: values.unit?.symbol,
    categories: kind === "category" ? values.categories.names : undefined,
    timeZone: kind === "time" ? group.timeZone : undefined,
    wholeNumbers: !derive && group.demands.every(({ wholeNumbers }) => wholeNumbers),
    places: derive ? undefined : group.demands.flatMap(({ places }) => places ?? []),
    ticks: options && { ...options, arePercent: group.demands.some((demand) => demand.isPercent) },
    grid: typeof setting.grid === "object" ? { ...style, dash: dash && dashLengths(dash) } : setting.grid,
    position: positionOf(member, setting),
    visible: spec.visible,
    dendrogram: setting.dendrogram,
    sharing: {
      scale: derivedFrom ?? group,
      derivation: derivedFrom && JSON.stringify(axis.spec),
      isGrouped: spec.group !== undefined,
      title: spec.label?.text,
      hasOwnTitle: !!axis.spec.label,
    },
    color: spec.color ?? setting.tint,
    lineWidth: spec.lineWidth,
    labelAngle: spec.labelAngle,
    zeroLine: spec.zeroLine,
    alignZero: spec.alignZero,
    // With no keys of its own, the axis is best pointed at where its values come from.
    site: Object.keys(spec).length > 0 ? site : (group.demands[0]?.site ?? site),
  };
}

const LEVEL_SIDES = ["bottom", "top"];
const UPRIGHT_SIDES = ["left", "right"];

function positionOf(
  { spec: { position }, site }: Located<AxisSpec>,
  { horizontal, other, scope }: Setting,
): AxisInput["position"] {
  if (position === undefined || position === "origin") return position;
  const [fitting, crossing] = horizontal ? [LEVEL_SIDES, UPRIGHT_SIDES] : [UPRIGHT_SIDES, LEVEL_SIDES];
  if (fitting.includes(String(position))) return position as AxisInput["position"];
  if (!crossing.includes(String(position)))
    return readOnAxis(position, other, other.limits?.kind ?? "linear", scope, site.at("position"));
  const message = `This axis is ${horizontal ? "horizontal" : "vertical"}, so it can't stand at the ${position}.`;
  const hint = `Use \`${fitting.join("` or `")}\`. To exchange the axes, add or remove \`swap: true\`.`;
  return fail(site.at("position"), "unknown-value", message, hint);
}
