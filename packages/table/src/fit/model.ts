import { likelyName, type Problem, type Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Expression } from "@plotwright/expr";
import type { FitSpec } from "@plotwright/schema/internal";
import type { RowContext } from "../context.ts";
import { LOG_ODDS, MODELS, type NamedModel, polynomialOf } from "./named.ts";
import { isBounded, type Parameter, type ReadNumber, readParameters, UNBOUNDED } from "./parameters.ts";

/** A function of x and some parameters, and how it is fitted. Each expression takes x first, then the parameters in order. */
export interface Model {
  /** Absent for an expression. */
  readonly named?: NamedModel & { readonly name: string };
  readonly parameters: readonly Parameter[];
  readonly names: readonly string[];
  readonly method: "squares" | "logarithms" | "binomial";
  readonly absoluteErrors: boolean;
  readonly site: Site;
  readonly value: Expression;
  readonly slopes: readonly Expression[];
  /** That of the curve. In logistic regression it is the probability, where `value` is the log odds. */
  readonly source: string;
}

/** The channels are only for checks and hints. */
type ModelKeys = Omit<FitSpec, keyof Channels> & Channels;
type Channels = { readonly x?: unknown; readonly y?: unknown; readonly yError?: unknown };

interface ModelContext extends Pick<RowContext, "scope" | "defined"> {
  /** That of the mapping with the fit's keys. */
  readonly site: Site;
  readonly readNumber: ReadNumber;
}

/** Milliseconds since 1970 would make every parameter astronomical, so a model's x counts days from the first date. */
export const FIT_DAY = 86_400_000;

/** Undefined after an error. */
export function readModel(keys: ModelKeys, context: ModelContext): Model | undefined {
  const { scope } = context;
  const site = context.site.at("model");
  const given = readParameters(keys.parameters, context.site.at("parameters"), context.readNumber);
  const form = given && keysAgree(keys, context.site) && formOf(keys, given, context);
  if (!form) return undefined;
  const { named, parameters, source } = form;
  const names = parameters.map(({ name }) => name);
  const variables = ["x", ...names];
  const { expression: value, problems } = scope.compile(source, variables);
  for (const problem of problems) site.report(withModelHint(problem, source, keys));
  if (!value) return undefined;
  if (value.unit) {
    return fail(
      site,
      "unit-not-allowed",
      `The model is in ${value.unit.symbol}.`,
      "Write it in plain numbers: x and y are in the units of their axes.",
    );
  }
  const idle = parameters.filter(({ name }) => name === "x" || !value.uses.includes(name));
  for (const { name, site: at } of idle)
    fail(at, "unused-key", `\`${name}\` is no parameter of the model.`, "Remove it, or use it in `model`.");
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
  const method = keys.family === "binomial" ? "binomial" : keys.residuals === "log" ? "logarithms" : "squares";
  return {
    ...{ named, parameters, names, method, site, value, slopes },
    absoluteErrors: !!keys.absoluteErrors,
    source: method === "binomial" ? `1 / (1 + exp(-(${source})))` : source,
  };
}

function keysAgree(keys: ModelKeys, site: Site): boolean | undefined {
  if (keys.absoluteErrors !== undefined && keys.yError === undefined) {
    const message = "`absoluteErrors` has no effect without `yError`.";
    return fail(site.at("absoluteErrors"), "unused-key", message, "Add `yError`, or remove it.");
  }
  const idle = (["yError", "residuals", "prediction"] as const).find((key) => keys[key] !== undefined);
  if (keys.family === "binomial" && idle) {
    const message = `Logistic regression takes no \`${idle}\`: each outcome is just 0 or 1.`;
    return fail(site.at(idle), "conflicting-keys", message, "Remove it.");
  }
  if (keys.prediction === undefined || keys.yError === undefined) return true;
  const message = "With `yError` each row has a scatter of its own, and that of a new point is not known.";
  return fail(site.at("prediction"), "conflicting-keys", message, "Use `confidence` instead, or remove `yError`.");
}

/** The formula and all its parameters. Undefined after an error. */
function formOf(
  { model = "linear", family }: ModelKeys,
  given: readonly Parameter[],
  { site, defined }: ModelContext,
): Pick<Model, "named" | "parameters" | "source"> | undefined {
  const name = typeof model === "string" ? model.trim() : "polynomial";
  const find = (wanted: string) => given.find((one) => one.name === wanted);
  const isTaken = name !== "linear" && name.split("-").every((word) => defined.has(word) || find(word));
  if (typeof model === "string" && (isTaken || !Object.hasOwn(MODELS, name))) {
    if (given.length > 0) return { parameters: given, source: model };
    return fail(site.at("model"), "missing-key", "This model needs `parameters`.", hintForBare(name, isTaken));
  }
  const known =
    typeof model === "string" ? (family === "binomial" ? LOG_ODDS : MODELS)[name] : polynomialOf(model.polynomial);
  if (!known) {
    const message = `In logistic regression the model gives the log odds, which \`${name}\` is not meant for.`;
    return fail(
      site.at("model"),
      "conflicting-keys",
      message,
      "Use `linear`, `logistic`, a polynomial or an expression.",
    );
  }
  if (!known.tries && given.length > 0 && !given.some(isBounded)) {
    const hint = "Remove `parameters`, or write the `model` as an expression.";
    return fail(site.at("parameters"), "unused-key", `A ${name} fit needs no starting values.`, hint);
  }
  const all = [...known.parameters, ...(known.optional ? [known.optional.name] : [])];
  const strange = given.find((one) => !all.includes(one.name));
  if (strange) {
    const hint = `Its parameters are ${all.map((one) => `\`${one}\``).join(", ")}.`;
    return fail(strange.site, "unknown-name", `The ${name} model has no parameter \`${strange.name}\`.`, hint);
  }
  const longer = known.optional && find(known.optional.name) && known.optional;
  const parameters = (longer ? all : known.parameters).map((one) => find(one) ?? { name: one, ...UNBOUNDED, site });
  return { named: { ...known, name }, parameters, source: (longer || known).formula };
}

function hintForBare(model: string, isTaken: boolean): string {
  if (isTaken)
    return `\`${model}\` is under \`define\`, so it is not the named model. Rename it there, or call it with its parameters.`;
  const names = Object.keys(MODELS);
  const likely =
    /^[\w -]+$/.test(model) && (model === "polynomial" ? model : likelyName(model, [...names, "polynomial"]));
  if (likely === "polynomial") return "Give its degree, as in `model: {polynomial: 2}`.";
  if (likely) return `Did you mean \`${likely}\`?`;
  return `List the unknowns of an expression such as \`a * exp(-x/b)\` as \`parameters: [a, b]\`, or name a model: ${names.map((name) => `\`${name}\``).join(", ")}.`;
}

/** A model knows no columns, and an unknown name in it is likelier a parameter than a constant. */
function withModelHint(problem: Problem, source: string, { x, y, parameters }: ModelKeys): Problem {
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
  if (Array.isArray(parameters))
    return { ...problem, hint: `To fit it, add \`${name}\` to \`parameters\`. The model's variable is \`x\`.` };
  return {
    ...problem,
    hint: `To fit it, add \`${name}: 1\` to \`parameters\`; to fix it, add it under \`define\`. The model's variable is \`x\`.`,
  };
}
