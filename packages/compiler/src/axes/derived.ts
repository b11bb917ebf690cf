import { fail } from "@plotwright/diagnostics/internal";
import { conversion, type Scope } from "@plotwright/expr";
import { canPlace, compileAt } from "@plotwright/layers/internal";
import { createScale } from "@plotwright/layout";
import { showsShares } from "@plotwright/layout/internal";
import type { AxisSpec } from "@plotwright/schema/internal";
import type { Located } from "../spec/inherit.ts";
import type { AxisGroup } from "./group.ts";

type Derive = (value: number) => number;

const CHECKED_POINTS = 200;

/** How a second axis with no layers reads the first: by its `from`, or by its `unit`. Undefined after an error. */
export function deriveAxis({ spec, site }: Located<AxisSpec>, own: AxisGroup, first: AxisGroup, scope: Scope) {
  const letter = own.name[0];
  for (const key of (["range", "breaks", "reverse", "alignZero"] as const).filter((one) => spec[one] !== undefined)) {
    fail(
      site.at(key),
      "unused-key",
      `A derived axis follows \`${letter}\`, so it has no \`${key}\` of its own.`,
      `Set it on \`${letter}\`.`,
    );
  }
  if (spec.from === undefined) {
    const [from, to] = [first.values.unit, own.values.unit];
    const by = from && to && conversion(from, to);
    if (by) return guarded((value) => value * by.scale + by.offset, own, first);
    const message = from
      ? `${from.symbol} can't be converted to ${to?.symbol}.`
      : `The ${letter} axis has no unit to convert from.`;
    return (
      to &&
      fail(
        site.at("unit"),
        "unit-mismatch",
        message,
        `Give \`${letter}\` a \`unit\` of the same kind, or give this axis a formula as \`from\`.`,
      )
    );
  }

  const at = site.at("from");
  // A formula of plain numbers, such as 1.8*y + 32, is as natural as one of quantities.
  const withUnit = scope.compile(spec.from, [first.values.variable(letter)]).expression;
  const fits = withUnit && (!withUnit.unit || !own.values.unit || withUnit.in(own.values.unit));
  const formula = own.values.adopt(
    compileAt(spec.from, [fits ? first.values.variable(letter) : letter], scope, at),
    at,
  );
  if (!formula) return undefined;
  const derive = (value: number) => formula.real(value);
  const kind = own.limits?.kind ?? "linear";
  if (showsShares(kind) && !first.range.every((end) => canPlace(derive(end), kind))) {
    const message = `On a ${kind} axis, the formula must stay between 0 and 1.`;
    return fail(at, "bad-derived-axis", message, `Narrow the \`range\` of \`${letter}\`.`);
  }
  if (isMonotonic(derive, first, first.range)) return guarded(derive, own, first);
  const [min, max] = first.range;
  const message = `The formula must be finite, and only rise or only fall, for ${letter} from ${Number(min.toPrecision(4))} to ${Number(max.toPrecision(4))}.`;
  return fail(at, "bad-derived-axis", message, `Narrow the \`range\` of \`${letter}\`.`);
}

function isMonotonic(derive: Derive, { limits }: AxisGroup, [min, max]: readonly [number, number]): boolean {
  const scale = createScale(limits?.kind ?? "linear", min, max, CHECKED_POINTS, { threshold: limits?.threshold });
  const values = Array.from({ length: CHECKED_POINTS + 1 }, (_, index) =>
    derive(index === 0 ? min : index === CHECKED_POINTS ? max : scale.invert(index)),
  );
  const steps = values.slice(1).map((value, index) => Math.sign(value - values[index]));
  return values.every(Number.isFinite) && steps[0] !== 0 && steps.every((step) => step === steps[0]);
}

/** Keeps a reader from moving the first axis to where this one has no meaning. */
function guarded(derive: Derive, own: AxisGroup, first: AxisGroup): Derive {
  first.guards.push(
    (range) =>
      isMonotonic(derive, first, range) && range.every((end) => canPlace(derive(end), own.limits?.kind ?? "linear")),
  );
  return derive;
}
