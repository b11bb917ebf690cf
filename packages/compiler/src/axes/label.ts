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
  const [first, ...others] = group.name === "theta" ? [] : group.demands.filter(({ name }) => name !== undefined);
  const agreed = first?.name !== undefined && others.every(({ name }) => name === first.name);
  const label = spec.label
    ? { ...spec.label, site: site.at("label") }
    : agreed
      ? { text: first.name, literal: true, site: first.site }
      : undefined;

  if (symbol === undefined) return label;
  if (!label) return { text: `${group.name.replace(/\d/, "")} (${symbol})`, literal: true, site };
  const shown = [`(${symbol})`, `[${symbol}]`, `(${spec.unit})`, `[${spec.unit}]`].some((end) =>
    label.text.trimEnd().endsWith(end),
  );
  return shown ? label : { ...label, text: `${label.text.trimEnd()} (${symbol})` };
}
