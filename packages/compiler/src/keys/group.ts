import { readUnit } from "@plotwright/expr";
import { type AxisDemand, type AxisLimits, AxisValues } from "@plotwright/layers/internal";
import type { Extent } from "@plotwright/layout";
import type { TextSpec } from "@plotwright/schema/internal";
import type { Located } from "../spec/inherit.ts";

/** The values behind a colour or size scale, from one panel or several. */
export class KeyGroup<Spec extends { unit?: string; scale?: string } = { unit?: string; scale?: string }> {
  readonly declared: Located<Spec | undefined>;
  readonly demands: AxisDemand[] = [];
  readonly extents: Extent[] = [];
  /** A layer failed, and may have been the one that uses it. */
  incomplete = false;
  /** The title of the z axis, where the colours are heights. */
  heightLabel?: TextSpec;
  readonly values: AxisValues;
  readonly limits: AxisLimits;

  constructor(name: string, declared: Located<Spec | undefined>) {
    const { spec, site } = declared;
    const { unit, problems = [] } = spec?.unit === undefined ? {} : readUnit(spec.unit);
    for (const problem of problems) site.at("unit").report(problem);
    this.declared = declared;
    this.values = new AxisValues(name, unit);
    this.limits = { kind: spec?.scale === "log" ? "log" : "linear" };
  }
}
