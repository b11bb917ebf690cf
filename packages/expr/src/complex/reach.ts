import { constantOf, type Term, termsOf } from "../lower/graph.ts";
import { specialOf } from "../real/functions.ts";

const LEAVING = /^(sqrt|ln|log|log2|log10|log1p|asin|acos|acosh|atanh)$/;
const LEAVING_SPECIAL = /^(lambertW|bessel|elliptic)/;
/** Steps that give no real result from just one argument that is not real. */
const KEEPING = /^(add|subtract|multiply|divide|negate|conj|sqrt|cbrt|nthRoot|ln|log2|log10|log1p|if|cancelled)$/;
const REAL_ONLY = /^([<>]=?|[=!]=|and|or|not|min|max|mod|floor|ceil|round|trunc|atan2)$/;

const takesOnlyReals = (op: string): boolean => REAL_ONLY.test(op);

/** Whether the step can make a complex number from real ones. */
export function leavesReals({ op, args }: Term): boolean {
  if (op === "pow") return !Number.isInteger(constantOf(args[1])) && !((constantOf(args[0]) ?? -1) >= 0);
  if ((op === "besselJ" || op === "besselI") && Number.isInteger(constantOf(args[0]))) return false;
  return LEAVING.test(op) || (LEAVING_SPECIAL.test(op) && specialOf(op)?.complex !== undefined);
}

/** `always` for a term with `i`; `retry` if a step may leave the reals and a later one come back. */
export function needOfComplex(root: Term): "always" | "retry" | "never" {
  const terms = termsOf(root);
  for (const { op } of terms) if (op === "i") return "always";
  const outside = new Set<Term>();
  for (const term of terms) {
    const { op, args } = term;
    if (takesOnlyReals(op)) continue;
    const count = args.filter((arg) => outside.has(arg)).length;
    const keeps = op === "if" || op === "where" || (op === "pow" && constantOf(args[1]) === 0);
    if (count > 0 && !keeps && (count > 1 || !KEEPING.test(op))) return "retry";
    if (count > 0 || leavesReals(term)) outside.add(term);
  }
  return "never";
}
