import type { AxisDemand } from "@plotwright/layers/internal";
import type { Label } from "@plotwright/layout/internal";
import type { AxisSpec } from "@plotwright/schema/internal";
import type { Located } from "../spec/inherit.ts";
import type { AxisGroup } from "./group.ts";

/** The given label, else the name of the column on the axis unless the layers disagree about that; then the unit. */
export function axisLabel(
  { spec, site }: Located<AxisSpec>,
  group: AxisGroup,
  symbol: string | undefined,
): Label | undefined {
  if (spec.label?.text === "") return undefined;
  // Angle labels explain themselves, so a column's name would add nothing.
  const label = spec.label
    ? { ...spec.label, site: site.at("label") }
    : group.name === "theta"
      ? undefined
      : agreedName(group.demands);
  if (symbol === undefined) return label;
  if (!label) return { text: `${group.name.replace(/\d/, "")} (${symbol})`, literal: true, site };
  const shown = [`(${symbol})`, `[${symbol}]`, `(${spec.unit})`, `[${spec.unit}]`].some((end) =>
    label.text.trimEnd().endsWith(end),
  );
  return shown ? label : { ...label, text: `${label.text.trimEnd()} (${symbol})` };
}

/** The column that all the layers show, as `mean of t` where they all show one statistic of it. */
export function agreedName(demands: readonly AxisDemand[]): Label | undefined {
  const [first, ...others] = demands.filter(({ name }) => name !== undefined);
  if (!first?.name || demands.some(({ isMixed }) => isMixed) || others.some(({ name }) => name !== first.name))
    return undefined;
  const statistic = others.every((one) => one.statistic === first.statistic) && first.statistic;
  return { text: statistic ? `${statistic} of ${first.name}` : first.name, literal: true, site: first.site };
}
