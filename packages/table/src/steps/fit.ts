import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { FitSpec } from "@plotwright/schema/internal";
import { derivedColumn } from "../derived.ts";
import { evaluateOverRows } from "../expression/evaluate.ts";
import { FIT_DAY, readModel } from "../fit/model.ts";
import { MEASURES } from "../fit/named.ts";
import { asOutcomes } from "../fit/outcomes.ts";
import { solveFit } from "../fit/solve.ts";
import { rowsOfGroup } from "../group.ts";
import { type Column, columnsNamed, type Table } from "../model.ts";
import { failBadCells } from "../problems.ts";
import { allRows, take } from "../select.ts";
import { asTimes } from "../times.ts";
import { unitChange } from "../unit-change.ts";
import { failTaken, fits, groupsOf, type Step, type StepContext } from "./context.ts";

/** The model is in plain numbers, in the units of the columns. A row with no `y` still gets its `fitted`. */
export const fit: Step<"fit"> = (table, { fit: spec, by }, stepSite, context) => {
  const site = stepSite.at("fit");
  const readNumber = (value: unknown, _name: string, at: Site) => {
    const { expression, problems } = context.scope.compile(String(value), []);
    for (const problem of problems) at.report(problem);
    if (expression && !expression.unit && !Number.isFinite(expression.real()))
      return fail(at, "not-finite", `\`${value}\` is not a finite real number.`, "Give a finite value.");
    if (!expression?.unit) return expression?.real();
    return fail(at, "unit-not-allowed", "A parameter is a plain number.", "Remove its unit.");
  };
  const model = readModel(spec, { scope: context.scope, defined: context.defined, site, readNumber });
  const [data, grouped] = [readData(table, spec, site, context), groupsOf(table, by, stepSite)];
  if (!model || !data || !grouped) return undefined;
  const { x, y, errors } = data;
  const edges = (name: string, level?: number) => (level ? [`${name}_low`, `${name}_high`] : []);
  const ofY = ["fitted", "residual", ...edges("fitted", spec.confidence), ...edges("prediction", spec.prediction)];
  const names = [...ofY, ...model.names.flatMap((name) => [name, `${name}_error`])];
  const taken = new Set(table.columns.map(({ name }) => name));
  const clash = names.find((name) => taken.size === taken.add(name).size);
  if (clash)
    return failTaken(
      clash,
      site,
      `First \`rename\` that column${model.named ? "" : ", or give the parameter another name"}.`,
    );
  if (!fits(table.rowCount, table.columns.length + names.length, site, context)) return undefined;

  const [xs, ys] = [x.cells().values, y.cells().values];
  const results = names.map(() => new Float64Array(table.rowCount).fill(NaN));
  for (let group = 0; group < grouped.groups.count; group++) {
    const placed = rowsOfGroup(grouped.groups, group).filter((row) => Number.isFinite(xs[row]));
    const rows = placed.filter((row) => Number.isFinite(ys[row]));
    const weightless = errors && rows.find((row) => !(errors[row] > 0));
    if (weightless !== undefined) {
      const message = `The error at x = ${x.names().words[x.names().values[weightless]]} is not above zero, so that row has no weight to fit by.`;
      return fail(site.at("yError"), "bad-value", message, "Give it an error, or `filter` the row out.");
    }
    const [origin, unit] =
      x.type === "date" ? [rows.reduce((first, row) => Math.min(first, xs[row]), Infinity), FIT_DAY] : [0, 1];
    const first = rowsOfGroup(grouped.groups, group)[0];
    const pick = (values: Float64Array) => take({ values }, rows).values;
    const sample = {
      xs: pick(xs).map((value) => (value - origin) / unit),
      ys: pick(ys),
      errors: errors && pick(errors),
      name:
        grouped.columns.map((column) => column.names().words[column.names().values[first]] ?? "missing").join(", ") ||
        undefined,
    };
    const found = solveFit(model, sample);
    if (!found) return undefined;
    const bands = [spec.confidence, spec.prediction].flatMap((level, index) =>
      level ? found.bandAt(level, index > 0) : [],
    );
    for (const row of placed) {
      const at = (xs[row] - origin) / unit;
      const value = found.valueAt(at);
      const cells = [value, ys[row] - value, ...bands.flatMap((band) => band(at))];
      for (let index = 0; index < ofY.length; index++) results[index][row] = cells[index];
    }
    for (const [index, value] of found.parameters.flatMap((one, place) => [one, found.errors[place]]).entries())
      for (const row of rowsOfGroup(grouped.groups, group)) results[ofY.length + index][row] = value;
  }
  const added = names.map((name, index) => {
    const owner = index < ofY.length ? undefined : model.names[(index - ofY.length) >> 1];
    const channel = (["x", "y"] as const).find((key) =>
      owner ? model.named && Object.values(MEASURES[key]).flat().includes(owner) : key === "y",
    );
    const unit = channel && data[channel].unit;
    const isDistance = owner
      ? name !== owner || (channel && MEASURES[channel].distances.includes(name))
      : name === "residual";
    // A difference of temperatures in degrees is no reading.
    const toKelvins = isDistance ? unitChange(unit, "K") : undefined;
    const values = toKelvins?.offset ? results[index].map((value) => value * toKelvins.scale) : results[index];
    return derivedColumn({ name, type: "number", unit: toKelvins?.offset ? "K" : unit }, () => values);
  });
  return { ...table, columns: [...table.columns, ...added] };
};

/** The errors are in the unit of `y`. Undefined after an error. */
function readData(table: Table, spec: FitSpec, site: Site, context: StepContext) {
  const read = (key: string, source: string): Column | undefined => {
    const named = columnsNamed(table, source);
    const found = named.length === 1 ? named[0] : evaluateOverRows(source, table, site.at(key), context);
    const column =
      found && key === "y" && spec.family === "binomial" ? asOutcomes(found) : found && asTimes(found, table.zone);
    if (column?.type === "text") return failBadCells(column, site.at(key), context);
    if (column?.type !== "date" || key === "x") return column;
    return fail(site.at(key), "wrong-type", "Only `x` may be dates.", "Subtract a date, to get a duration.");
  };
  const rowNumbers = derivedColumn({ name: "", type: "number" }, () => Float64Array.from(allRows(table.rowCount)));
  const [x, y] = [spec.x === undefined ? rowNumbers : read("x", spec.x), read("y", spec.y)];
  if (!x || !y) return undefined;
  if (spec.yError === undefined) return { x, y };
  const error = read("yError", spec.yError);
  const scale = error && unitChange(error.unit, y.unit)?.scale;
  if (error && scale) return { x, y, errors: error.cells().values.map((value) => value * scale) };
  const message = `The errors are in ${error?.unit}, but \`y\` is in ${y.unit}.`;
  return error && fail(site.at("yError"), "unit-mismatch", message, "Give them units that measure the same thing.");
}
