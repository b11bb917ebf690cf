/** As much of JSON Schema as a spec's schema uses to say what may stand where. */
export interface Schema {
  readonly $ref?: string;
  readonly description?: string;
  readonly type?: string | string[];
  readonly enum?: unknown[];
  readonly const?: unknown;
  readonly required?: string[];
  readonly properties?: Record<string, Schema>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema | Schema[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
  readonly allOf?: Schema[];
  readonly if?: Schema;
  readonly then?: Schema;
  readonly definitions?: Record<string, Schema>;
}

export type Path = (string | number)[];

export const childOf = (value: unknown, step: string | number): unknown =>
  (value as Record<string, unknown> | null | undefined)?.[step];

/** A schema with all its alternatives; of its conditional parts, those that `value` meets. */
export function formsOf(root: Schema, schema: Schema, value?: unknown): Schema[] {
  const conditions = Object.entries(schema.if?.properties ?? {});
  const isMet = conditions.every(([key, wanted]) => childOf(value, key) === wanted.const);
  const parts = [
    definitionOf(root, schema),
    isMet ? schema.then : undefined,
    ...begun(root, schema.anyOf ?? [], value),
    ...(schema.oneOf ?? []),
    ...(schema.allOf ?? []),
  ];
  return [schema, ...parts.flatMap((part) => (part ? formsOf(root, part, value) : []))];
}

const definitionOf = (root: Schema, { $ref }: Schema) => root.definitions?.[$ref?.replace("#/definitions/", "") ?? ""];

/** A step is known by its first required key. Once one is written, the alternatives that lack theirs are out. */
function begun(root: Schema, alternatives: Schema[], value: unknown): Schema[] {
  const firstKeys = alternatives.map((one) => (definitionOf(root, one) ?? one).required?.[0]);
  const isWritten = (key: string | undefined) => key !== undefined && childOf(value, key) !== undefined;
  if (!firstKeys.some(isWritten)) return alternatives;
  return alternatives.filter((_, index) => firstKeys[index] === undefined || isWritten(firstKeys[index]));
}

function inner(schema: Schema, step: string | number): Schema | undefined {
  if (typeof step === "number") return Array.isArray(schema.items) ? schema.items[step] : schema.items;
  if (schema.properties && Object.hasOwn(schema.properties, step)) return schema.properties[step];
  return typeof schema.additionalProperties === "object" ? schema.additionalProperties : undefined;
}

/** Every form that the value at `path` in `spec` may take. */
export function formsAt(root: Schema, spec: unknown, path: Path): Schema[] {
  let value = spec;
  let forms = formsOf(root, root, value);
  for (const step of path) {
    value = childOf(value, step);
    forms = forms.flatMap((form) => inner(form, step) ?? []).flatMap((form) => formsOf(root, form, value));
  }
  return forms;
}
