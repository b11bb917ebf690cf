import { parseDate } from "@plotwright/data";
import { findZone } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import { fail, SILENT } from "@plotwright/diagnostics/internal";
import { conversion, readUnit, type Scope, type Unit } from "@plotwright/expr";
import type { AxisLimits } from "@plotwright/layers/internal";
import { AxisClock, type AxisDemand, AxisValues, asQuantity } from "@plotwright/layers/internal";
import type { Extent } from "@plotwright/layout";
import type { AxisInput } from "@plotwright/layout/internal";
import { showsShares } from "@plotwright/layout/internal";
import type { AxisSpec } from "@plotwright/schema/internal";
import { inherit, type Located, only } from "../spec/inherit.ts";

export interface FixedAxis extends AxisLimits, Pick<AxisInput, "notation" | "seconds" | "breaks"> {
  readonly reverse: boolean;
}

/** What axes that are shared must agree on. */
export const SHARED_KEYS = [
  "range",
  "scale",
  "unit",
  "threshold",
  "reverse",
  "breaks",
  "categories",
  "timeZone",
] as const;

/** One scale, and the axes of one or more panels that show it. */
export class AxisGroup {
  readonly name: string;
  readonly demands: AxisDemand[] = [];
  readonly extents: Extent[] = [];
  /** What the axes derived from it ask of any other range. */
  readonly guards: ((range: readonly [number, number]) => boolean)[] = [];
  /** Set once the layers are known; absent after an error. */
  limits?: FixedAxis;
  range: readonly [number, number] = [0, 1];
  isShared = false;
  /** It is an axis of a radar chart: the angles are categories, and a negative radius stays on its spoke. */
  onRadar = false;
  /** For an axis of an inset: the one that it magnifies. */
  magnifies?: AxisGroup;
  #shared: Located<AxisSpec>;
  #values?: AxisValues;
  readonly #scope: Scope;

  constructor(name: string, first: Located<AxisSpec>, scope: Scope) {
    this.name = name;
    this.#scope = scope;
    this.#shared = only(first, [...SHARED_KEYS, "label", "ticks"]);
  }

  get spec(): AxisSpec {
    return this.#shared.spec;
  }

  get site(): Site {
    return this.#shared.site;
  }

  get timeZone(): string | undefined {
    return this.spec.timeZone ?? this.magnifies?.timeZone;
  }

  join(member: Located<AxisSpec>): void {
    for (const key of SHARED_KEYS) {
      const [ours, theirs] = [this.spec[key], member.spec[key]].map((value) => JSON.stringify(value));
      if (ours === undefined || theirs === undefined || ours === theirs) continue;
      const message = `This axis is shared with an earlier one, whose \`${key}\` is different.`;
      fail(member.site.at(key), "shared-axis-conflict", message, `Give \`${key}\` once, or stop sharing the axis.`);
    }
    this.isShared = true;
    this.#shared = inherit(this.#shared, only(member, [...SHARED_KEYS, "label", "ticks"]));
  }

  /** Made on first use, when all the members have joined. */
  get values(): AxisValues {
    this.#values ??= this.#createValues();
    return this.#values;
  }

  #createValues(): AxisValues {
    if (this.name === "theta" && this.onRadar) return new AxisValues(this.name, undefined, { categorical: true });
    if (this.name === "theta") return AxisValues.plain(this.name, { compass: this.spec.scale === "compass" });
    const { scale, categories = [], range = [] } = this.spec;
    const decibels = scale === "db10" ? 10 : scale === "db20" ? 20 : undefined;
    const clock = new AxisClock(this.name, findZone(this.timeZone));
    const values = new AxisValues(this.name, scale === "duration" ? this.#unitOfTime() : this.#declaredUnit(), {
      decibels,
      shares: showsShares(scale),
      durations: scale === "duration" ? { hasPlainVariable: !this.#namesUnit() } : undefined,
      wants: this.#wants(),
      clock,
      categorical: scale === "category",
    });
    values.declare(categories);
    // The range gives the unit before any layer can. Its faults are reported later, when the categories are known.
    for (const end of range)
      if (typeof end === "string" && end !== "auto" && parseDate(end) === undefined)
        values.read(end, this.#scope, SILENT);
    return values;
  }

  #wants(): "dates" | "numbers" | undefined {
    const { scale, unit, range = [], breaks, ticks } = this.spec;
    if (scale === "time" || range.some((end) => typeof end === "string" && parseDate(end) !== undefined))
      return "dates";
    const hasNumbers = breaks || ticks || range.some((end) => typeof end === "number" && end !== 0);
    return scale !== "duration" && (unit !== undefined || hasNumbers) ? "numbers" : undefined;
  }

  /** Whether its layers' durations choose the scale. A `unit` or a format asks for plain numbers. */
  get showsDurations(): boolean {
    const { unit, ticks } = this.spec;
    const hasFormat = typeof ticks === "object" && ticks !== null && ("format" in ticks || "decimals" in ticks);
    return this.values.showsDurations && unit === undefined && !hasFormat;
  }

  /** Whether the spec gives a unit, by itself or in the range. */
  #namesUnit(): boolean {
    const { unit, range = [] } = this.spec;
    const hasUnit = (end: string) => this.#scope.compile(asQuantity(end), []).expression?.unit;
    return unit !== undefined || range.some((end) => typeof end === "string" && hasUnit(end));
  }

  #unitOfTime(): Unit | undefined {
    const second = readUnit("s").unit;
    const unit = this.spec.unit === undefined ? undefined : this.#declaredUnit();
    if (!unit || !second || conversion(unit, second)) return unit ?? second;
    const hint = "Use one such as `ms`, `min` or `day`, or remove it for seconds.";
    fail(this.site.at("unit"), "unit-mismatch", `${unit.symbol} is no unit of time, as a duration's must be.`, hint);
    return second;
  }

  #declaredUnit(): Unit | undefined {
    const { unit: text, range = [], scale } = this.spec;
    if (showsShares(scale)) {
      if (text === undefined) return undefined;
      const hint = "Remove it, and divide percentages by 100. For labels in percent, use `ticks: {format: percent}`.";
      return fail(this.site.at("unit"), "unused-key", `A ${scale} axis shows shares, which have no unit.`, hint);
    }
    if (text !== undefined) {
      const { unit, problems } = readUnit(text);
      for (const problem of problems) this.site.at("unit").report(problem);
      return unit;
    }
    // Angles become plain numbers everywhere else, but a range in degrees asks for an axis in degrees.
    const written = range.flatMap((end) =>
      typeof end === "string" && end !== "auto" ? [this.#scope.compile(end, []).expression] : [],
    );
    return scale === "pi" ? undefined : written.find((expression) => expression?.angleUnit)?.angleUnit;
  }
}

/** One axis of one panel. */
export interface PanelAxis extends Located<AxisSpec> {
  readonly name: string;
  readonly group: AxisGroup;
}

/** The groups of a figure. Axes with the same key are one group; an axis without a key is alone in its own. */
export class AxisGroups {
  readonly all: AxisGroup[] = [];
  readonly #byKey = new Map<string, AxisGroup>();
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  join(name: string, member: Located<AxisSpec>, key: string | undefined): AxisGroup {
    const known = key === undefined ? undefined : this.#byKey.get(key);
    known?.join(member);
    if (known) return known;
    const group = new AxisGroup(name, member, this.#scope);
    if (key !== undefined) this.#byKey.set(key, group);
    this.all.push(group);
    return group;
  }
}
