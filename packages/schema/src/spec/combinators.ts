// Each combinator gives a schema of what may be written, typed as what it is normalised to.
import { type Static, type TObject, type TProperties, type TSchema, type TUnsafe, Type } from "@sinclair/typebox";
import type { Annotations, Rule } from "../rule.ts";

export function schema<T>(rule: Rule): TUnsafe<T> {
  return Type.Unsafe<T>({ ...rule });
}

export function annotate<T extends TSchema>(value: T, annotations: Annotations): T {
  const { definitionName, ...rest } = value;
  // A named schema is shared, so what is said of one use goes beside the reference to it.
  return (definitionName ? { ...value, atUse: { ...value.atUse, ...annotations } } : { ...rest, ...annotations }) as T;
}

/** Makes a schema a shared definition: it is written, and compiled, only once. */
export function named<T extends TSchema>(definitionName: string, value: T): T {
  return { ...value, definitionName };
}

/** A key that must be given. The description is the user's reference for it. */
export function required<T extends TSchema>(value: T, description: string): T {
  return { ...value, description };
}

/** A key that may be left out. The description is the user's reference for it, and states the default. */
export function optional<T extends TSchema>(value: T, description: string) {
  return Type.Optional(required(value, description));
}

/** For a key without which later phases would report mistakes that are not there. */
export function essential<T extends TSchema>(value: T): T {
  return annotate(value, { essential: true });
}

export function object<P extends TProperties>(noun: string, keys: P, annotations: Annotations = {}): TObject<P> {
  return Type.Object(keys, { additionalProperties: false, noun, ...annotations });
}

/** A mapping whose keys the user chooses. */
export function record<T extends TSchema>(value: T, rule: Rule = {}) {
  return schema<Record<string, Static<T>>>({ type: "object", additionalProperties: value as Rule, ...rule });
}

export function list<T extends TSchema>(item: T, rule: Rule = {}) {
  return schema<Static<T>[]>({ type: "array", items: item as Rule, ...rule });
}

export function pair<T extends TSchema>(item: T, rule: Rule = {}) {
  return schema<[Static<T>, Static<T>]>({ type: "array", items: item as Rule, minItems: 2, maxItems: 2, ...rule });
}

export function choice<const T extends readonly (string | number | boolean)[]>(...values: T) {
  return schema<T[number]>({ enum: values });
}

/** Forms must differ in type, in their words, in their keys or in the type of their items. */
export function either<const T extends readonly TSchema[]>(forms: T, annotations: Annotations = {}) {
  return schema<Static<T[number]>>({ anyOf: forms as readonly Rule[], ...annotations });
}

/** The mapping, or the value of its `key` alone. */
export function shorthand<T extends TObject>(key: keyof T["properties"] & string, full: T, more: Annotations = {}) {
  const short = annotate(full.properties[key], { wrapInKey: key });
  return schema<Static<T>>({ anyOf: [short as Rule, full as Rule], ...more });
}

/** A list, or its one item alone. */
export function oneOrMany<T extends TSchema>(item: T, annotations: Annotations = {}) {
  const one = annotate(item, { wrapInList: true });
  return schema<Static<T>[]>({ anyOf: [one as Rule, list(item, { minItems: 1 }) as Rule], ...annotations });
}

/** `true`, as shorthand for the mapping with no key set. */
export function trueForDefaults<T extends TObject>(_full: T) {
  return schema<Static<T>>({ enum: [true], meansDefaults: true });
}
