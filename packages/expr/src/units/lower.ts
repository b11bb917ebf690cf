import type { Problem, Span } from "@plotwright/diagnostics";
import { Refusal, textAt, warning } from "../problems.ts";
import { check } from "../tree/check.ts";
import type { Checked, Definition, Node } from "../tree/node.ts";
import { isNone } from "./dimension.ts";
import { longName } from "./mark.ts";
import { phaseInDegrees } from "./phase.ts";
import { asPlain, fromZero, measured, numberNode, operationNode, plain, type Quantity, unify } from "./quantity.ts";
import { applyOperation, isMultipleOfTemperature, productOf, settle } from "./rules.ts";
import { turnsOfNumber } from "./turns.ts";

type Of<Kind> = Extract<Node, { kind: Kind }>;

/** Checks the units of a scope's trees, and replaces them and its angle unit with factors. */
export class Lowering {
  readonly mostSteps: number | undefined;
  /** The size of a radian in the scope's angle unit. */
  readonly radian: number;
  /** Each definition, once for each set of units that it is called with. */
  private readonly instances = new Map<Definition, Map<string, { definition: Definition; result: Quantity }>>();

  constructor(radian: number, mostSteps?: number) {
    this.mostSteps = mostSteps;
    this.radian = radian;
  }

  /** The root of an equation is a comparison, and gives the difference of its sides. Undefined after an error. */
  expression(root: Node, variables: readonly Quantity[], source: string, problems: Problem[], isEquation = false) {
    const phase = this.radian === 1 ? undefined : phaseInDegrees(root, source);
    if (phase) problems.push(phase);
    return reporting(problems, () => {
      if (isEquation && root.kind === "comparison") {
        const [a, b] = this.sides(root, variables, "equate");
        const node = operationNode("subtract", [a.node, b.node], root.span, root.signs?.[0]);
        return {
          ...a,
          node,
          value: undefined,
          offset: 0,
          unit: a.offset === 0 ? a.unit : undefined,
          temperature: "difference" as const,
        };
      }
      const quantity = this.visit(root, variables);
      if (isMultipleOfTemperature(quantity)) {
        const message = "A temperature in degrees is counted from absolute zero here, so the result is in `K`.";
        const hint = "Write a change of temperature in `K`. For the number on the scale, write `(T - 0 degC) / (1 K)`.";
        problems.push(warning("ambiguous-temperature", root.span, message, hint));
      }
      this.warnOfShadow(root, source, problems);
      return quantity;
    });
  }

  /** A function has no units until it is called, but a constant can be checked where it stands. */
  isSoundConstant(definition: Definition, source: string, problems: Problem[]): boolean {
    return (
      reporting(problems, () => {
        this.instance(definition, []);
        this.warnOfShadow((definition.checked as Checked).root, source, problems);
        return true;
      }) ?? false
    );
  }

  /** `length: 3 m` beside `m: 2 kg` is 6 kg. */
  private warnOfShadow(root: Node, source: string, problems: Problem[]): void {
    const name = root.args[1];
    if (name?.kind !== "defined" || !/^\s*[-−]?[\d.]+(e[-+]?\d+)? +[msAKNV]\s*$/.test(source)) return;
    if (isNone(this.visit(name, []).dimension)) return;
    const text = textAt(source, name.span);
    const message = `In \`${source.trim()}\`, \`${text}\` is read as your own \`${text}\`, not as a unit.`;
    const hint = `For the unit, write \`${longName(text)}\` or rename yours. For your value, write \`*\` after the number.`;
    problems.push(warning("shadowed-unit", name.span, message, hint));
  }

