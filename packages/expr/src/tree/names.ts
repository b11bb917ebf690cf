import { spellOut } from "../syntax/spelling.ts";
import { CONSTANTS, FUNCTIONS, type FunctionName, findFunction } from "./functions.ts";
import type { Definition } from "./node.ts";

export type Value = { kind: "variable"; index: number } | { kind: "number"; value: number } | Defined;
export type Callable = { kind: "operation"; name: FunctionName } | Defined;
type Defined = { kind: "defined"; definition: Definition };

/** The allow-list for one text: its variables first, then the definitions, then what is built in. */
export class Names {
  readonly variables: readonly string[];
  /** The definition whose text this is, if any. */
  readonly owner?: Definition;
  private readonly definitions: ReadonlyMap<string, Definition>;

  /** `definitions` is keyed by spelled-out name. */
  constructor(definitions: ReadonlyMap<string, Definition>, variables: readonly string[], owner?: Definition) {
    this.definitions = definitions;
    this.variables = variables;
    this.owner = owner;
  }

  literal(name: string): Value | undefined {
    const index = this.variables.indexOf(name);
    return index < 0 ? undefined : { kind: "variable", index };
  }

  value(name: string): Value | undefined {
    const exact = this.literal(name);
    if (exact) return exact;
    const spelled = spellOut(name);
    const index = this.variables.findIndex((variable) => spellOut(variable) === spelled);
    if (index >= 0) return { kind: "variable", index };
    const definition = this.definitions.get(spelled);
    if (definition) return definition.parameters.length === 0 ? { kind: "defined", definition } : undefined;
    return Object.hasOwn(CONSTANTS, spelled) ? { kind: "number", value: CONSTANTS[spelled] } : undefined;
  }

  callable(name: string): Callable | undefined {
    const spelled = spellOut(name);
    const definition = this.definitions.get(spelled);
    if (definition?.parameters.length) return { kind: "defined", definition };
    const builtin = findFunction(spelled);
    return builtin && { kind: "operation", name: builtin };
  }

  has(name: string): boolean {
    return (this.value(name) ?? this.callable(name)) !== undefined;
  }

  valueNames(): string[] {
    return [...this.variables, ...this.definedNames(false), ...Object.keys(CONSTANTS)];
  }

  functionNames(): string[] {
    return [...this.definedNames(true), ...Object.keys(FUNCTIONS)];
  }

  private definedNames(functions: boolean): string[] {
    const others = [...this.definitions.values()].filter((definition) => definition !== this.owner);
    return others.filter(({ parameters }) => parameters.length > 0 === functions).map(({ name }) => name);
  }
}
