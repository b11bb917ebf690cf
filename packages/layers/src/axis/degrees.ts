import type { Site } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import { readUnit, type Scope } from "@plotwright/expr";
import type { NumberSpec } from "@plotwright/schema/internal";
import { AxisValues } from "./axis-values.ts";

export function readDegrees(spec: NumberSpec, scope: Scope, site: Site): number | undefined {
  const plain = typeof spec === "number" ? undefined : scope.compile(spec, []).expression;
  if (plain?.unit)
    return fail(
      site,
      "unit-mismatch",
      `This is in ${plain.unit.symbol}, but an angle is needed.`,
      "Write degrees, as in `30`, or give `deg` or `rad`.",
    );
  const degrees = new AxisValues("angle", plain && readUnit("deg").unit).read(spec, scope, site)?.value;
  if (degrees && Math.abs(degrees) <= 2 * Math.PI && degrees === plain?.real() && /\bpi\b|π/.test(String(spec))) {
    warn(
      site,
      "angle-in-degrees",
      `This angle is in degrees, so \`${spec}\` is only ${Number(degrees.toPrecision(3))}°.`,
      `For radians, write \`(${spec}) rad\`.`,
    );
  }
  return degrees;
}
