import { likelyName, type Problem } from "@plotwright/diagnostics";
import { error } from "../problems.ts";
import type { Piece } from "../syntax/rewrite.ts";
import { spellOut } from "../syntax/spelling.ts";
import { likelyUnit } from "../units/notation.ts";
import { findUnit, physicalConstantNames, USUAL_SYMBOLS } from "../units/table.ts";
import { acrossRowsHint } from "./across-rows.ts";
import type { Names } from "./names.ts";

const PLOT_VARIABLES = ["x", "y", "z", "t", "r", "theta", "u", "v"];
const MAX_LISTED = 8;

/** `siblings` are all the unknown values in the same text. */
export function unknownValue({ text, span, kind }: Piece, names: Names, source: string, siblings: string[]): Problem {
  const { owner, variables } = names;
  const isPlotVariable = (name: string) => PLOT_VARIABLES.includes(spellOut(name));
  if (owner?.parameters.length === 0 && isPlotVariable(text)) {
    const head = `${owner.name}(${siblings.filter(isPlotVariable).join(", ")})`;
    const message = `\`${owner.name}\` is a constant, so it cannot depend on \`${text}\`.`;
    return error("constant-uses-variable", span, message, `Make it a function: \`${head}: ${source.trim()}\`.`);
  }

  const guess = kind === "quoted" ? likelyName(text, variables) : guessValue(text, names);
  const listed = variables.slice(0, MAX_LISTED).map(shown).join(", ") + (variables.length > MAX_LISTED ? ", ..." : "");
  let hint = `Add \`${text}\` under \`define\`.`;
  if (guess) hint = `Did you mean ${variables.includes(guess) ? shown(guess) : `\`${guess}\``}?`;
  else if (kind === "quoted")
    hint = listed ? `Use one of ${listed}.` : "Remove the backticks: they quote a column name.";
  else if (owner)
    hint = `Add \`${text}\` under \`define\`, or as a parameter: \`${owner.name}(${[...variables, text].join(", ")})\`.`;
  else if (variables.length === 1 && isPlotVariable(text))
    hint = `The variable here is ${listed}: write that instead, or add a constant \`${text}\` under \`define\`.`;
  else if (listed) hint += ` The ${variables.length > 1 ? "variables here are" : "variable here is"} ${listed}.`;
  if (kind !== "quoted") hint = unitHint(text, source.slice(0, span.start), hint, guess !== undefined);
  return error("unknown-name", span, `The name \`${text}\` is not known.`, hint);
}

/** Adds the unit or physical constant that may have been meant. */
function unitHint(name: string, before: string, usual: string, hasGuess: boolean): string {
  if (hasGuess && !/\d $/.test(before)) return usual;
  const constants = physicalConstantNames();
  const constant =
    USUAL_SYMBOLS.get(spellOut(name).replace("_", "")) ??
    likelyName(name, constants) ??
    constants.find((known) => name.length > 5 && (known.startsWith(name) || name.startsWith(known)));
  if (constant)
    return name.length > 4 ? `Did you mean \`${constant}\`?` : `${usual} There is also the constant \`${constant}\`.`;
  if (findUnit(name) && (name.length > 1 || /[\d/]\s*$/.test(before) || /[ms]/.test(name))) {
    return `${usual} A unit must follow a number, as in \`${/\/\s*$/.test(before) ? `2 ${name}^-1` : `x * (1 ${name})`}\`.`;
  }
  const unit = name.length > 1 && /\d ?$/.test(before) ? likelyUnit(name) : undefined;
  return unit ? `${usual} Or did you mean the unit \`${unit}\`?` : usual;
}

export function unknownFunction({ text, span }: Piece, names: Names): Problem {
  const split = asProduct(text, names, true);
  const guess = likelyName(text, names.functionNames());
  const define =
    text.length === 1 ? `\`${text}(x): ...\` for a function or \`${text}: 2\` for a factor` : `\`${text}(x): ...\``;
  const meant = split ?? guess;
  const hint =
    acrossRowsHint(text) ?? (meant ? `Did you mean \`${meant}\`?` : `Add it under \`define\`, as ${define}.`);
  return error("unknown-function", span, `The function \`${text}\` is not known.`, hint);
}

/** Replaces the errors inside a column name that lacks its backticks, such as `air temp`, with one that says so. */
export function blameUnquoted(problems: Problem[], source: string, variables: readonly string[]): Problem[] {
  if (problems.length === 0) return problems;
  const odd = variables.filter((name) => !isPlain(name)).sort((a, b) => b.length - a.length);
  const blamed = new Set<number>();
  return problems.flatMap((problem) => {
    const { severity, span = { start: 0, end: source.length } } = problem;
    for (const name of severity === "error" ? odd : []) {
      const start = source.lastIndexOf(name, span.start);
      const end = start + name.length;
      if (start < 0 || end < span.end) continue;
      if (blamed.has(start)) return [];
      blamed.add(start);
      return error("unquoted-name", { start, end }, `The name \`${name}\` needs backticks.`, `Write ${shown(name)}.`);
    }
    return problem;
  });
}

function guessValue(name: string, names: Names): string | undefined {
  const call = names
    .functionNames()
    .findLast((known) => name.startsWith(known) && names.value(name.slice(known.length)));
  if (call) return `${call}(${name.slice(call.length)})`;
  const product = asProduct(name, names, false);
  const likely = likelyName(name, names.valueNames());
  if (name.length <= 3 && product) return product;
  const [, base, power] = /^(\D+)([2-9])$/.exec(name) ?? [];
  if (base && likely === base) return `${base}^${power}`;
  return likely ?? product;
}

/** Reads `xy` as `x*y`, and, where a bracket follows, `xsin` as `x*sin`. */
function asProduct(name: string, names: Names, mayEndInCall: boolean): string | undefined {
  const known = [...names.valueNames(), ...(mayEndInCall ? names.functionNames() : [])].filter(Boolean);
  const factors: string[] = [];
  for (let rest = name; rest !== ""; ) {
    const fitting = known.filter((factor) => rest === factor || (rest.startsWith(factor) && names.value(factor)));
    const [longest] = fitting.sort((a, b) => b.length - a.length);
    if (!longest || factors.push(longest) > 4) return undefined;
    rest = rest.slice(longest.length);
  }
  return factors.join("*");
}

function isPlain(name: string): boolean {
  return !/^\d|[ -/:-@[-^`{-~]/.test(name);
}

function shown(name: string): string {
  return isPlain(name) ? `\`${name}\`` : `\`\` \`${name}\` \`\``;
}
