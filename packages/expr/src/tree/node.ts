import type { Span } from "@plotwright/diagnostics";
import type { Measure } from "../units/unit.ts";
import type { FunctionName } from "./functions.ts";

type Operator = "add" | "subtract" | "multiply" | "divide" | "negate" | "and" | "or" | "not";
/** All that a back end must implement. `^` is `pow`, and `%` is `mod`. */
export type Operation = Operator | FunctionName;
export type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type Binder = "sum" | "product" | "integral" | "derivative";

/** An expression with every name resolved: what the back ends compile. Nothing in it is folded. */
export type Node = {
  /** All of the subexpression, in the text of the expression or definition that holds it. */
  readonly span: Span;
  readonly args: readonly Node[];
} /** Until units are lowered, a physical constant has a `unit`, and a unit itself is the number 1 with `isUnit`. */ & (
  | {
      readonly kind: "number";
      readonly value: number;
      readonly unit?: Measure;
      readonly isUnit?: boolean;
      /** It holds the place of something that a dialect must replace before the tree is compiled. */
      readonly foreign?: { readonly kind: "word" | "date" | "call"; readonly text: string };
    }
  | { readonly kind: "imaginary" }
  /** Counts the variables of an expression, or the parameters of a definition. */
  | { readonly kind: "variable"; readonly index: number }
  /** `at` is the operator or the name; for a product without `*`, the gap between the factors. */
  | { readonly kind: "operation"; readonly name: Operation; readonly at: Span }
  /** There is one relation between each argument and the next. */
  | { readonly kind: "comparison"; readonly relations: readonly Relation[]; readonly signs?: readonly Span[] }
  /** The arguments are the condition, the value if it holds, and the value if not. */
  | { readonly kind: "conditional"; readonly signs?: readonly Span[] }
  /**
   * The arguments are `[body, from, to]`, or `[body, point]` for a derivative. In the body, the variable `index` is
   * the bound one. It is past the variables or parameters, and past those of enclosing binders.
   */
  | { readonly kind: "binder"; readonly name: Binder; readonly index: number; readonly at: Span }
  | { readonly kind: "defined"; readonly definition: Definition; readonly at: Span }
);

export interface Definition {
  readonly key: string;
  readonly name: string;
  /** Empty for a constant. */
  readonly parameters: readonly string[];
  /** Set once the definition and all that it uses are known to be sound. */
  checked?: Checked;
}

/** A tree that is free of faults and recursion, and small enough to evaluate. Back ends get one with no units, in radians. */
export interface Checked {
  readonly root: Node;
  /** Steps for one value, with calls of defined functions written out. A defined constant is one step. */
  readonly size: number;
  readonly depth: number;
  /** The indices of the variables that it depends on. */
  readonly uses: ReadonlySet<number>;
}
