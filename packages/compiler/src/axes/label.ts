import type { AxisDemand } from "@plotwright/layers";
import type { Label } from "@plotwright/layout";
import type { DeclaredAxis } from "./declare.ts";

/** The given label, else the name of the column on the axis unless the layers disagree about that; then the unit. */
export function axisLabel({ spec, site, values }: DeclaredAxis, demands: readonly AxisDemand[]): Label | undefined {
  if (spec.label?.text === "") return undefined;
  const [first, ...others] = demands.filter(({ name }) => name !== undefined);
  const agreed = first?.name !== undefined && others.every(({ name }) => name === first.name);
  const label = spec.label
    ? { ...spec.label, site: site.at("label") }
    : agreed
      ? { text: first.name, literal: true, site: first.site }
      : undefined;

  const symbol = values.unit?.symbol;
  if (symbol === undefined) return label;
  if (!label) return { text: `${values.name} (${symbol})`, literal: true, site };
  const shown = [`(${symbol})`, `[${symbol}]`, `(${spec.unit})`, `[${spec.unit}]`].some((end) =>
    label.text.endsWith(end),
  );
  return shown ? label : { ...label, text: `${label.text} (${symbol})` };
}
