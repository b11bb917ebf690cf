import type { Problem } from "@plotwright/diagnostics";
import { isBinder, type Term, termsOf } from "../lower/graph.ts";
import { warning } from "../problems.ts";

/** Gives a term's value at the point, with bound variables as in `bound`. NaN where it is not real. */
type Valuer = (term: Term, bound: ReadonlyMap<number, number>) => number;

const PARTS = "Plot `re(…)`, `im(…)` or `abs(…)` of it";
const SAMPLES = 64;
/** The steps that reach the limits of a double from ordinary arguments. */
const GROWING = /^(exp|expm1|sinh|cosh|pow|gamma|factorial|erfc|bessel[IK]|airy[AB]i)$/;
const show = (value: number) => String(Number(value.toPrecision(6)));

/** Follows a value that is not real down to the step that made it so. */
export function explain(term: Term, valueAt: Valuer, bound: ReadonlyMap<number, number> = new Map()): Problem {
  const { op, args, span } = term;
  const notReal = (message: string, hint: string) => warning("not-real", span, message, hint);
  if (op === "i") return notReal("The result is complex, because of `i`.", `${PARTS}.`);
  if (args.length === 0) return notReal("This has no value here.", "Give it a number.");
  let causes = isBinder(term) ? args.slice(1) : args;
  if (op === "if") causes = [args[0], args[valueAt(args[0], bound) === 0 ? 2 : 1]];
  if (op === "where") causes = [args[1], args[0]];
  const values = causes.map((arg) => valueAt(arg, bound));
  const missing = values.findIndex(Number.isNaN);
  if (missing >= 0) return explain(causes[missing], valueAt, bound);
  const [a, b] = values;
  if (isBinder(term)) {
    const [from, to] = [Math.max(a, Math.min(b, 0) - SAMPLES), Math.min(b, Math.max(a, 0) + SAMPLES)];
    for (let k = 0; k < SAMPLES; k++) {
      const at = op === "integral" ? from + ((to - from) * (k + 0.5)) / SAMPLES : Math.floor(from) + k;
      if (op !== "integral" && at > to) break;
      const inner = new Map(bound).set(term.value, at);
      if (!Number.isNaN(valueAt(args[0], inner))) continue;
      // An inner binder may be slow to fail, so the first fault ends the search.
      return explain(args[0], valueAt, inner);
    }
    const range = `from ${show(a)} to ${show(b)}`;
    const unfinished = (message: string, hint: string) => warning("not-converged", span, message, hint);
    return op === "integral"
      ? unfinished(
          `The integral ${range} does not converge.`,
          "Keep poles out of its range, or shorten the range if the integrand oscillates or decays slowly.",
        )
      : unfinished(
          `The ${op} ${range} has too many terms, or does not converge fast enough.`,
          "Give it fewer terms, or keep the `domain` to where it converges.",
        );
  }
  const isOutOfRange = (arg: Term) =>
    [...termsOf(arg)].some((part) => {
      if (!GROWING.test(part.op) || part.free.some((index) => index > 1 && !bound.has(index))) return false;
      const size = Math.abs(valueAt(part, bound));
      if (size !== Infinity && size !== 0) return false;
      const inputs = part.args.map((input) => valueAt(input, bound));
      const isPole = /gamma|factorial/.test(part.op) && inputs[0] < 1;
      return !isPole && inputs.every((input) => input !== 0 && Number.isFinite(input));
    });
  if (
    values.some((value) => value === 0 || Math.abs(value) === Infinity) &&
    !values.some((value) => value < 0 && value > -Infinity && !(op in SYMBOLS)) &&
    causes.some(isOutOfRange)
  ) {
    const message = "Part of the formula is too large or too small to compute here, so the value is lost.";
    const hint = "Narrow the range, or divide through by the largest term, as in `1/(1 + exp(-x))`.";
    return warning("overflow", span, message, hint);
  }
  if (op === "pow" && a < 0) {
    const root = oddDenominator(b);
    const message = `A negative number (${show(a)}) to the power ${show(b)} is not real.`;
    if (!root) return notReal(message, `${PARTS}, or keep the base from being negative.`);
    const power = Math.round(b * root);
    const cure = `${root === 3 ? "cbrt(x)" : `nthRoot(x, ${root})`}${power === 1 ? "" : `^${power < 0 ? `(${power})` : power}`}`;
    const other = root === 3 ? "`nthRoot` takes other odd roots" : "`cbrt` takes cube roots";
    return warning("odd-root", span, message, `For the real root, write \`${cure}\`; ${other}.`);
  }
  const written =
    op === "cancelled"
      ? `${show(b)} / ${show(b)}`
      : SYMBOLS[op]
        ? values.map(show).join(SYMBOLS[op])
        : `${op}(${values.map(show).join(", ")})`;
  const isUndefined = op === "cancelled" || op === "mod" || op in SYMBOLS;
  return notReal(
    `\`${written}\` is not a real number.`,
    isUndefined
      ? "Choose a range where it has a value."
      : `Choose a range where it is real. Or plot \`re(…)\`, \`im(…)\` or \`abs(…)\` of a complex value.`,
  );
}

const SYMBOLS: Partial<Record<string, string>> = { add: " + ", subtract: " - ", multiply: " * ", divide: " / " };

function oddDenominator(exponent: number): number | undefined {
  for (let root = 3; root < 100; root += 2) {
    if (Math.abs(exponent * root - Math.round(exponent * root)) < 1e-12) return root;
  }
  return undefined;
}
