// The single values that an annotation's positions are made of.

import { likelyName, type Site } from "@plotwright/diagnostics";
import type { Side } from "@plotwright/layout/internal";
import type { LayerSpecOf, NumberSpec } from "@plotwright/schema/internal";
import { columnsNamed, type Table, variesWith } from "@plotwright/table/internal";
import { bearingOf } from "../../../axis/compass.ts";
import type { LayerContext } from "../../../model/layer.ts";
import { XYZ } from "../../../space/room.ts";
import { type Placed, pageLength } from "../reader.ts";

export type MarkSpec = LayerSpecOf<"rule" | "band" | "text" | "arrow" | "rect">;

export interface Slot {
  readonly key: string;
  readonly index: number;
  /** Absent outside data space. */
  readonly axis?: (typeof XYZ)[number];
  readonly written: NumberSpec;
  readonly site: Site;
}

const POINTS = ["at", "from", "to"];
const AXIS_OF = { x: "x", y: "y", theta: "x", r: "y" } as const;
const SIDES = ["left", "right", "top", "bottom"];

const valuesAt = (spec: MarkSpec, key: string) => (spec as unknown as Record<string, (NumberSpec | null)[]>)[key] ?? [];

export function slotsOf(spec: MarkSpec, site: Site): Slot[] {
  return [...POINTS, ...Object.keys(AXIS_OF)].flatMap((key) =>
    valuesAt(spec, key).flatMap((written, index) => {
      const axis = POINTS.includes(key) ? XYZ[index] : AXIS_OF[key as keyof typeof AXIS_OF];
      if (written === null || written === "auto") return [];
      return {
        key,
        index,
        written,
        axis: (spec.space ?? "data") === "data" ? axis : undefined,
        site: site.at(key, index),
      };
    }),
  );
}

/** The spec with values in its slots. Where there is none, a slot stays as it was written. */
export function withValues<Spec extends MarkSpec>(
  spec: Spec,
  slots: readonly Slot[],
  values: readonly (Placed | undefined)[],
): Spec {
  const lists: Record<string, unknown[]> = {};
  for (const [at, { key, index, axis }] of slots.entries()) {
    lists[key] ??= [...valuesAt(spec, key)];
    lists[key][index] = (axis ? values[at] : values[at]?.value) ?? lists[key][index];
  }
  return { ...spec, ...lists };
}

/** A rule at a list of values as a rule for each, so that each has marks of its own. Any other spec is its only part. */
export function partsOf<Spec extends MarkSpec>(spec: Spec, site: Site) {
  const slots = slotsOf(spec, site);
  const texts = [spec.text ?? []]
    .flat()
    .map((text, index, all) => ({ text, site: all.length > 1 ? site.at("text", index) : site.at("text") }));
  const isList = spec.type === "rule" && !spec.from && !spec.to && (texts.length < 2 || texts.length === slots.length);
  if (!isList) return [{ spec, slots, caption: texts.length === 1 ? texts[0] : undefined }];
  return slots.map((slot, index) => ({
    spec: { ...spec, [slot.key]: [slot.written], text: undefined },
    slots: [{ ...slot, index: 0 }],
    caption: texts.at(texts.length > 1 ? index : 0),
  }));
}

/** Whether a slot means something with no table at all. */
export function standsAlone({ written, axis }: Slot, { axes, scope }: LayerContext): boolean {
  if (typeof written === "number" || /^\d{4}-\d\d/.test(written)) return true;
  if (!axis && pageLength(written)) return true;
  if (axis && axes[axis].categories.find(written) !== undefined) return true;
  if (axis && axes[axis].compass && bearingOf(written) !== undefined) return true;
  return !!scope.compile(written, []).expression;
}

/** What a slot's value changes with, or the edge that it names. One with a fault counts as a column, to be reported as one. */
export function kindOf(slot: Slot, table: Table, context: LayerContext): "nothing" | "table" | "row" | Side {
  const { written, axis, key } = slot;
  if (typeof written === "number") return "nothing";
  if (columnsNamed(table, written).length > 0) return "row";
  const categories = axis ? context.axes[axis].categories : undefined;
  if (categories?.find(written) !== undefined || /^\d{4}-\d\d/.test(written) || (!axis && pageLength(written)))
    return "nothing";
  if (key === "at" && SIDES.includes(written)) return written as Side;
  const isMeantAlone = () => standsAlone(slot, context) || likelyName(written, categories?.names ?? []);
  return variesWith(written, table, context) ?? (isMeantAlone() ? "nothing" : "row");
}

export const isSide = (kind: string): kind is Side => SIDES.includes(kind);
