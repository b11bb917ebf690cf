import { CURES, countText, pastLimit } from "@plotwright/diagnostics/internal";
import { readUnit, type Scope } from "@plotwright/expr";
import type { LayerContext } from "../model/layer.ts";

export interface Member {
  readonly scope: Scope;
  /** Such as `n = 2`. Absent when the layer is no family. */
  readonly name?: string;
  /** Its values by name, as they are shown. */
  readonly values?: Readonly<Record<string, string>>;
}

/** A scope for each combination of a layer's `for` values. Undefined after an error. */
export function membersOf(
  family: Readonly<Record<string, readonly string[]>> | undefined,
  context: LayerContext,
): Member[] | undefined {
  const lists = Object.entries(family ?? {});
  if (lists.length === 0) return [{ scope: context.scope }];
  const site = context.site.at("for");
  const count = lists.reduce((product, [, values]) => product * values.length, 1);
  if (count > context.mostSeries) {
    site.report(pastLimit("series", context.mostSeries, `This family has ${countText(count)} members`, CURES.family));
    return undefined;
  }

  let sound = true;
  for (const [name, values] of lists) {
    values.forEach((value, index) => {
      const faults = context.scopeWith({ [name]: value }).problems.filter(({ definition }) => definition === name);
      for (const { in: part, problem } of faults) {
        if (part === "key") site.at(name).report({ ...problem, span: undefined });
        else site.at(name, index).report(problem);
        sound &&= problem.severity !== "error";
      }
    });
  }
  if (!sound) return undefined;

  let combinations: [string, string][][] = [[]];
  for (const [name, values] of lists) {
    combinations = combinations.flatMap((earlier) =>
      values.map((value): [string, string][] => [...earlier, [name, value]]),
    );
  }
  return combinations.map((pairs) => {
    const scope = context.scopeWith(Object.fromEntries(pairs));
    // A definition that was sound may not be with these values, and nobody else would say so.
    for (const { definition, problem } of scope.problems) {
      if (context.scope.problems.some((known) => known.definition === definition)) continue;
      site.report({ ...problem, span: undefined, message: `In \`${definition}\`: ${problem.message}` });
    }
    const shown = pairs.map(([name, value]) => [name, prettyValue(value, scope)]);
    return {
      scope,
      name: shown.map(([name, value]) => `${prettyFormula(name)} = ${value}`).join(", "),
      values: Object.fromEntries(shown),
    };
  });
}

/** A number with a unit has the unit's symbol, as in `20 °C` and `30°`. */
function prettyValue(source: string, scope: Scope): string {
  const [, number, written] = /^\s*(-?[\d.]+(?:e[-+]?\d+)?)\s*(?!e[-+]?\d)([^\d\s.*/^+-].*)$/i.exec(source) ?? [];
  // In `2 g` the name may be the spec's own.
  const value = written ? scope.compile(source, []).expression : undefined;
  const symbol = (value?.unit ?? value?.angleUnit)?.symbol;
  if (!symbol || symbol !== readUnit(written).unit?.symbol) return prettyFormula(source);
  return `${prettyFormula(number)}${symbol === "°" ? "" : " "}${symbol}`;
}

const GREEK =
  "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω".split(
    " ",
  );

/** A formula as a legend shows it, with the signs of print for those of the keyboard. */
export function prettyFormula(source: string): string {
  const superscript = (digit: string) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)];
  return source
    .replace(/\b[a-z]+\b(?!\s*\()/g, (word) => (GREEK.includes(word) ? GREEK[GREEK.indexOf(word) + 1] : word))
    .replace(/(?:\^|\*\*)(\d+)(?![\d.^]|\*\*)/g, (_, digits: string) => digits.replace(/\d/g, superscript))
    .replaceAll("**", "^")
    .replace(/(?<![\^a-zA-Z_/\d.])([\d.]+)\s*\*\s*(?=[a-df-zA-Zα-ω(])/g, "$1")
    .replace(/(?<![a-zA-Z_/^])([a-zα-ω])\s*\*\s*(?=[a-zα-ω](?![\w(]))/g, "$1")
    .replace(/\s*\*\s*/g, "·")
    .replaceAll("-", "−")
    .replaceAll("<=", "≤")
    .replaceAll(">=", "≥");
}
