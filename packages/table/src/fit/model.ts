import type { Problem, Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Expression, Scope } from "@plotwright/expr";
import type { FitSpec, NumberSpec } from "@plotwright/schema/internal";

/** A function of x and some parameters. Each takes x first, then the parameters in order. */
export interface Model {
  readonly isLinear: boolean;
  readonly names: readonly string[];
  readonly start: readonly number[];
  readonly site: Site;
  readonly value: Expression;
  readonly slopes: readonly Expression[];
  readonly source: string;
}

/** The channels are only for hints. */
type ModelKeys = Pick<FitSpec, "model" | "parameters"> & Channels;
type Channels = { readonly x?: unknown; readonly y?: unknown };

interface ModelContext {
  readonly scope: Scope;
  /** That of the mapping with the fit's keys. */
  readonly site: Site;
  /** Undefined after an error. */
  readStart(value: NumberSpec, name: string, site: Site): number | undefined;
}

/** Milliseconds since 1970 would make every parameter astronomical, so a model's x counts days from the first date. */
export const FIT_DAY = 86_400_000;

/** Undefined after an error. */
export function readModel({ model = "linear", parameters, x, y }: ModelKeys, context: ModelContext): Model | undefined {
  const { scope } = context;
  const site = context.site.at("model");
  const isLinear = model.trim() === "linear";
  if (isLinear && parameters) {
    return fail(
      context.site.at("parameters"),
      "unused-key",
      "A linear fit needs no starting values.",
      "Remove `parameters`, or write the `model` as an expression.",
    );
  }
  const given = Object.entries(isLinear ? { slope: 0, intercept: 0 } : (parameters ?? {}));
  if (given.length === 0) {
    const hint =
      "Write `linear`, or an expression such as `a * exp(-x/b)` with `parameters: {a: 1, b: 1}` as starting values.";
    return fail(site, "missing-key", "This model needs `parameters`.", hint);
  }
  const names = given.map(([name]) => name);
  const start = given.map(([name, value]) => context.readStart(value, name, context.site.at("parameters", name)));
  const source = isLinear ? "intercept + slope * x" : model;
  const variables = ["x", ...names];
  const { expression: value, problems } = scope.compile(source, variables);
  for (const problem of problems) site.report(withModelHint(problem, source, { x, y }));
  if (!value || !start.every((one) => one !== undefined)) return undefined;
  if (value.unit) {
    return fail(
      site,
      "unit-not-allowed",
      `The model is in ${value.unit.symbol}.`,
      "Write it in plain numbers: x and y are in the units of their axes.",
    );
  }
  const idle = names.filter((name) => name === "x" || !value.uses.includes(name));
  for (const name of idle) {
    fail(
      context.site.at("parameters", name),
      "unused-key",
      `\`${name}\` is no parameter of the model.`,
      "Remove it, or use it in `model`.",
    );
  }
  const slopes = names.map((name) => scope.compile(`derivative(${source}, ${name})`, variables).expression);
  if (idle.length > 0) return undefined;
  if (!slopes.every((slope) => slope !== undefined)) {
    return fail(
      site,
      "fit-failed",
      "The model can't be differentiated by its parameters.",
      "Simplify it, and give the parameters plain names such as `a` and `k2`.",
    );
  }
  return { isLinear, names, start, site, value, slopes, source };
}

/** A model knows no columns, and an unknown name in it is likelier a parameter than a constant. */
function withModelHint(problem: Problem, source: string, { x, y }: Channels): Problem {
  if (!problem.span || !/^unknown-(name|function)$/.test(problem.code)) return problem;
  const fold = (text: string) => text.replaceAll("`", "").trim().toLowerCase();
  const name = source.slice(problem.span.start, problem.span.end).replaceAll("`", "");
  const names = (channel: unknown) => typeof channel === "string" && fold(channel) === fold(name);
  const isInX = typeof x === "string" && fold(x).split(/\W+/).includes(fold(name));
  if (names(x))
    return {
      ...problem,
      hint: `Write \`x\` for \`${name}\`: a model is a formula of \`x\`, whatever the column is called.`,
    };
  if (problem.code !== "unknown-name") return problem;
  if (names(y))
    return { ...problem, hint: `The model gives \`${name}\`. Write it as a formula of \`x\` and the parameters.` };
  if (isInX)
    return {
      ...problem,
      hint: `Write the model as a formula of \`x\`, which stands for \`${x.replaceAll("`", "")}\`.`,
    };
  if (!problem.hint?.startsWith("Add")) return problem;
  return {
    ...problem,
    hint: `To fit it, add \`${name}: 1\` to \`parameters\`; to fix it, add it under \`define\`. The model's variable is \`x\`.`,
  };
}
