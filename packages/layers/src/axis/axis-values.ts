import { type Cell, parseDate } from "@plotwright/data";
import { dateIn, readTimes } from "@plotwright/data/internal";
import { likelyName, type Site } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import { conversion, type Expression, readUnit, type Scope, type Unit } from "@plotwright/expr";
import { WHOLE } from "@plotwright/expr/internal";
import type { NumberSpec } from "@plotwright/schema/internal";
import type { Column } from "@plotwright/table/internal";
import { Categories, listedColumn, numbersIn } from "@plotwright/table/internal";
import type { AxisClock } from "./axis-clock.ts";
import { bearingOf } from "./compass.ts";
import { asQuantity } from "./duration.ts";
import { finiteValue, readConstant } from "./number.ts";

interface AxisOptions {
  /** On a decibel scale, the dB in a factor of ten. */
  readonly decibels?: number;
  /** Values are shares of a whole, and percentages convert to those. */
  readonly shares?: boolean;
  /** Values are lengths of time. Where the spec names no unit for them, formulas count plain seconds. */
  readonly durations?: { readonly hasPlainVariable: boolean };
  /** What the spec's scale, unit, range or ticks are written for. */
  readonly wants?: "dates" | "numbers";
  /** Even numbers and dates are names here. */
  readonly categorical?: boolean;
  /** Points of the compass are angles here. */
  readonly compass?: boolean;
  /** Absent where a spec can give no `timeZone`, so that dates are in UTC. */
  readonly clock?: AxisClock;
}

/** Brings values into the unit of one axis. An axis with no unit takes the first that it meets. */
export class AxisValues {
  readonly name: string;
  #unit: Unit | undefined;
  #settled: boolean;
  readonly categories = new Categories();
  /** It shows the chance of an outcome, so true and false are 1 and 0 in all its layers. */
  takesOutcomes = false;
  /** Its dates are times with no day, so the spec may place things at `12:30`. */
  showsTimesOfDay = false;
  #isCategorical: boolean;
  #options: AxisOptions;

  constructor(name: string, unit?: Unit, options: AxisOptions = {}) {
    this.#options = options;
    this.#isCategorical = !!options.categorical;
    this.name = name;
    this.#unit = unit;
    this.#settled = unit !== undefined || !!options.shares;
  }

  /** An axis that takes no unit. */
  static plain(name: string, options?: AxisOptions): AxisValues {
    const axis = new AxisValues(name, undefined, options);
    axis.#settled = true;
    return axis;
  }

  get unit(): Unit | undefined {
    return this.#unit;
  }

  /** In one unit of an axis of durations. */
  get seconds(): number | undefined {
    const second = readUnit("s").unit;
    return this.#unit && second && conversion(this.#unit, second)?.scale;
  }

  get wants(): "dates" | "numbers" | "durations" | undefined {
    return this.#options.wants ?? (this.#options.durations && "durations");
  }

  get showsDurations(): boolean {
    return !!this.#options.durations;
  }

