import type { Site } from "@plotwright/diagnostics";
import { fail, SILENT } from "@plotwright/diagnostics/internal";
import type { Scope, Unit } from "@plotwright/expr";
import { KEY, type Spec } from "@plotwright/schema";

type Definition = Exclude<NonNullable<Spec["define"]>[string], string>;

export interface Slider {
  readonly name: string;
  readonly label?: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly unit?: Unit;
}

/** A static build reads them too, so that their mistakes don't wait for a reader to find them. */
export function readSliders(definitions: Spec["define"] = {}, scope: Scope, site: Site): Slider[] {
  return Object.entries(definitions).flatMap(([key, one]) =>
    typeof one === "string" ? [] : (readSlider(key.trim(), one, scope, site.at(key)) ?? []),
  );
}

function readSlider(name: string, definition: Definition, scope: Scope, site: Site): Slider | undefined {
  const { range, label } = definition;
  if (!range) {
    for (const key of (["step", "label"] as const).filter((one) => definition[one] !== undefined))
      fail(site.at(key, KEY), "unused-key", `\`${key}\` belongs to a slider.`, "Add a `range`, such as `[0, 5]`.");
    return undefined;
  }
  if (name.includes("(")) {
    const hint = "Define a constant with the `range`, and use it in the function.";
    return fail(site.at("range", KEY), "unused-key", "A function can't be a slider.", hint);
  }
  if (scope.problems.some(({ problem }) => problem.severity === "error")) return undefined;

  const [written, ...ends] = [definition.value, ...range].map((one) => scope.compile(String(one), []).expression);
  const unit = written?.unit ?? [written, ...ends].find((one) => one?.angleUnit)?.angleUnit;
  const read = (source: string | number, at: Site, isPlainInUnit = true) => {
    const { expression, problems } = scope.compile(String(source), []);
    for (const problem of problems) at.report(problem);
    if (!expression) return undefined;
    const isPlain = !expression.unit && !expression.angleUnit && (isPlainInUnit || !unit?.isAngle);
    const value = (isPlain ? expression : unit ? expression.in(unit) : undefined)?.real();
    if (value === undefined) {
      const message = `\`${source}\` can't be compared with \`${definition.value}\`.`;
      return fail(at, "unit-mismatch", message, "Give a slider's value, range and step units of one kind.");
    }
    if (Number.isFinite(value)) return value;
    return fail(at, "not-finite", `\`${source}\` is not a finite real number.`, "A slider needs finite values.");
  };
  const [min, max] = range.map((end, index) => read(end, site.at("range", index)));
  const step = definition.step === undefined ? null : read(definition.step, site.at("step"));
  // What `set` gives may be of any kind, and a static build has no quarrel with that.
  const first = read(definition.value, site.at("value"), false);
  const value = read(name, SILENT, false) ?? first;
  if (min === undefined || max === undefined || step === undefined || value === undefined) return undefined;
  if (min >= max)
    return fail(site.at("range"), "bad-range", "A slider's range must rise.", "Give the lower end first.");
  if (step !== null && !(step > 0 && step <= max - min)) {
    const message = "A slider's `step` must be above zero, and no longer than its range.";
    return fail(site.at("step"), "bad-range", message, "Give a smaller step, or leave it out.");
  }
  return { name, label, value, min, max, step: step ?? undefined, unit };
}
