import { CURES, countText, pastLimit } from "@plotwright/diagnostics/internal";
import { readUnit, type Scope } from "@plotwright/expr";
import { prettyFormula } from "@plotwright/expr/internal";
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
