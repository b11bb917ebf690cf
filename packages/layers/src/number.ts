import { parseDate } from "@plotwright/data";
import type { Site } from "@plotwright/diagnostics";
import type { Expression, Scope } from "@plotwright/expr";
import type { NumberSpec } from "@plotwright/schema";

export function compileAt(
  source: string,
  variables: readonly string[],
  scope: Scope,
  site: Site,
): Expression | undefined {
  const { expression, problems } = scope.compile(source, variables);
  for (const problem of problems) site.report(problem);
  return expression;
}

/** A number, a constant expression or an ISO date. Undefined after an error. */
export function readNumber(
  spec: NumberSpec,
  scope: Scope,
  site: Site,
): { value: number; type: "number" | "date" } | undefined {
  // Read as arithmetic, an impossible date would be a plausible number.
  if (typeof spec === "string" && /^\d{4}-\d\d(-\d\d?(?!\.)|$)/.test(spec)) {
    const date = parseDate(spec);
    if (date !== undefined) return { value: date, type: "date" };
    site.report({
      severity: "error",
      code: "bad-date",
      message: `\`${spec}\` is not a date.`,
      hint: "Write year, month and day, as in `2024-03-01` or `2024-03-01T14:30`.",
    });
    return undefined;
  }
  const value = typeof spec === "number" ? spec : compileAt(spec, [], scope, site)?.real();
  if (value === undefined) return undefined;
  if (Number.isFinite(value)) return { value, type: "number" };
  site.report({
    severity: "error",
    code: "not-finite",
    message: `\`${spec}\` is not a finite real number.`,
    hint: "Give a finite value. An end of an axis range may also be `auto`.",
  });
  return undefined;
}
