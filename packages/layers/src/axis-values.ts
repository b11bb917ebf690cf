import type { Site } from "@plotwright/diagnostics";
import type { Expression, Scope, Unit } from "@plotwright/expr";
import type { NumberSpec } from "@plotwright/schema";
import { finiteValue, readConstant } from "./number.ts";

/** Brings values into the unit of one axis. An axis with no unit takes the first that it meets. */
export class AxisValues {
  readonly name: string;
  #unit: Unit | undefined;
  #settled: boolean;

  constructor(name: string, unit?: Unit) {
    this.name = name;
    this.#unit = unit;
    this.#settled = unit !== undefined;
  }

  /** An axis that takes no unit. */
  static plain(name: string): AxisValues {
    const axis = new AxisValues(name);
    axis.#settled = true;
    return axis;
  }

  get unit(): Unit | undefined {
    return this.#unit;
  }

  /** A variable that runs along the axis. From then on the unit can't change. */
  variable(name: string): { name: string; unit?: Unit } {
    this.#settled = true;
    return { name, unit: this.#unit };
  }

  /** The expression, giving values in the axis's unit. Plain numbers are taken to be in it. Undefined after an error. */
  adopt(expression: Expression | undefined, site: Site): Expression | undefined {
    const converted = expression && this.#convert(expression, site);
    this.#settled ||= converted !== undefined && converted.uses.length > 0;
    return converted;
  }

  /** A constant or a date, as a value on the axis. Undefined after an error. */
  read(spec: NumberSpec, scope: Scope, site: Site): { value: number; type: "number" | "date" } | undefined {
    const constant = readConstant(spec, scope, site);
    if (constant === undefined || "value" in constant) return constant;
    const converted = this.#convert(constant, site);
    const value = converted && finiteValue(converted.real(), spec, site);
    return value === undefined ? undefined : { value, type: "number" };
  }

  #convert(expression: Expression, site: Site): Expression | undefined {
    const { unit } = expression;
    if (!unit) return this.#unit?.isAngle && expression.isAngle?.() ? expression.in(this.#unit) : expression;
    if (!this.#settled) {
      this.#unit = unit;
      this.#settled = true;
    }
    const converted = this.#unit && expression.in(this.#unit);
    if (converted) return converted;
    site.report({
      severity: "error",
      code: "unit-mismatch",
      message: `This is in ${unit.symbol}, but the ${this.name} axis ${this.#unit ? `is in ${this.#unit.symbol}` : "has plain numbers"}.`,
      hint: this.#unit
        ? "An axis shows one kind of quantity. Check the formula's units, or draw it on another axis."
        : `Give the axis a unit, as in \`${this.name}: {unit: ${unit.symbol}}\`, or divide by \`(1 ${unit.symbol})\`.`,
    });
    return undefined;
  }
}
