import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { Scope } from "@plotwright/expr";
import type { AxisDemand, AxisValues } from "@plotwright/layers/internal";
import type { Extent } from "@plotwright/layout";
import type { ColorHints, Label, Theme } from "@plotwright/layout/internal";
import { KEY } from "@plotwright/schema";
import type { TextSpec } from "@plotwright/schema/internal";
import { agreedName } from "../axes/label.ts";

/** What layers put on a colour or size scale. */
export interface KeyUse {
  readonly demands: readonly (AxisDemand & { readonly hints?: ColorHints })[];
  readonly extents: readonly Extent[];
  readonly values: AxisValues;
  /** A layer that might have used the scale was left out for an error. */
  readonly incomplete?: boolean;
  readonly heightLabel?: TextSpec;
}

export interface KeyContext {
  readonly scope: Scope;
  readonly theme: Theme;
  readonly mostTicks?: number;
}

/** The least and the greatest value; undefined when there are none. */
export function spanOf({ extents, demands }: KeyUse): Extent | undefined {
  const all = extents.length > 0 ? extents : demands.flatMap(({ fallback }) => fallback ?? []);
  return all.length > 0
    ? { min: Math.min(...all.map(({ min }) => min)), max: Math.max(...all.map(({ max }) => max)) }
    : undefined;
}

/** The given label, else the name that the layers agree on; then the unit. */
export function keyLabel(
  spec: { label?: TextSpec; unit?: string },
  { demands, values, heightLabel }: KeyUse,
  site: Site,
): Label | undefined {
  if (spec.label?.text === "") return undefined;
  const given = spec.label ?? (demands.length === 1 ? heightLabel : undefined);
  const label = given ? { ...given, site: site.at("label") } : agreedName(demands);
  const symbol = values.unit?.symbol;
  if (symbol === undefined) return label;
  if (!label) return { text: symbol, literal: true, site };
  const text = label.text.trimEnd();
  const shown = [symbol, spec.unit].some((unit) => text.endsWith(`(${unit})`) || text.endsWith(`[${unit}]`));
  return shown ? label : { ...label, text: `${text} (${symbol})` };
}

export function warnUnused(site: Site, message: string, hint: string): void {
  warn(site.at(KEY), "unused-key", message, hint);
}
