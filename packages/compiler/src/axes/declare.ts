import type { Site } from "@plotwright/diagnostics";
import { readUnit, type Scope, type Unit } from "@plotwright/expr";
import { AxisValues } from "@plotwright/layers";
import type { AxisSpec } from "@plotwright/schema";

/** What the spec says of an axis, before any layer is on it. */
export interface DeclaredAxis {
  readonly spec: AxisSpec;
  readonly site: Site;
  readonly values: AxisValues;
  /** The ends of its range: null for `auto`, and undefined after an error. */
  readonly ends: readonly ({ value: number; type: "number" | "date" } | null | undefined)[];
}

export function declareAxis(name: string, spec: AxisSpec, scope: Scope, site: Site): DeclaredAxis {
  const values = name === "theta" ? AxisValues.plain(name) : new AxisValues(name, unitOf(spec, scope, site));
  const ends = (spec.range ?? []).map((end, index) =>
    end === "auto" ? null : values.read(end, scope, site.at("range", index)),
  );
  return { spec, site, values, ends };
}

function unitOf({ unit: text, range = ["auto", "auto"] }: AxisSpec, scope: Scope, site: Site): Unit | undefined {
  if (text !== undefined) {
    const { unit, problems } = readUnit(text);
    for (const problem of problems) site.at("unit").report(problem);
    return unit;
  }
  // Angles become plain numbers everywhere else, but a range in degrees asks for an axis in degrees.
  const written = range.flatMap((end) =>
    typeof end === "string" && end !== "auto" ? [scope.compile(end, []).expression] : [],
  );
  return written.find((expression) => expression?.angleUnit)?.angleUnit;
}
