// Constants that are computed from tables, whose steps may use other such constants. So each is computed on first need.

import type { Site } from "@plotwright/diagnostics";
import { fail, pastFixedLimit } from "@plotwright/diagnostics/internal";
import { readUnit, type Scope, type Unit } from "@plotwright/expr";
import { KEY, type Spec } from "@plotwright/schema";
import type { Column, Table } from "@plotwright/table/internal";

export type Supplied = ReadonlyMap<string, { value: number; unit?: Unit } | undefined>;

export interface DataDefinition {
  readonly key: string;
  readonly spec: Exclude<NonNullable<Spec["define"]>[string], string>;
  readonly site: Site;
  /** An override has taken its place. */
  readonly isSet: boolean;
}

/** The one cell of a definition. */
export interface Computed {
  readonly column: Column;
  readonly zone?: Table["zone"];
}

/** Each link takes a part of the call stack. */
const LONGEST_CHAIN = 30;

export class DataConstants {
  readonly definitions: readonly DataDefinition[];
  /** It computes the constants that a text needs, before it reads the text. */
  readonly scope: Scope;
  /** Undefined after an error. It is set once there are sources to compute from. */
  compute: (definition: DataDefinition) => Computed | undefined = () => undefined;
  /** How often a text has needed any of them. */
  uses = 0;
  readonly #open: ReadonlyMap<string, DataDefinition>;
  readonly #computed = new Map<string, Computed | undefined>();
  /** Those that are being computed, each for the one before. */
  readonly #chain: string[] = [];

  constructor(definitions: readonly DataDefinition[], scopeOf: (supplied: Supplied) => Scope) {
    this.definitions = definitions;
    this.#open = new Map(definitions.flatMap((one) => (one.isSet ? [] : [[one.key, one]])));
    const base = scopeOf(this.supplied());
    let latest = { scope: base, count: 0 };
    const scopeFor = (keys: readonly string[]) => {
      this.uses += keys.length;
      if (keys.length === 0 || !keys.map((key) => this.#isNumber(key)).every(Boolean)) return base;
      if (latest.count < this.#computed.size) latest = { scope: scopeOf(this.supplied()), count: this.#computed.size };
      return latest.scope;
    };
    this.scope = {
      ...base,
      compile: (source, variables, how) => scopeFor(base.needs(source, variables, how)).compile(source, variables, how),
      read: (source, variables, dialect) =>
        scopeFor(base.needs(source, variables, { dialect })).read(source, variables, dialect),
    };
  }

  /** The numbers that have been computed so far. */
  supplied(): Supplied {
    return new Map(
      [...this.#open.keys()].map((key) => {
        const { type, unit, cells } = this.#computed.get(key)?.column ?? {};
        return [
          key,
          type === "number" && cells
            ? { value: cells().values[0], unit: unit ? readUnit(unit).unit : undefined }
            : undefined,
        ];
      }),
    );
  }

  /** Undefined after an error, and for any other key. */
  get(key: string): Computed | undefined {
    const [definition, chain] = [this.#open.get(key), this.#chain];
    if (!definition || this.#computed.has(key)) return this.#computed.get(key);
    const { site } = definition;
    if (key.includes("(")) {
      const hint = "Define a constant from the data, and use it in the function.";
      return fail(site.at(KEY), "invalid-definition", "A function can't be computed from data.", hint);
    }
    if (chain.includes(key)) {
      const circle = [...chain.slice(chain.indexOf(key)), key].map((one) => `\`${one}\``).join(" needs ");
      const hint =
        "Where a source's steps use a constant, compute that from an earlier source, and start the later one `from` it.";
      return fail(
        site.at(KEY),
        "recursive-definition",
        `A constant is needed for its own value or data: ${circle}.`,
        hint,
      );
    }
    if (chain.length >= LONGEST_CHAIN) {
      const fact = `More than ${LONGEST_CHAIN} constants from data each need the next`;
      return void site.at(KEY).report(pastFixedLimit("too-complex", fact, "Define each after those that it needs"));
    }
    chain.push(key);
    this.#computed.set(key, this.compute(definition));
    chain.pop();
    return this.#computed.get(key);
  }

  #isNumber(key: string): boolean {
    const type = this.get(key)?.column.type;
    if (type === undefined || type === "number") return type === "number";
    const message = `\`${key}\` is ${type === "date" ? "a date" : "a word"}, so it can be written in a text, but an expression can't use it.`;
    const hint = "Write the summary itself where it is needed, in a layer with data.";
    return !!fail((this.#open.get(key) as DataDefinition).site.at("value"), "bad-value", message, hint);
  }
}
