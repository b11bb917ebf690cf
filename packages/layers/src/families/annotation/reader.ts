import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import { type NumberSpec, POINTS_PER } from "@plotwright/schema/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import { compileAt, finiteValue } from "../../axis/number.ts";
import type { AxisName, LayerContext } from "../../model/layer.ts";

export type Space = "data" | "panel" | "figure";

/** An axis value in data space; elsewhere a fraction, or a length in points. */
export interface Coordinate {
  readonly axis: AxisName;
  readonly value: number;
  readonly type: "number" | "date" | "category" | "length";
  readonly site: Site;
}

/** A value from a table, which stands in a spec in the place of what was written. It is in the terms of its axis already. */
export interface Placed {
  readonly value: number;
  readonly type: "number" | "date" | "category";
  /** How much of its category is its own, where series stand side by side. */
  readonly width?: number;
}

export const readOnAxis = (spec: NumberSpec | Placed, axis: AxisValues, { scope }: LayerContext, site: Site) =>
  typeof spec === "object" ? spec : axis.read(spec, scope, site);

export type Position = readonly [Coordinate, Coordinate];

export interface AnnotationSpec {
  readonly type: string;
  readonly space?: Space;
  readonly clip?: boolean;
  readonly axis?: readonly string[];
}

/** A length of either sign, such as `-5 mm`, as it is written. */
export function pageLength(spec: NumberSpec) {
  const [, amount, unit] = /^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*(pt|px|mm|cm|in)\s*$/.exec(String(spec)) ?? [];
  return unit ? { amount: Number(amount), unit: unit as keyof typeof POINTS_PER } : undefined;
}

/** Reads an annotation's keys. After an error it gives NaN and goes on, so that all mistakes are found at once. */
export class Reader<Spec extends AnnotationSpec = AnnotationSpec> {
  readonly spec: Spec;
  readonly context: LayerContext;
  readonly space: Space;
  /** All that have been read. */
  readonly coordinates: Coordinate[] = [];
  failed = false;

  constructor(spec: Spec, context: LayerContext) {
    this.spec = spec;
    this.context = context;
    this.space = spec.space ?? "data";
    if (this.space !== "data") this.refuse(["axis"], `in ${this.space} space`, "Remove it, or use `space: data`.");
    if (this.space === "figure") this.refuse(["clip"], "in figure space", "Remove it, or use `space: panel`.");
  }

  get polar(): boolean {
    return this.space === "data" && this.context.coordinates === "polar";
  }

  fail(site: Site, code: string, message: string, hint: string): number {
    return this.#checked(fail(site, code, message, hint));
  }

  /** Reports those of the keys that are given. */
  refuse(keys: readonly (keyof Spec & string)[], when: string, hint: string): void {
    for (const key of keys.filter((one) => this.spec[one] !== undefined)) {
      this.fail(this.context.site.at(key, KEY), "conflicting-keys", `\`${key}\` has no effect ${when}.`, hint);
    }
  }

  coordinate(spec: NumberSpec, axis: AxisName, site: Site): Coordinate {
    const { context } = this;
    const read = this.space === "data" ? readOnAxis(spec, context.axes[axis], context, site) : this.onPage(spec, site);
    const coordinate = { axis, site, type: read?.type ?? "number", value: this.#checked(read?.value) };
    this.coordinates.push(coordinate);
    return coordinate;
  }

  position(key: string, [x, y, z]: readonly [NumberSpec, NumberSpec, NumberSpec?]): Position {
    const { site } = this.context;
    if (z !== undefined) {
      const message = "A third value has a meaning only in the data space of a 3D panel.";
      const cure = this.space === "data" ? "set the panel's `coordinates: 3d`" : "use `space: data`";
      this.fail(site.at(key, 2), "wrong-coordinates", message, `Give \`[x, y]\`, or ${cure}.`);
    }
    return [this.coordinate(x, "x", site.at(key, 0)), this.coordinate(y, "y", site.at(key, 1))];
  }

  /** `from` and `to`, which go together. Undefined if there are not both. */
  ends({ from, to }: Partial<Record<"from" | "to", [NumberSpec, NumberSpec]>>): [Position, Position] | undefined {
    if (from && to) return [this.position("from", from), this.position("to", to)];
    const { site } = this.context;
    if (from) this.fail(site.at("from", KEY), "missing-key", "`from` needs a `to`.", "Add `to: [x, y]`.");
    else if (to) this.fail(site.at("to", KEY), "conflicting-keys", "`to` has no effect without `from`.", "Remove it.");
    return undefined;
  }

  /** Which of the keys that name an axis is given. */
  axisKey(spec: Partial<Record<"x" | "y" | "theta" | "r", unknown>>) {
    const key = (["x", "y", "theta", "r"] as const).find((one) => spec[one] !== undefined);
    if ((key === "theta" || key === "r") && !this.polar) {
      const message = `\`${key}\` has a meaning only in the data space of a polar panel.`;
      this.fail(this.context.site.at(key, KEY), "wrong-coordinates", message, "Use `x` or `y`.");
    }
    return key && ({ key, axis: key === "x" || key === "theta" ? "x" : "y" } as const);
  }

  /** A plain number, or a length of either sign. */
  onPage(spec: NumberSpec, site: Site): { value: number; type: "number" | "length" } {
    const length = pageLength(spec);
    const points = length ? length.amount * POINTS_PER[length.unit] : NaN;
    if (Number.isFinite(points)) return { value: points, type: "length" };
    const hint = "Write a plain number, or a length in `mm`, `cm`, `in`, `pt` or `px`.";
    return { value: this.#plain(spec, site, "bad-length", "a number or a length", hint).value, type: "number" };
  }

  /** In radians, from degrees or an angle with a unit. */
  angle(spec: NumberSpec = 0): number {
    const hint = "Write degrees, as in `30`, or give a unit, as in `0.5 rad`.";
    const { value, isAngle } = this.#plain(spec, this.context.site.at("angle"), "unit-mismatch", "an angle", hint);
    return value * (isAngle ? this.context.radians : Math.PI / 180);
  }

  #plain(spec: NumberSpec, site: Site, code: string, wanted: string, hint: string) {
    if (typeof spec === "number") return { value: this.#checked(finiteValue(spec, spec, site)) };
    const expression = compileAt(spec, [], this.context.scope, site);
    if (expression?.unit) return { value: this.fail(site, code, `\`${spec}\` is not ${wanted}.`, hint) };
    const value = this.#checked(expression && finiteValue(expression.real(), spec, site));
    return { value, isAngle: expression?.isAngle?.() };
  }

  #checked(value: number | undefined): number {
    this.failed ||= value === undefined;
    return value ?? NaN;
  }
}