  /** From now on it is for lengths of time, unless it has a unit of another kind. */
  takeDurations(): void {
    if (this.#options.shares || (this.#unit && this.seconds === undefined)) return;
    this.#options = { ...this.#options, durations: this.#options.durations ?? { hasPlainVariable: !this.#unit } };
    this.#unit ??= readUnit("s").unit;
    this.#settled = true;
  }

  get compass(): boolean {
    return !!this.#options.compass;
  }

  get clock(): AxisClock | undefined {
    return this.#options.clock;
  }

  get categorical(): boolean {
    return this.#isCategorical || this.categories.names.length > 0;
  }

  /** From now on, even numbers and dates are names here. */
  takeNames(): void {
    this.#isCategorical = true;
  }

  /** The categories that the spec lists, which come before any others. */
  declare(names: readonly string[]): void {
    const times = names.map(parseDate);
    const numbers = numbersIn(names) ?? (times.includes(undefined) ? [] : times);
    this.categories.areDates = names.length > 0 && numbers === times;
    for (const [index, name] of names.entries()) this.categories.add(name, numbers[index]);
  }

  /** The same axis for a formula, to which its categories are the numbers that they stand for. */
  withoutCategories(): AxisValues {
    return new AxisValues(this.name, this.#unit, { ...this.#options, categorical: false });
  }

  /** The instant at which a year starts on this axis. */
  startOfYear(year: number): number {
    return this.clock?.zone?.instantOf(Date.UTC(year, 0)) ?? Date.UTC(year, 0);
  }

  /** Values that the spec lists for this axis. Dates with no offset are in its zone. */
  readList(cells: readonly Cell[], site: Site): Column {
    const column = listedColumn("", cells, this.clock?.zone, (row) => site.at(row));
    if (column.type === "date" && !column.hasOffsets)
      this.clock?.isUsed({ site, what: "These dates are read", times: column.cells().values });
    return column;
  }

  /** A variable that runs along the axis. From then on the unit can't change. */
  variable(name: string): { name: string; unit?: Unit } {
    this.#settled = true;
    return { name, unit: this.#options.durations?.hasPlainVariable ? undefined : this.#unit };
  }

  /** The expression, giving values in the axis's unit. Plain numbers are taken to be in it. Undefined after an error. */
  adopt(expression: Expression | undefined, site: Site): Expression | undefined {
    const converted = expression && this.#convert(expression, site);
    this.#settled ||= converted !== undefined && converted.uses.length > 0;
    return converted;
  }

  /** A constant or a date, as a value on the axis. Undefined after an error. */
  read(
    spec: NumberSpec,
    scope: Scope,
    site: Site,
  ): { value: number; type: "number" | "date" | "category" } | undefined {
    if (this.categorical) return this.#readCategory(spec, scope, site);
    const clock = this.showsTimesOfDay && typeof spec === "string" && readTimes([spec], { kind: "time" })?.seconds[0];
    if (typeof clock === "number" && clock <= 86400)
      return { value: this.clock?.zone?.instantOf(1000 * clock) ?? 1000 * clock, type: "date" };
    const bearing = this.compass ? bearingOf(String(spec)) : undefined;
    const written = this.#options.durations && typeof spec === "string" ? asQuantity(spec) : spec;
    const constant = readConstant(bearing === undefined ? written : `${bearing} deg`, scope, site);
    if (constant && "value" in constant && constant.type === "date")
      return { value: this.#readDate(String(spec), site), type: "date" };
    if (constant === undefined || "value" in constant) return constant;
    const { decibels } = this.#options;
    if (decibels && constant.unit?.symbol === "dB")
      return { value: 10 ** (constant.real() / decibels), type: "number" };
    const converted = this.#convert(constant, site);
    const value = converted && finiteValue(converted.real(), spec, site);
    return value === undefined ? undefined : { value, type: "number" };
  }

  #readDate(text: string, site: Site): number {
    const { time, hasOffset } = dateIn(this.clock?.zone, text, (problem) => site.report(problem));
    if (!hasOffset) this.clock?.isUsed({ site, what: `\`${text}\` is read`, times: Float64Array.of(time) });
    return time;
  }

  /** A category's name; else a value, where the categories are numbers or dates; else a number that counts them from 0. */
  #readCategory(
    spec: NumberSpec,
    scope: Scope,
    site: Site,
  ): { value: number; type: "category" | "number" } | undefined {
    const { categories } = this;
    const text = site.written?.() ?? String(spec);
    const constant = () => {
      const { expression } = scope.compile(String(spec), []);
      return (expression?.unit ? this.#unit && expression.in(this.#unit) : expression)?.real();
    };
    const value = categories.areDates ? parseDate(text) : categories.numbers && constant();
    const place = categories.find(text) ?? categories.find(String(spec), value);
    if (place !== undefined) return { value: place, type: "category" };
    const between = value !== undefined && Number.isFinite(value) && categories.ruler?.placeOf(value);
    if (typeof between === "number") return { value: between, type: "number" };
    if (typeof spec === "number") {
      if (value !== undefined) warnOfDisorder(site, this, `${spec} has no place among them, and counts them from 0`);
      return { value: spec, type: "category" };
    }
    const likely = likelyName(spec, categories.names);
    return fail(
      site,
      "unknown-category",
      `The ${this.name} axis has no category \`${spec}\`.`,
      likely ? `Did you mean \`${likely}\`?` : "Name one that the data have, or add it to the axis's `categories`.",
    );
  }

  #convert(expression: Expression, site: Site): Expression | undefined {
    const { unit } = expression;
    if (!unit) return this.#unit?.isAngle && expression.isAngle?.() ? expression.in(this.#unit) : expression;
    if (!this.#settled) {
      this.#unit = unit;
      this.#settled = true;
    }
    const wanted = this.#options.shares ? WHOLE : this.#unit;
    const converted = wanted && expression.in(wanted);
    if (converted) return converted;
    return fail(
      site,
      "unit-mismatch",
      `This is in ${unit.symbol}, but the ${this.name} axis ${this.#unit ? `is in ${this.#unit.symbol}` : "has plain numbers"}.`,
      wanted
        ? "An axis shows one kind of quantity. Check the formula's units, or draw it on another axis."
        : `Give the axis a unit, as in \`${this.name}: {unit: ${unit.symbol}}\`, or divide by \`(1 ${unit.symbol})\`.`,
    );
  }
}

/** For numbers that are categories with no values between them: out of order, or in a 3D panel. */
export function warnOfDisorder(site: Site, { name, categories }: AxisValues, consequence: string): void {
  const [reason, hint] = categories.ruler
    ? ["in a 3D panel", `Give the ${name} axis \`scale: linear\`.`]
    : ["out of order", "Remove the `sort`, or put the axis's `categories` in order."];
  warn(
    site,
    "between-categories",
    `The categories of the ${name} axis are numbers ${reason}, so ${consequence}.`,
    hint,
  );
}
