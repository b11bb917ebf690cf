import { parseDate } from "@plotwright/data";
import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Expression, Scope } from "@plotwright/expr";
import type { NumberSpec } from "@plotwright/schema/internal";

type CompileArguments = Parameters<Scope["compile"]>;

/** Compiles, and reports the problems at `site`. Undefined after an error. */
export function compileAt(
  source: string,
  variables: CompileArguments[1],
  scope: Scope,
  site: Site,
  options?: CompileArguments[2],
): Expression | undefined {
  const { expression, problems } = scope.compile(source, variables, options);
  for (const problem of problems) site.report(problem);
  return expression;
}

/** A number or an ISO date as it stands, or else a constant expression. Undefined after an error. */
export function readConstant(
  spec: NumberSpec,
  scope: Scope,
  site: Site,
): { value: number; type: "number" | "date" } | Expression | undefined {
  if (typeof spec === "number")
    return finiteValue(spec, spec, site) === undefined ? undefined : { value: spec, type: "number" };
  // Read as arithmetic, an impossible date would be a plausible number.
  if (!/^\d{4}-\d\d(-\d\d?(?!\.)|$)/.test(spec)) return compileAt(spec, [], scope, site);
  const date = parseDate(spec);
  if (date !== undefined) return { value: date, type: "date" };
  return fail(
    site,
    "bad-date",
    `\`${spec}\` is not a date.`,
    "Write year, month and day, as in `2024-03-01` or `2024-03-01T14:30`.",
  );
}

export function finiteValue(value: number, spec: NumberSpec, site: Site): number | undefined {
  if (Number.isFinite(value)) return value;
  return fail(
    site,
    "not-finite",
    `\`${spec}\` is not a finite real number.`,
    "Give a finite value. An end of an axis range may also be `auto`.",
  );
}
