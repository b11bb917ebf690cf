import type { SourceColumn } from "@plotwright/layers/internal";
import type { Label } from "@plotwright/layout/internal";
import type { Panel, PanelLayer } from "../panels/panel.ts";
import type { Cells } from "./model.ts";

export interface Headed {
  readonly header: string;
  readonly cells: Cells;
}

/** Gives the columns of a layer their headers, with units. One with no values is left out. */
export function columnWriter(panel: Panel, layer: PanelLayer, words: (label: Label) => string, radians: number) {
  const scales = scalesOf(panel, layer).map((one) => ({ ...one, title: one.label?.text && words(one.label) }));
  const announced = layer.layer.series.filter(({ announced }) => announced);
  const ownLabel = layer.spec.label && announced.length === 1 ? announced[0].label : undefined;

  return (column: SourceColumn): Headed[] => {
    const { axis, type, label = column.name === "series" ? ownLabel : undefined } = column;
    const values = column.values ?? (label && words(label));
    if (values === undefined) return [];
    const valueAt = typeof values === "object" ? (row: number) => values[row] ?? NaN : () => values;
    const at = column.words ? (row: number) => column.words?.[valueAt(row) as number] ?? NaN : valueAt;
    const cells = { isDate: type === "date", zone: axis?.clock?.zone ?? column.zone, at };

    // A layer may have a stand-in for an axis, as for the angle or among categories.
    const scale = scales.find((one) => one.axis === axis) ?? scales.find((one) => one.axis.name === axis?.name);
    const name = column.name ?? (scale?.title || column.key) ?? axis?.name ?? "value";
    const angle = axis?.name === "theta" ? (radians === 1 ? "rad" : "deg") : undefined;
    const unit = column.words ? undefined : cells.isDate ? cells.zone?.name : (axis?.unit?.symbol ?? angle);
    const decibels = column.name === undefined && scale?.decibels;
    if (!decibels) return [{ header: withUnit(name, unit), cells }];
    // The title of a decibel axis speaks of its ticks, and the values are ratios.
    const bare = name.replace(/\s*[([]dB[)\]]$/, "");
    return [
      { header: withUnit(bare, unit), cells },
      { header: `${bare} (dB)`, cells: { ...cells, at: (row) => decibels * Math.log10(Number(at(row))) } },
    ];
  };
}

const withUnit = (name: string, unit: string | undefined) =>
  unit === undefined || name.endsWith(`(${unit})`) || name.endsWith(`[${unit}]`) ? name : `${name} (${unit})`;

function scalesOf(panel: Panel, { groups, axisNames }: PanelLayer) {
  const axes = (["x", "y", "z"] as const).flatMap((key) => {
    const group = groups[key];
    if (!group) return [];
    const label = panel.axes.get(key === "z" ? key : axisNames[key])?.spec.label ?? group.spec.label;
    const { scale } = group.spec;
    return { axis: group.values, label, decibels: scale === "db10" ? 10 : scale === "db20" ? 20 : 0 };
  });
  const keys = [panel.color, panel.size].map(({ values, declared }) => ({
    axis: values,
    label: declared.spec?.label,
    decibels: 0,
  }));
  return [...axes, ...keys];
}
