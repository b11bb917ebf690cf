// Turns the spec definitions into the published schema, the validator and the run-time rules.
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import { config } from "../src/spec/config.ts";
import { figure } from "../src/spec/figure.ts";

// biome-ignore lint/suspicious/noExplicitAny: schemas are open-ended JSON
type Json = Record<string, any>;

const ANNOTATIONS = [
  "expected",
  "example",
  "noun",
  "read",
  "wrapInKey",
  "wrapInList",
  "meansDefaults",
  "essential",
  "keepsGaps",
  "exactlyOne",
  "atLeastOne",
  "reservedKeys",
  "leadKey",
  "variants",
];

function mapValues(object: Json, change: (value: Json) => Json): Json {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function mapChildren(schema: Json, change: (child: Json) => Json): Json {
  const copy = { ...schema };
  for (const key of ["items", "additionalProperties"]) if (copy[key]) copy[key] = change(copy[key]);
  for (const key of ["properties", "variants", "definitions"]) if (copy[key]) copy[key] = mapValues(copy[key], change);
  if (copy.anyOf) copy.anyOf = copy.anyOf.map(change);
  return copy;
}

/** Moves every named schema to `definitions`. */
function hoist(root: Json): Json {
  const definitions: Json = {};
  const visit = ({ definitionName, description, atUse, ...schema }: Json): Json => {
    const body = mapChildren(schema, visit);
    if (!definitionName) return { description, ...body };
    if (definitions[definitionName] && JSON.stringify(definitions[definitionName]) !== JSON.stringify(body)) {
      throw new Error(`Two different schemas are named ${definitionName}.`);
    }
    definitions[definitionName] = body;
    return { description, $ref: `#/definitions/${definitionName}`, ...atUse };
  };
  // Passing through JSON drops symbols on the way in, and undefined values on the way out.
  const plain = (value: Json): Json => JSON.parse(JSON.stringify(value));
  return plain({ ...visit(plain(root)), definitions });
}

/** Spells our annotations in standard keywords, where they constrain, and drops the rest. */
function toStandard(annotated: Json): Json {
  const schema = mapChildren(annotated, toStandard);
  const { variants, exactlyOne, atLeastOne, reservedKeys } = schema;
  for (const key of ANNOTATIONS) delete schema[key];
  if (exactlyOne) schema.oneOf = exactlyOne.map((key: string) => ({ required: [key] }));
  if (atLeastOne) schema.not = { propertyNames: { not: { enum: atLeastOne } } };
  if (reservedKeys) schema.propertyNames = { not: { enum: reservedKeys } };
  if (variants) {
    schema.required = ["type"];
    schema.properties = { type: { description: "What the layer draws.", enum: Object.keys(variants) } };
    // With `if`, editors complete and check the keys of the one type that was written.
    schema.allOf = Object.entries(variants).map(([type, form]) => ({
      if: { required: ["type"], properties: { type: { const: type } } },
      // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
      then: form,
    }));
  }
  return schema;
}

function toRule({ description: _, ...schema }: Json): Json {
  const rule = mapChildren(schema, toRule);
  return rule.$ref ? { ...rule, $ref: rule.$ref.replace("#/definitions/", "") } : rule;
}

export function publishedSchema(): Json {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Plotwright spec",
    ...toStandard(hoist(figure)),
    description: "A figure: its layers, axes, data and size.",
  };
}

export function publishedConfigSchema(): Json {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Plotwright config",
    ...toStandard(hoist(config)),
    description: "A project's settings, in `plotwright.config.yaml`. Its paths are relative to its own folder.",
  };
}

/** The verdict rests on the count of errors alone. */
function withoutErrorLists(code: string): string {
  const counted = code
    .replace(/^const err\d+ = \{\};\nif\(vErrors === null\)\{\n.*\n\}\nelse \{\n.*\n\}\n/gm, "")
    .replace(/^vErrors = vErrors === null .*\nerrors = vErrors\.length;$/gm, "errors++;")
    .replace(/^if\(vErrors !== null\)\{\nif\(_errs\d+\)\{\n.*\n\}\nelse \{\n.*\n\}\n\}\n/gm, "")
    .replace(/^(validate\d+\.errors = .*|let vErrors = null;)\n/gm, "");
  if (counted.includes("vErrors")) throw new Error("ajv has changed the way it collects errors.");
  return counted;
}

/** ajv keeps whole schemas only to look up their keys. A list of the keys, made on first need, starts far sooner. */
function withKeyLists(code: string): string {
  const schemas = new Map(Array.from(code.matchAll(/^const (schema\d+) = (.*);$/gm), ([, name, json]) => [name, json]));
  let count = 0;
  const lean = code.replace(/func\d+\.call\((schema\d+)([\w.[\]]*\.properties),/g, (_, name: string, path: string) => {
    const steps = path.match(/\w+/g) ?? [];
    const properties = steps.reduce((schema, step) => schema[step], JSON.parse(schemas.get(name) ?? ""));
    const list = `keys${count++}`;
    return `(${list} ??= new Set(${JSON.stringify(Object.keys(properties))})).has(`;
  });
  return `${lean}\nlet ${Array.from({ length: count }, (_, index) => `keys${index}`)};`;
}

function validatorCode(): string {
  const ajv = new Ajv({
    code: { source: true, esm: true, lines: true },
    inlineRefs: false,
    messages: false,
    allowUnionTypes: true,
    strictNumbers: false,
  });
  const schema = JSON.parse(JSON.stringify(publishedSchema()), (key, value) =>
    key === "description" && typeof value === "string" ? undefined : value,
  );
  // Only the verdict is used, so the details of errors would be dead weight.
  const code = standaloneCode(ajv, ajv.compile(schema))
    .replace(/\{instancePath[^\n]*?,schemaPath:[^\n]*?\}(\]?;)$/gm, "{}$1")
    .replace(/, \{instancePath[^\n]*?rootData(?:=data)?\}(?:=\{\})?\)/g, ")");
  if (code.includes("require(")) throw new Error("The schema uses a keyword that needs ajv at run time.");
  return withKeyLists(withoutErrorLists(code)).replace(
    /export const validate = /,
    "export const validate: (value: unknown) => boolean = ",
  );
}

/** The contents of `src/generated`, by file name. */
export function generatedSources(): Record<string, string> {
  const { definitions, ...root } = toRule(hoist(figure));
  const { definitions: shared, ...configRoot } = toRule(hoist(config));
  const unshared = Object.keys(shared).find((name) => !(name in definitions));
  if (unshared) throw new Error(`The config uses the definition ${unshared}, which a spec lacks.`);
  const texts = Object.entries(definitions).map(([name, rule]) => [name, JSON.stringify(rule)]);
  return {
    "config-rules.ts": `import type { Rule } from "../rule.ts";\nexport const CONFIG: Rule = ${JSON.stringify(configRoot)};\n`,
    "config-schema.ts": `export const schemaText: string = ${JSON.stringify(JSON.stringify(publishedConfigSchema()))};\n`,
    "validator.ts": `// @ts-nocheck\n${validatorCode().replace(/export default \w+;/, "")}\n`,
    "rules.ts": [
      'import type { Rule } from "../rule.ts";',
      `export const FIGURE: Rule = ${JSON.stringify(root)};`,
      `export const DEFINITION_TEXTS: Record<string, string> = ${JSON.stringify(Object.fromEntries(texts))};\n`,
    ].join("\n"),
    "json-schema.ts": `export const schemaText: string = ${JSON.stringify(JSON.stringify(publishedSchema()))};\n`,
  };
}
