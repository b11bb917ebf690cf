import type { Reading } from "@plotwright/layers/internal";
import type { LayoutContext, Projection } from "@plotwright/layout/internal";
import type { Panel, PanelLayer } from "../panels/panel.ts";
import type { LiveValue } from "./model.ts";
import { withUnit, wordsOf, writeNumber, writeOnAxis } from "./wording.ts";

export type Readout = ReturnType<typeof readoutOf>;

/** Names and words the values of one layer. */
export function readoutOf(
  panel: Panel,
  { groups, axisNames, layer }: PanelLayer,
  projection: Projection,
  context: LayoutContext,
) {
  /** In a polar panel the radius comes first. */
  function all(readings: readonly Reading[]): LiveValue[] {
    const values = readings.filter(({ value }) => Number.isFinite(value)).map(word);
    return panel.kind === "polar" ? values.sort((a, b) => +(b.role === "r") - +(a.role === "r")) : values;
  }

  function slope(value: number): LiveValue[] {
    const { x, y } = groups;
    const isNumeric = [x, y].every(({ limits }) => limits?.kind !== "time" && limits?.kind !== "category");
    if (Number.isNaN(value) || !isNumeric) return [];
    const [over, under] = [y, x].map(({ values }) => values.unit?.symbol);
    const per = under && /[/· ]/.test(under) ? `(${under})` : under;
    const unit = over === under ? undefined : per ? `${over ?? ""}/${per}` : over;
    const text = Number.isFinite(value) ? withUnit(writeNumber(value), unit) : "vertical";
    return [{ role: "slope", name: "slope", value, text }];
  }

  function word({ on, name, value, to }: Reading): LiveValue {
    if (on === undefined) return { role: "value", name: name ?? "value", value, text: writeNumber(value) };
    if (on === "color" || on === "size") {
      const demand = on === "color" ? layer.colorDemand : layer.sizeDemand;
      const text = withUnit(writeNumber(value), groups[on].values.unit?.symbol);
      return { role: "value", name: name ?? demand?.name ?? (on === "color" ? "z" : on), value, text };
    }
    const { space, polar } = projection;
    const axisName = on === "z" ? on : axisNames[on];
    const group = groups[on] ?? groups.y;
    const scale = space ? space[on] : projection[on === "x" ? "x" : "y"];
    const isAngle = polar && on === "x" && scale.kind !== "category";
    const write = (one: number) => (isAngle ? writeAngle(one, polar.radians) : writeOnAxis(one, group, scale));
    const label = panel.axes.get(axisName)?.spec.label ?? group.spec.label;
    const titled = label?.text ? wordsOf(label, context) : undefined;
    return {
      role: polar ? (on === "x" ? "theta" : "r") : on,
      name: name ?? titled ?? layer.demands[on]?.name ?? (axisName === "theta" ? "θ" : axisName),
      value,
      text: to === undefined ? write(value) : `${write(value)} to ${write(to)}`,
    };
  }

  return { all, slope };
}

/** `radians` are those in a plain angle. */
export function writeAngle(value: number, radians: number): string {
  const degrees = `${writeNumber((value * radians * 180) / Math.PI, 5)}°`;
  return radians === 1 ? `${writeNumber(value)} (${degrees})` : degrees;
}
