import type { Checked, Definition, Node, Operation, Relation } from "../tree/node.ts";
import type { Expression } from "../types.ts";
import { FAST_BINARY, FAST_UNARY, type Operand, type Run } from "./closures.ts";
import { OPERATIONS, RELATIONS, type RealFunction } from "./operations.ts";

/** Compiles a tree to closures that read their variables and constants from one array of slots. */
export function compileReal({ root, uses }: Checked, variableCount: number): Pick<Expression, "real" | "realOf"> {
  const builder = new Builder();
  const variables = Array.from({ length: Math.max(3, variableCount) }, () => builder.slot());
  const { run } = builder.compile(root, variables);
  const { slots } = builder;
  const used = [...uses];

  function realOf(values: ArrayLike<number>): number {
    for (const index of used) slots[index] = values[index] ?? NaN;
    return run();
  }
  function realOfOne(a = NaN): number {
    slots[0] = a;
    return run();
  }
  function realOfThree(a = NaN, b = NaN, c = NaN): number {
    slots[0] = a;
    slots[1] = b;
    slots[2] = c;
    return run();
  }
  const last = Math.max(0, ...used);
  if (last >= 3) return { real: (a = NaN, b = NaN, c = NaN) => realOf([a, b, c]), realOf };
  return { real: last === 0 ? realOfOne : realOfThree, realOf };
}

class Builder {
  readonly slots: number[] = [];
  private readonly constants = new Map<Definition, Operand>();

  slot(constant?: number): Operand & { slot: number } {
    const { slots } = this;
    const slot = slots.push(constant ?? NaN) - 1;
    return { run: () => slots[slot], slot, constant };
  }

  compile(node: Node, variables: readonly Operand[]): Operand {
    const args: Operand[] = [];
    for (const arg of node.args) args.push(this.compile(arg, variables));
    switch (node.kind) {
      case "number":
        return this.slot(node.value);
      case "variable":
        return variables[node.index];
      case "operation":
        return this.fold(this.operation(node.name, args), args);
      case "comparison":
        return this.fold(comparison(this.slots, node.relations, args), args);
      case "conditional":
        return this.fold(conditional(args[0].run, args[1].run, args[2].run), args);
      case "defined":
        return args.length > 0 ? this.call(node.definition, args) : this.constant(node.definition);
    }
  }

  private fold(run: Run, args: readonly Operand[]): Operand {
    return args.every(({ constant }) => constant !== undefined) ? this.slot(run()) : { run };
  }

  private operation(name: Operation, args: readonly Operand[]): Run {
    const apply = OPERATIONS[name];
    const [a, b] = args;
    if (args.length === 1) return FAST_UNARY[name]?.(this.slots, a) ?? unary(apply as (x: number) => number, a.run);
    if (args.length === 2) return FAST_BINARY[name]?.(this.slots, a, b) ?? binary(this.slots, apply, a, b);
    const rest = args.slice(1);
    return () => {
      let result = a.run();
      for (const { run } of rest) result = apply(result, run());
      return result;
    };
  }

  /** Each is compiled once, so constants that are built from one another cannot multiply the work. */
  private constant(definition: Definition): Operand {
    const operand = this.constants.get(definition) ?? this.compile((definition.checked as Checked).root, []);
    this.constants.set(definition, operand);
    return operand;
  }

  /** Writes the body out in place. An argument that takes work is computed once, into a slot of its own. */
  private call(definition: Definition, args: readonly Operand[]): Operand {
    const { slots } = this;
    const stores: { slot: number; run: Run }[] = [];
    const parameters = args.map((arg) => {
      if (arg.slot !== undefined) return arg;
      const parameter = this.slot();
      stores.push({ slot: parameter.slot, run: arg.run });
      return parameter;
    });
    const body = this.compile((definition.checked as Checked).root, parameters);
    if (stores.length === 0 || body.constant !== undefined) return body;
    const { run: result } = body;
    return {
      run() {
        for (const { slot, run } of stores) slots[slot] = run();
        return result();
      },
    };
  }
}

function unary(apply: (x: number) => number, a: Run): Run {
  return () => apply(a());
}

function binary(s: number[], apply: RealFunction, { run: a, slot: i }: Operand, { run: b, slot: j }: Operand): Run {
  if (j === undefined) return () => apply(a(), b());
  return i === undefined ? () => apply(a(), s[j]) : () => apply(s[i], s[j]);
}

function comparison(slots: number[], relations: readonly Relation[], args: readonly Operand[]): Run {
  const tests = relations.map((relation) => RELATIONS[relation]);
  if (tests.length === 1) return binary(slots, tests[0], args[0], args[1]);
  return () => {
    let result = 1;
    let left = args[0].run();
    for (let index = 0; index < tests.length; index++) {
      const right = args[index + 1].run();
      result *= tests[index](left, right);
      left = right;
    }
    return result;
  };
}

function conditional(condition: Run, ifTrue: Run, ifFalse: Run): Run {
  return () => {
    const holds = condition();
    return holds === 0 ? ifFalse() : Number.isNaN(holds) ? NaN : ifTrue();
  };
}
