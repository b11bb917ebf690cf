import type { Problem, Span } from "@plotwright/diagnostics";
import type { Node } from "./tree/node.ts";
import type { Unit } from "./units/unit.ts";

export type { Unit };

export interface Enclosure {
  /** They enclose every real result in the box, rounding included. `low > high` means that there is none. */
  low: number;
  high: number;
  /** Proven real everywhere in the box. */
  defined: boolean;
  /** Proven to have no jump or pole in the box. It may still end at the edge of its domain. */
  continuous: boolean;
  /** They enclose the derivative by the first variable wherever it exists, and are infinite when it is unknown. */
  slopeLow: number;
  slopeHigh: number;
  /** The same for the second variable. */
  slopeBLow: number;
  slopeBHigh: number;
  /** @internal About the most that rounding moves a value. */
  error?: number;
}

export type Condition =
  | { readonly kind: "and" | "or" | "not"; readonly parts: Condition[] }
  | {
      readonly kind: "sign";
      readonly relation: "<" | "<=" | ">" | ">=" | "==" | "!=";
      /** The left side less the right, to compare with 0. */
      readonly difference: Expression;
    };

export interface Expression {
  /** Those of the variables that it depends on, in the order they were given. */
  readonly uses: readonly string[];
  /** The unit that results are in. Absent for a plain number, which an angle is. */
  readonly unit?: Unit;
  /** For a constant angle written with a unit, that unit. The result itself is in the scope's angle unit. */
  readonly angleUnit?: Unit;
  /** Whether a plain result is an angle, as that of `atan` is. Only an expression as compiled has this. */
  isAngle?(): boolean;
  /** Takes values in the order of the variables. NaN where the result is not real. */
  real(a?: number, b?: number, c?: number): number;
  /** The same for any number of variables, such as the columns of a table row. */
  realOf(values: ArrayLike<number>): number;
  complex(...values: number[]): { re: number; im: number };
  /** Over a box of the first one or two variables. The next call may reuse the object. */
  bounds(lowA: number, highA: number, lowB?: number, highB?: number): Enclosure;
  /** @internal A running count of the effort spent on sums, integrals and bounds, in steps of arithmetic. It needs no clock. */
  work(): number;
  /** @internal Whether `work` counts its values. Most formulas are too cheap for that. */
  readonly isCounted: boolean;
  /** @internal The steps that the figure can spare for a second, closer look at it. */
  spareWork(): number;
  /** @internal A value, and how far rounding in sums and integrals whose terms cancel may have moved it. */
  withError(values: ArrayLike<number>): { value: number; error: number };
  /** @internal Tells its account that this many values are about to be computed. `tryAt` computes the one at a share of the way through. */
  expect(count: number, tryAt: (share: number) => void): void;
  /** A warning for the step that leaves the real numbers at this point. */
  whyNotReal(a?: number, b?: number): Problem | undefined;
  /**
   * The same, with results in `unit`. Undefined for another dimension.
   * A plain number converts only to an angle unit, as an angle in the scope's unit.
   */
  in(unit: Unit): Expression | undefined;
  part(which: "re" | "im" | "abs" | "arg"): Expression;
  /** Undefined unless it is comparisons joined by `and`, `or` and `not`. */
  asCondition(): Condition | undefined;
}

export interface Compiled {
  /** Absent when there is an error, in the source or in a definition that it uses. */
  readonly expression?: Expression;
  /** Spans are offsets into the source. */
  readonly problems: Problem[];
}

export interface DefinitionProblem {
  /** The definition's key, as given. */
  readonly definition: string;
  /** The text that the problem's span points into. */
  readonly in: "key" | "value";
  readonly problem: Problem;
}

/** One with a unit takes its values in that unit. */
export type Variable = string | { readonly name: string; readonly unit?: Unit };

interface CompileOptions {
  /** An equation `a = b` compiles to `a - b`, and a bare expression means `= 0`. */
  readonly form?: "value" | "equation";
  /** A name that stands for the first variable plus `i` times the second. */
  readonly complexVariable?: string;
}

export interface ScopeOptions {
  /** The unit of an angle that is a plain number. */
  readonly angles?: "radians" | "degrees";
  /** @internal The most steps for one value, with definitions written out and each sum's body counted once. */
  readonly mostSteps?: number;
  /** @internal Constants whose values come from elsewhere, by their keys. One with no value yet fails as a broken one does. */
  readonly supplied?: ReadonlyMap<string, { readonly value: number; readonly unit?: Unit } | undefined>;
  /** @internal Gives the account that an expression's work is charged to. `part` tells apart those of one text. */
  readonly accountOf?: (source: string, part?: string) => Account;
}

/** Hears what an expression costs, in steps of arithmetic. To stop it, a method throws. */
export interface Account {
  readonly mostForValue: number;
  /** The fewest steps that the first value can take, and each later one. */
  declare(first: number, each: number, isConstant: boolean): void;
  expect(values: number, tryAt: (share: number) => void): void;
  /** What one value took. Those steps are charged as well. */
  noteValue(steps: number): void;
  charge(steps: number): void;
  spare(): number;
}

/** A name before a bracket. */
export interface WrittenCall {
  readonly name: string;
  /** From the name to the closing bracket. */
  readonly span: Span;
  readonly argumentCount: number;
  /** All that is between the brackets. */
  readonly inside: string;
  readonly touchesBracket: boolean;
  /** What the name means already, apart from a built-in function. */
  readonly meaning?: "variable" | "constant" | "definedFunction";
}

export interface Dialect {
  /** To suggest for a misspelt name. */
  readonly functionNames: readonly string[];
  /** Whether a call is the dialect's own. A string says so too, and names the variable that its brackets hold. */
  claims(call: WrittenCall): boolean | string;
}

export interface Scope {
  /** Each fault in a definition, once. An expression that uses a broken one fails with no further problem. */
  readonly problems: DefinitionProblem[];
  compile(source: string, variables: readonly Variable[], options?: CompileOptions): Compiled;
  /** @internal The tree of a text in a dialect. Absent after an error. */
  read(source: string, variables: readonly string[], dialect: Dialect): { root?: Node; problems: Problem[] };
  /** @internal The keys of the `supplied` constants that a text uses, itself or through other definitions. */
  needs(source: string, variables: readonly Variable[], how?: CompileOptions & { dialect?: Dialect }): string[];
  /** @internal Compiles a part of such a tree, once variables have replaced all that is foreign in it. */
  compilePart(source: string, part: Node, variables: readonly Variable[]): Compiled;
}