  private visit(node: Node, variables: readonly Quantity[]): Quantity {
    switch (node.kind) {
      case "number": {
        const { value, unit, span } = node;
        if (unit) return measured(numberNode(value, span), unit, this.radian, value);
        const isOrdinary = Number.isFinite(value);
        return {
          ...plain(node, isOrdinary ? value : undefined),
          fitsAny: value === 0 || !isOrdinary,
          turns: turnsOfNumber(value),
        };
      }
      case "imaginary":
        return plain(node);
      case "variable":
        return { ...variables[node.index], node };
      case "operation": {
        const args = this.all(node.args, variables);
        const [amount, unit] = [args[0], node.args[1]];
        if (unit?.kind !== "number" || !unit.isUnit || !unit.unit || node.name !== "multiply") {
          return applyOperation(node.name, args, node, this.radian);
        }
        // A number takes its unit as it is: `20 degC` is not 20 times `1 degC`.
        if (amount.unit || !isNone(amount.dimension)) return applyOperation("multiply", args, node, this.radian);
        const { value } = amount;
        const number = value === undefined ? { ...amount.node, span: node.span } : numberNode(value, node.span);
        return measured(number, unit.unit, this.radian, value);
      }
      case "comparison":
        return plain({ ...node, args: this.sides(node, variables, "compare").map((side) => side.node) });
      case "conditional": {
        const [condition, ...branches] = this.all(node.args, variables);
        const [a, b] = unify(branches, () => node.signs?.[1] ?? node.span, "choose between");
        const args = [asPlain(condition, "A condition").node, a.node, b.node];
        return { ...a, value: undefined, node: { ...node, args } };
      }
      case "binder":
        return this.binder(node, variables);
      case "defined":
        return this.call(node, this.all(node.args, variables));
    }
  }

  private all(nodes: readonly Node[], variables: readonly Quantity[]): Quantity[] {
    const quantities: Quantity[] = [];
    for (const node of nodes) quantities.push(this.visit(node, variables));
    return quantities;
  }

  private sides(node: Of<"comparison">, variables: readonly Quantity[], verb: string): Quantity[] {
    const at = (index: number): Span => node.signs?.[index - 1] ?? node.span;
    return unify(this.all(node.args, variables), at, verb);
  }

  private binder(node: Of<"binder">, variables: readonly Quantity[]): Quantity {
    const { name } = node;
    const counts = name === "sum" || name === "product";
    const given = this.all(node.args.slice(1), variables);
    const limits = counts
      ? given.map((limit) => asPlain(limit, `A limit of \`${name}\``))
      : unify(given, () => node.args[2].span, "integrate between");
    const bound: Quantity = { ...limits[0], value: undefined, fitsAny: false };
    const inner = [...variables];
    inner[node.index] = bound;
    const written = this.visit(node.args[0], inner);
    const step = (of: Quantity): Quantity =>
      of.offset === 0 ? of : { ...of, offset: 0, unit: undefined, temperature: "difference" };
    let body = name === "derivative" ? step(written) : fromZero(written);
    if (name === "product") body = asPlain(body, "A factor of `product`");
    const like = counts ? body : productOf(body, step(bound), name === "integral" ? 1 : -1);
    const args = [body, ...limits].map((arg) => arg.node);
    return settle({ ...like, value: undefined, node: { ...node, args } });
  }

  private call(node: Of<"defined">, args: readonly Quantity[]): Quantity {
    try {
      const { definition, result } = this.instance(node.definition, args);
      return { ...result, node: { ...node, definition, args: args.map((arg) => arg.node) } };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      // The fault has its place in another text, so the call takes the blame.
      const { code, message, hint = "" } = thrown.problem;
      const within = message.startsWith("In ")
        ? message
        : `In \`${node.definition.key}\`, as called here: ${message[0].toLowerCase()}${message.slice(1)}`;
      throw new Refusal(code, node.span, within, hint);
    }
  }

  private instance(general: Definition, args: readonly Quantity[]) {
    const known = this.instances.get(general) ?? new Map();
    this.instances.set(general, known);
    const key = JSON.stringify(args.map((arg) => ({ ...arg, node: Object.is(arg.value, -0) })));
    if (!known.has(key)) {
      const result = this.visit((general.checked as Checked).root, args);
      const problems: Problem[] = [];
      const checked = check(result.node, problems, this.mostSteps);
      if (!checked) throw new Refusal(problems[0].code, result.node.span, problems[0].message, problems[0].hint ?? "");
      known.set(key, { definition: { ...general, checked }, result });
    }
    return known.get(key) as { definition: Definition; result: Quantity };
  }
}

function reporting<Result>(problems: Problem[], attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    problems.push(thrown.problem);
    return undefined;
  }
}
