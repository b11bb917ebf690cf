import { spellOut } from "../syntax/spelling.ts";
import type { Dialect } from "../types.ts";
import { isNone } from "../units/dimension.ts";
import { findPhysicalConstant } from "../units/table.ts";
import { inSI, type Measure } from "../units/unit.ts";
import { CONSTANTS, FORMS, type FormName, FUNCTIONS, type FunctionName, findFunction } from "./functions.ts";
import type { Definition } from "./node.ts";

type Value =
  | { kind: "variable"; index: number }
  | { kind: "number"; value: number; unit?: Measure }
  | { kind: "imaginary" }
  /** The indices of its real and imaginary parts. */
  | { kind: "complex"; parts: number[] }
  | Defined;
export type Callable = { kind: "operation"; name: FunctionName } | { kind: "form"; name: FormName } | Defined;
type Defined = { kind: "defined"; definition: Definition };

interface Context {
  /** The definition whose text this is, if any. */
  readonly owner?: Definition;
  readonly complexVariable?: string;
  readonly dialect?: Dialect;
  /** The variables of enclosing binders, outermost first. That of a derivative stands for the variable it `varies`. */
  readonly bound?: readonly { name: string; varies?: number }[];
}

/** The allow-list for one text: bound variables first, then its own, then the definitions, then what is built in. */
export class Names {
  readonly variables: readonly string[];
  readonly owner?: Definition;
  readonly dialect?: Dialect;
  private readonly definitions: ReadonlyMap<string, Definition>;
  private readonly context: Context;

  /** `definitions` is keyed by spelled-out name. */
  constructor(definitions: ReadonlyMap<string, Definition>, variables: readonly string[], context: Context = {}) {
    this.definitions = definitions;
    this.variables = variables;
    this.owner = context.owner;
    this.dialect = context.dialect;
    this.context = context;
  }

  /** The index that the next bound variable takes. */
  get count(): number {
    return this.variables.length + (this.context.bound?.length ?? 0);
  }

  bind(name: string, varies?: number): Names {
    const bound = [...(this.context.bound ?? []), { name: spellOut(name), varies }];
    return new Names(this.definitions, this.variables, { ...this.context, bound });
  }

  literal(name: string): Value | undefined {
    const index = this.variables.indexOf(name);
    return index < 0 ? undefined : { kind: "variable", index: this.standIn(index) };
  }

  value(name: string): Value | undefined {
    const spelled = spellOut(name);
    const { bound, complexVariable } = this.context;
    const place = bound?.findLastIndex((variable) => variable.name === spelled) ?? -1;
    if (place >= 0) return { kind: "variable", index: this.variables.length + place };
    const exact = this.literal(name);
    if (exact) return exact;
    const index = this.variables.findIndex((variable) => spellOut(variable) === spelled);
    if (index >= 0) return { kind: "variable", index };
    if (complexVariable && spellOut(complexVariable) === spelled && this.variables.length >= 2) {
      return { kind: "complex", parts: [this.standIn(0), this.standIn(1)] };
    }
    const definition = this.definitions.get(spelled);
    if (definition) return definition.parameters.length === 0 ? { kind: "defined", definition } : undefined;
    if (spelled === "i") return { kind: "imaginary" };
    if (Object.hasOwn(CONSTANTS, spelled)) return { kind: "number", value: CONSTANTS[spelled] };
    const physical = findPhysicalConstant(spelled);
    if (!physical) return undefined;
    const { value, dimension } = physical;
    return { kind: "number", value, unit: isNone(dimension) ? undefined : inSI(dimension) };
  }

  /** Inside a derivative by a variable, every way to reach it must reach the one that varies. */
  private standIn(index: number): number {
    const { bound = [] } = this.context;
    return bound.reduce((now, { varies }, place) => (varies === now ? this.variables.length + place : now), index);
  }

  callable(name: string): Callable | undefined {
    const spelled = spellOut(name);
    const definition = this.definitions.get(spelled);
    if (definition?.parameters.length) return { kind: "defined", definition };
    if (Object.hasOwn(FORMS, spelled)) return { kind: "form", name: spelled as FormName };
    const builtin = findFunction(spelled);
    return builtin && { kind: "operation", name: builtin };
  }

  has(name: string): boolean {
    return (this.value(name) ?? this.callable(name)) !== undefined;
  }

  valueNames(): string[] {
    const { bound = [], complexVariable } = this.context;
    const local = [...bound.map(({ name }) => name), complexVariable ?? ""].filter(Boolean);
    return [...this.variables, ...local, ...this.definedNames(false), ...Object.keys(CONSTANTS), "i"];
  }

  functionNames(): string[] {
    const foreign = this.dialect?.functionNames ?? [];
    return [...this.definedNames(true), ...Object.keys(FUNCTIONS), ...Object.keys(FORMS), ...foreign];
  }

  private definedNames(functions: boolean): string[] {
    const others = [...this.definitions.values()].filter((definition) => definition !== this.owner);
    return others.filter(({ parameters }) => parameters.length > 0 === functions).map(({ name }) => name);
  }
}
